import type { Definition, Kind } from '@polydepot/core';
import type { Instance, Vehicle } from '../problem/instance.ts';
import type { AttributeSpec } from '../problem/problem.ts';

interface RuleBase {
  /** A `limit` (the default) must hold in every plan. A `cost` adds its amount to the plan's cost. */
  readonly kind?: 'limit' | 'cost';
  /** An amount up to this counts as none. Default 1e-9. */
  readonly tolerance?: number;
  /** Says that no route of this vehicle can ever hold the stop, so that the search need not try. */
  refuses?(stop: number, vehicle: Vehicle): boolean;
  /** A sentence, with numbers, on why these vehicles cannot serve the stop. */
  explain?(stop: number, vehicles: readonly Vehicle[]): string;
}

/** A route's total, an amount for each stop plus one for each unit of distance, has a limit. */
export interface TotalRule extends RuleBase {
  readonly level: 'total';
  amount(stop: number): number;
  readonly perDistance?: number;
  limit(vehicle: Vehicle): number;
  /** What is wrong with a route whose total is above the limit, for `check`. */
  describeTotal?(total: number, limit: number): string;
}

/** Some vehicles may not serve some stops. Always a hard limit. */
export interface AccessRule extends RuleBase {
  readonly level: 'access';
  refuses(stop: number, vehicle: Vehicle): boolean;
}

interface PlainRule extends RuleBase {
  /** How badly a route breaks the rule: 0 or more. It is never asked about an empty route. */
  violation(stops: readonly number[], vehicle: Vehicle): number;
  /** What is wrong with a route that breaks the rule, for `check`. */
  describe?(stops: readonly number[], vehicle: Vehicle): string;
  /** The size of a violation that is as bad as one typical leg; adaptive penalties start from it. */
  readonly unit?: number;
}

/** Any function of a route's stops. It costs the route's length for each move that could pay. */
export interface RouteRule extends PlainRule {
  readonly level: 'route';
}

/** What must be known of a stretch of route. `start`, `stop` and `end` return a new object each time. */
export interface Summary<Stretch> {
  start(vehicle: Vehicle): Stretch;
  stop(stop: number): Stretch;
  end(vehicle: Vehicle): Stretch;
  /** Joins two stretches by the leg between two nodes. `into` may be `left`: read before writing. */
  merge(into: Stretch, left: Stretch, right: Stretch, from: number, to: number): void;
  /**
   * False if a limit rules out `left` anywhere before `right`. Optional: it lets an insertion skip
   * most of a route. It must stay false as `left` grows at its end, or `right` at its start,
   * and once it is false, `read` must accept a route's first part and never fall as that grows.
   */
  canPrecede?(left: Stretch, right: Stretch): boolean;
}

/** A route rule made quick by summaries. Rules with the same `summary` object share its work. */
export interface SummaryRule<Stretch = unknown> extends PlainRule {
  readonly level: 'summary';
  readonly summary: Summary<Stretch>;
  /** What `violation` would give, from the summary of the whole route. */
  read(route: Stretch, vehicle: Vehicle): number;
}

/** A total over all the routes of a group of vehicles has a limit. */
export interface SharedRule extends RuleBase {
  readonly level: 'shared';
  amount(stop: number): number;
  /** The group's name, such as its depot's id. */
  group(vehicle: Vehicle): string;
  limit(group: string): number;
}

export type Rule = TotalRule | AccessRule | RouteRule | SummaryRule | SharedRule;

interface RuleExtras {
  /** The attributes that the rule reads. */
  readonly attributes?: readonly AttributeSpec[];
  /**
   * Whether the problem has the rule's data, which turns it on. By default, whether any of
   * `attributes` occurs. A configuration can also turn it on by name.
   */
  applies?(instance: Instance): boolean;
}

/** A definition may create several rules, such as one for each load dimension. */
export type RuleKind = Kind<Instance, Rule | readonly Rule[], RuleExtras>;

export type RuleDefinition = Definition<RuleKind>;

/** A rule at work on one instance. */
export interface ActiveRule<Of extends Rule = Rule> {
  readonly name: string;
  readonly plugin: string;
  readonly rule: Of;
}

export const DEFAULT_TOLERANCE = 1e-9;
/** For times and distances. */
export const LEG_TOLERANCE = 1e-6;
