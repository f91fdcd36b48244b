import type { Route } from '../routes/route.ts';
import { CompoundPricer } from './compound-pricer.ts';

/** Where a detour may be a shortcut, routes up to this length are tried without bounds. */
const LONGEST_UNBOUNDED = 5;

/** The gaps of a route that one end of a pair could take, with what it would add there alone. */
class Survey {
  count = 0;
  readonly gaps: number[] = [];
  readonly detours: number[] = [];
  readonly charges: number[] = [];
}

/** Prices a pair in whole routes. Each end alone gives a bound, which spares most of the pairs of gaps. */
export class PairPlacement extends CompoundPricer {
  private first = 0;
  private second = 0;
  private readonly firsts = new Survey();
  private readonly seconds = new Survey();

  /** Call before `begin`. */
  setPair(pair: readonly number[]): void {
    this.first = pair[0];
    this.second = pair[1];
  }

  override meet(route: Route): boolean {
    if (super.meet(route) && this.admits(route)) this.tryPairs(route, -1);
    route.floor = Infinity;
    return false;
  }

  /** With the stop that `begin` was given in this gap. */
  tryAt(route: Route, gap: number): void {
    route.floor = route.base;
    if (this.admits(route)) this.tryPairs(route, gap);
  }

  private admits({ vehicle }: Route): boolean {
    const { compatibility } = this.pricing;
    return compatibility.admits(this.first, vehicle) && compatibility.admits(this.second, vehicle);
  }

  private tryPairs(route: Route, given: number): void {
    const { first, second, firsts, seconds, legs, move } = this;
    const { nodes, length, floor } = route;
    const rate = route.vehicle.distanceCost;
    const bounded = legs.triangular || length > LONGEST_UNBOUNDED;
    this.survey(firsts, first, route, route.locked, this.stop === first ? given : -1, bounded);
    if (firsts.count === 0) return;
    this.survey(seconds, second, route, firsts.gaps[0], this.stop === second ? given : -1, bounded);
    const worth = this.pricing.absences.prices[first] + this.pricing.absences.prices[second];
    for (let one = 0; one < firsts.count; one++) {
      const gap = firsts.gaps[one];
      if (bounded && floor + rate * firsts.detours[one] + firsts.charges[one] >= this.bestPrice)
        continue;
      for (let other = 0; other < seconds.count; other++) {
        const later = seconds.gaps[other];
        if (later < gap) continue;
        let detour = firsts.detours[one] + seconds.detours[other];
        if (later === gap) {
          detour = legs.distance(nodes[gap], first) + legs.distance(first, second);
          detour += legs.distance(second, nodes[gap + 1]) - route.legs[gap];
        }
        const charge = Math.max(firsts.charges[one], seconds.charges[other]);
        if (floor + rate * detour + charge >= this.bestPrice) continue;
        if (this.blinks(nodes[gap], nodes[later + 1])) continue;
        move.rebuild(route).take(route, 1, gap).serve(first);
        move
          .take(route, gap + 1, later)
          .serve(second)
          .take(route, later + 1, length);
        this.tryMove(route, this.stop === first ? gap : later, worth);
      }
    }
  }

  private survey(
    into: Survey,
    stop: number,
    route: Route,
    from: number,
    given: number,
    bounded: boolean,
  ): void {
    const { legs, range } = this;
    const { nodes, floor } = route;
    const { filter } = this.pricing;
    range.first = given < 0 ? 0 : given;
    range.last = given < 0 ? route.length : given;
    if (given < 0 && bounded && route.length > 0) filter?.narrow(stop, route, range);
    const last = Math.max(range.first, range.last);
    into.count = 0;
    for (let gap = Math.max(from, Math.min(range.first, range.last)); gap <= last; gap++) {
      const detour =
        legs.distance(nodes[gap], stop) + legs.distance(stop, nodes[gap + 1]) - route.legs[gap];
      const least = floor + route.vehicle.distanceCost * detour;
      if (bounded && least >= this.bestPrice) continue;
      const charge = bounded ? this.latenessAt(stop, route, gap) : 0;
      if (bounded && least + charge >= this.bestPrice) continue;
      into.gaps[into.count] = gap;
      into.detours[into.count] = detour;
      into.charges[into.count++] = charge;
    }
  }
}
