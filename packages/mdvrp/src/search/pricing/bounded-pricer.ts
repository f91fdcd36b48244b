import type { Move } from '../routes/move.ts';
import type { Route } from '../routes/route.ts';
import type { PenaltyWeights } from './penalty-weights.ts';
import type { OrderPricer } from './order-pricer.ts';

/** Asks a quick lower bound first, and the exact pricer only about what that lets through. */
export class BoundedPricer implements OrderPricer {
  constructor(
    private readonly bound: OrderPricer,
    private readonly exact: OrderPricer,
    private readonly penalties: PenaltyWeights,
  ) {}

  forget(route: Route, from: number, suffix: number): void {
    this.bound.forget(route, from, suffix);
    this.exact.forget(route, from, suffix);
  }

  update(route: Route): void {
    this.exact.update(route);
  }

  offerInsertion(stop: number, route: Route, gap: number): void {
    const { penalties } = this;
    const { due } = penalties;
    this.bound.offerInsertion(stop, route, gap);
    if (penalties.due >= penalties.cutoff) return;
    penalties.due = due;
    this.exact.offerInsertion(stop, route, gap);
  }

  offerTarget(move: Move, target: number): void {
    const { penalties } = this;
    const { due } = penalties;
    this.bound.offerTarget(move, target);
    if (penalties.due >= penalties.cutoff) return;
    penalties.due = due;
    this.exact.offerTarget(move, target);
  }
}
