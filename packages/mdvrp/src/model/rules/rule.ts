import type { TimeParts } from '../clock/parts.ts';
import type { Definition, Kind } from '@polydepot/core';
import type { Instance } from '../instance/instance.ts';
import type { StatedRoute } from '../instance/stated-plan.ts';
import type { RouteTiming, TracedStep } from '../problem/steps.ts';
import type { Summary } from '../problem/summary.ts';
import type { Vehicle } from '../problem/vehicle.ts';
import type { AttributeSpec, Problem } from '../problem/problem.ts';
import type { ModelBuilder } from './model.ts';
import type { Violation } from './violation.ts';
import type { Chain } from '../clock/chain.ts';

interface RuleBase {
  /** A `limit` (the default) must hold in every plan. A `cost` adds its amount to the plan's cost. */
  readonly kind?: 'limit' | 'cost';
  /** An amount up to this counts as none. Default 1e-9. */
  readonly tolerance?: number;
  /** Says that no route of this vehicle can ever hold the stop, so that the search need not try. */
  refuses?(stop: number, vehicle: Vehicle): boolean;
  /** A sentence, with numbers, on why these vehicles cannot serve the stop. */
  explain?(stop: number, vehicles: readonly Vehicle[]): string;
  /** @internal The kind of violation that breaking it is. For a total, the checker adds the figures. */
  readonly reports?: Violation;
  /** @internal What is wrong with a route that breaks it, where `reports` would not say enough. */
  inspect?(stops: readonly number[], vehicle: Vehicle, timed?: Chain): Violation;
  /** @internal Why it refuses a stop, where a route with that stop alone does not show it. */
  obstacle?(stop: number, vehicles: readonly Vehicle[]): Violation;
  /** Its `trace` writes all the times, or all the loads, in place of the built-in ones. */
  readonly provides?: 'time' | 'load';
  /** Writes to a route's itinerary: times, loads, figures, and further steps. */
  trace?(steps: TracedStep[], vehicle: Vehicle): void;
  /** What is wrong with the steps that a plan states. The checker sees to windows, shifts and loads. */
  judge?(steps: readonly TracedStep[], vehicle: Vehicle): string | undefined;
  /** For one that provides the time, or has `travel`: nothing happens sooner than by the built-in schedule. */
  readonly onlyDelays?: boolean;
  /** It gives stops hours, so that those near each other may be far apart in time. */
  readonly timed?: boolean;
  /** Serving a further stop never lowers its amount. */
  readonly monotone?: boolean;
  /** Shorter or quicker legs never make it harder to meet. */
  readonly aboutLegs?: boolean;
  /** Another rule implies it. It speeds the search up, and `check` does not report it. */
  readonly implied?: boolean;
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

interface OrderedRule extends RuleBase {
  /** What is wrong with a route that breaks the rule, for `check`. */
  describe?(stops: readonly number[], vehicle: Vehicle): string;
  /** The size of a violation that is as bad as one typical leg; adaptive penalties start from it. */
  readonly unit?: number;
}

interface PlainRule extends RuleBase, OrderedRule {
  /** How badly a route breaks the rule: 0 or more. It is never asked about an empty route. */
  violation(stops: readonly number[], vehicle: Vehicle): number;
}

/** Any function of a route's stops. It costs the route's length for each move that could pay. */
export interface RouteRule extends PlainRule {
  readonly level: 'route';
  /** For one that provides the time: what its `trace` comes to, without the steps. */
  timing?(stops: readonly number[], vehicle: Vehicle): RouteTiming;
}

/** The state of a route's last part, carried from its end towards its start. */
export interface Backward<State> {
  /** A new object for the empty part after the route's end. */
  end(vehicle: Vehicle): State;
  /** From the state of all that follows `to`, that of all that follows `from`. */
  step(into: State, state: State, from: number, to: number, vehicle: Vehicle): void;
  /**
   * Writes the state at the route's end, given the forward state after a stop and the backward state of
   * all that follows it. If it says false, that state is only a lower bound, and the route is followed.
   */
  join(into: State, prefix: State, suffix: State, vehicle: Vehicle): boolean;
}

/** A state that is carried along the route. A move is priced from the last stop that it leaves alone. */
export interface ForwardRule<State = unknown> extends OrderedRule {
  readonly level: 'forward';
  /** A new object each time. */
  start(vehicle: Vehicle): State;
  /** The leg to a node, and the work there. The last is the vehicle's end. `into` may be `state`. */
  step(into: State, state: State, from: number, to: number, vehicle: Vehicle): void;
  /** The violation, at the route's end. */
  read(state: State, vehicle: Vehicle): number;
  /** True if the rest of a route adds as much to `read` after the one state as after the other. */
  same?(one: State, other: State): boolean;
  /** A lower bound on the violation of any route that starts like this. It must never fall along a route. */
  least?(state: State, vehicle: Vehicle): number;
  /** With this, a move is priced without following the rest of the route. */
  readonly backward?: Backward<State>;
  /** For one that provides the time: what its `trace` comes to, from the state at the end. */
  timing?(state: State, vehicle: Vehicle): RouteTiming;
}

/** A function of a route's duration and lateness, whoever keeps the time. It never falls as they rise. */
export interface TimingRule extends OrderedRule {
  /** @internal It reads only the lateness, which is quicker to find. */
  readonly ignoresDuration?: boolean;
  readonly level: 'timing';
  read(timing: RouteTiming, vehicle: Vehicle): number;
}

/** A route rule made quick by summaries. Rules with the same `summary` object share its work. */
export interface SummaryRule<Stretch = unknown> extends PlainRule {
  readonly level: 'summary';
  readonly summary: Summary<Stretch>;
  /** What `violation` would give, from the summary of the whole route. */
  read(route: Stretch, vehicle: Vehicle): number;
}

/** Adds to the time that routes take. It forbids nothing itself: the rules about time judge the result. */
export interface ClockRule extends RuleBase, TimeParts {
  readonly level: 'clock';
}

/** A total over all the routes of a group of vehicles has a limit. */
export interface SharedRule extends RuleBase {
  readonly level: 'shared';
  amount(stop: number): number;
  /** The group's name, such as its depot's id. */
  group(vehicle: Vehicle): string;
  limit(group: string): number;
  /** For a cost: what is paid once if the group's total is above its limit, in place of the excess. */
  charge?(group: string): number;
}

/** The sum, or the largest, of one figure from each route has a limit. */
export interface FleetRule extends RuleBase {
  readonly level: 'fleet';
  /** A route's figure is this rule's amount. */
  readonly figure: TotalRule | RouteRule | SummaryRule | ForwardRule | TimingRule;
  readonly combine: 'sum' | 'largest';
  /** Default 0, so that a cost is the whole. */
  readonly limit?: number;
  /** As for a route rule. */
  readonly unit?: number;
  /** What is wrong with a plan that passes the limit, for `check`. */
  describeTotal?(total: number, limit: number): string;
}

export type Rule =
  | TotalRule
  | AccessRule
  | RouteRule
  | SummaryRule
  | SharedRule
  | ForwardRule
  | TimingRule
  | FleetRule
  | ClockRule;

interface RuleExtras {
  /** The attributes that the rule reads. */
  readonly attributes?: readonly AttributeSpec[];
  /**
   * Whether the problem has the rule's data, which turns it on. By default, whether any of
   * `attributes` occurs. A configuration can also turn it on by name.
   */
  applies?(instance: Instance): boolean;
  /**
   * That its rules about order stay right when routes hold helpers, or when another rule provides
   * the time. Where a problem has such a feature and this does not name it, the run is refused.
   */
  readonly supports?: readonly ('helpers' | 'timetable')[];
  /** Its model: divides stops into visits, ties them, and adds helpers, before any rule is created. */
  expand?(model: ModelBuilder): void;
  /** What is wrong with a plan, judged on the problem as it was given and not by the model. */
  verify?(
    problem: Problem,
    routes: readonly StatedRoute[],
    options: ModelBuilder['options'],
  ): string[];
}

/** A definition may create several rules, such as one for each load dimension. */
export type RuleKind = Kind<Instance, Rule | readonly Rule[], RuleExtras>;

export type RuleDefinition = Definition<RuleKind>;

/** A rule at work on one instance. */
export interface ActiveRule<Of extends Rule = Rule> {
  readonly name: string;
  readonly plugin: string;
  readonly rule: Of;
  /** One for each of the instance's views, where it has several. `rule` is the first. */
  readonly views?: readonly Of[];
  /** It may be working out times by itself. */
  readonly ownClock?: boolean;
}
