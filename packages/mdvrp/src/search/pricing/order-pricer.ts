import type { Move } from '../routes/move.ts';
import type { Route } from '../routes/route.ts';

/** Some gaps of a route, both included. Gap `g` lies after position `g`. */
export interface GapRange {
  first: number;
  last: number;
}

/** Prices rules that depend on the order of the visits. The offers add to `charges.due`. */
export interface OrderPricer {
  /** The route changed from position `from` on, but for its last `tail` stops. */
  forget(route: Route, from: number, suffix: number): void;
  /** Writes `route.amounts` for a route that is not empty. */
  update(route: Route): void;
  offerInsertion(stop: number, route: Route, gap: number): void;
  /** For one of a move's new routes, which is not empty. */
  offerTarget(move: Move, target: number): void;
}

/** Rules out orders of stops, whatever comes between them. Its offers never overstate a price. */
export interface PositionFilter extends Pick<OrderPricer, 'offerInsertion'> {
  /** Finds where in a route the stop could go; `first` is past `last` if nowhere. */
  narrow(stop: number, route: Route, gaps: GapRange): void;
  couldPrecede(stop: number, other: number): boolean;
}
