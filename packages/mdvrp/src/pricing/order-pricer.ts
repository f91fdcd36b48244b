import type { Move } from '../moves/move.ts';
import type { Route } from '../solution/route.ts';

/** Some gaps of a route, both included. Gap `g` lies after position `g`. */
export interface GapRange {
  first: number;
  last: number;
}

/** Prices rules that depend on the order of the visits. The offers add to `charges.due`. */
export interface OrderPricer {
  /** Writes `route.amounts` for a non-empty route that changed from position `from` on. */
  settle(route: Route, from: number): void;
  /** Call once for a route before `offerInsertion`. */
  prepare(route: Route): void;
  offerInsertion(stop: number, route: Route, gap: number): void;
  /** For one of a move's new routes, which is not empty. */
  offerTarget(move: Move, target: number): void;
}
