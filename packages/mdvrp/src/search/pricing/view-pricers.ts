import type { Move } from '../routes/move.ts';
import type { Route } from '../routes/route.ts';
import type { PenaltyWeights } from './penalty-weights.ts';
import type { PositionFilter, OrderPricer } from './order-pricer.ts';

/** Where vehicles travel differently, hands each route to the pricers of its vehicle's view. */
export class ViewPricers implements OrderPricer {
  constructor(
    private readonly pricers: readonly (readonly OrderPricer[])[],

    private readonly penalties: PenaltyWeights,
  ) {}

  forget(route: Route, from: number, suffix: number): void {
    for (const pricer of this.pricers[route.vehicle.view]) pricer.forget(route, from, suffix);
  }

  update(route: Route): void {
    for (const pricer of this.pricers[route.vehicle.view]) pricer.update(route);
  }

  offerInsertion(stop: number, route: Route, gap: number): void {
    const { penalties } = this;
    for (const pricer of this.pricers[route.vehicle.view])
      if (penalties.due < penalties.cutoff) pricer.offerInsertion(stop, route, gap);
  }

  offerTarget(move: Move, target: number): void {
    const { penalties } = this;
    for (const pricer of this.pricers[move.routeAt(target).vehicle.view])
      if (penalties.due < penalties.cutoff) pricer.offerTarget(move, target);
  }
}

/** The same for the views' narrowers, if every view has one. */
export function viewNarrower(byView: readonly (PositionFilter | null)[]): PositionFilter | null {
  const narrowers = byView.filter((filter) => filter !== null);
  if (narrowers.length < byView.length) return null;
  return {
    narrow: (stop, route, gaps) => narrowers[route.vehicle.view].narrow(stop, route, gaps),
    offerInsertion: (stop, route, gap) =>
      narrowers[route.vehicle.view].offerInsertion(stop, route, gap),
    couldPrecede(stop, other): boolean {
      for (const filter of narrowers) if (filter.couldPrecede(stop, other)) return true;
      return false;
    },
  };
}
