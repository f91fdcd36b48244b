import {
  type Kind,
  type Plugin as CorePlugin,
  type Reporter,
  SEARCH_KINDS,
  type SearchContext,
  type SearchKinds,
} from '@polydepot/core';
import type { ReaderKind, WriterKind } from './files.ts';
import type { Legs } from './model/geometry/legs.ts';
import type { Neighbours } from './model/geometry/neighbours.ts';
import type { Instance } from './model/instance/instance.ts';
import type { Evaluator } from './search/evaluation/evaluator.ts';
import type { Inserter } from './search/insertion/inserter.ts';
import type { Vicinity } from './search/evaluation/vicinity.ts';
import type { Move } from './search/routes/move.ts';
import type { RuleKind } from './model/rules/rule.ts';
import type { Limits } from './search/solution/limits.ts';
import type { Solution } from './search/solution/solution.ts';

/** What every routing strategy is created with. */
export interface RoutingContext extends SearchContext {
  readonly instance: Instance;
  readonly legs: Legs;
  readonly neighbours: Neighbours;
  /** The same object as `state`. */
  readonly solution: Solution;
  /** The one buffer in which moves are described. */
  readonly move: Move;
  readonly evaluator: Evaluator;
  readonly inserter: Inserter;
  readonly limits: Limits;
}

/** A neighbourhood only proposes moves; the descent decides which stops to explore and what to apply. */
export interface RouteNeighbourhood extends Reporter {
  /** Proposes the moves that join a routed stop to what is near it. */
  explore(stop: number, near: Vicinity): void;
  /** Likewise for a stop that is in no route. */
  exploreUnassigned?(stop: number, near: Vicinity): void;
}

export interface Invitations {
  /** Has a stop that was unassigned already tried again, along with the removed ones. */
  invite(stop: number): void;
}

/** The first half of a perturbation: sends stops to the pool. */
export interface Ruin extends Reporter {
  ruin(invitations: Invitations): void;
}

/** The second half: puts unassigned stops back. */
export interface Recreate extends Reporter {
  /** The first `count` of `stops` are those that the ruin removed, and perhaps some that were waiting. */
  recreate(stops: Int32Array, count: number): void;
}

/** For a neighbourhood, perturbation or control that a feature needs. */
export interface Automatic {
  /** Where this is true, the strategy joins the search even if the configuration does not list it. */
  joins?(context: RoutingContext): boolean;
}

type Kinds = SearchKinds<RoutingContext, RouteNeighbourhood>;

export interface RoutingKinds extends SearchKinds<RoutingContext, RouteNeighbourhood> {
  construction: Kinds['construction'] & {
    extras: { /** It also completes a solution that has routes. */ readonly completes?: boolean };
  };
  neighbourhood: Kinds['neighbourhood'] & { extras: Automatic };
  perturbation: Kinds['perturbation'] & { extras: Automatic };
  control: Kinds['control'] & { extras: Automatic };
  ruin: Kind<RoutingContext, Ruin>;
  recreate: Kind<RoutingContext, Recreate>;
  rule: RuleKind;
  reader: ReaderKind;
  writer: WriterKind;
}

export const ROUTING_KINDS = [
  ...SEARCH_KINDS,
  'ruin',
  'recreate',
  'rule',
  'reader',
  'writer',
] as const satisfies (keyof RoutingKinds)[];

export type Plugin = CorePlugin<RoutingKinds, RoutingContext>;
