import type { Plugin as CorePlugin, SearchContext, SearchKinds } from '@polydepot/core';
import type { Legs } from './geometry/legs.ts';
import type { Neighbours } from './geometry/neighbours.ts';
import type { Evaluator } from './moves/evaluator.ts';
import type { Inserter } from './moves/inserter.ts';
import type { Move } from './moves/move.ts';
import type { Vicinity } from './moves/vicinity.ts';
import type { Limits } from './pricing/limits.ts';
import type { Instance } from './problem/instance.ts';
import type { RuleKind } from './rules/rule.ts';
import type { Solution } from './solution/solution.ts';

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
export interface RouteNeighbourhood {
  /** Proposes the moves that join a routed stop to what is near it. */
  explore(stop: number, near: Vicinity): void;
  /** Likewise for a stop that is in no route. */
  exploreUnassigned?(stop: number, near: Vicinity): void;
}

export interface RoutingKinds extends SearchKinds<RoutingContext, RouteNeighbourhood> {
  rule: RuleKind;
}

export type Plugin = CorePlugin<RoutingKinds, RoutingContext>;
