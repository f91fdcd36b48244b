import { log, type Random } from '@polydepot/core';
import type { Legs } from '../geometry/legs.ts';
import type { GapRange } from '../pricing/order-pricer.ts';
import type { Pricing } from '../pricing/pricing.ts';
import type { Route } from '../solution/route.ts';

const LONGEST_RUN = 1e9;

/** Where and how to look for a place. Make one when the strategy is created, and reuse it. */
export interface InsertionScope {
  /** The routes of this many of the stop's nearest stops are tried. */
  reach: number;
  /** The chance of overlooking each place. */
  blink: number;
  /** A depot's node, to use only its routes; -1 for all. */
  depot: number;
  /** Serves an optional stop even where that costs more than its prize. */
  force: boolean;
  /** When no route nearby has room for a required stop, tries all the others rather than some. */
  thorough: boolean;
  /** @internal */
  untilBlink: number;
}

/** Prices a stop in the gaps of routes, and remembers the cheapest. */
export class GapPricer {
  bestRoute: Route | null = null;
  bestGap = 0;
  bestPrice = 0.5;
  // Fractions that one search passes between its methods. As arguments, V8 would box them.
  detour = 0.5;
  private floor = 0.5;
  private firstAmount = 0.5;
  private secondAmount = 0.5;
  private firstOffer = 0.5;
  private secondOffer = 0.5;
  private readonly range: GapRange = { first: 0, last: 0 };

  constructor(
    private readonly legs: Legs,
    private readonly pricing: Pricing,
    private readonly random: Random,
  ) {}

  /** A column that counts distance is left out where a detour may shorten a route. */
  loadTotals(stop: number): void {
    const { columns, amounts, perDistance } = this.pricing.totals;
    const { offers, offerTolerances } = this.pricing.charges;
    const { geometric } = this.legs;
    const first = columns > 0 && (geometric || perDistance[0] === 0);
    const second = columns > 1 && (geometric || perDistance[1] === 0);
    this.firstAmount = first ? amounts[stop * columns] - offerTolerances[0] : -Infinity;
    this.secondAmount = second ? amounts[stop * columns + 1] - offerTolerances[1] : -Infinity;
    this.firstOffer = first ? offers[0] : 0;
    this.secondOffer = second ? offers[1] : 0;
  }

  tryRoute(stop: number, route: Route, scope: InsertionScope): void {
    if (!this.couldHold(route, scope)) return;
    const { pricing, range } = this;
    if (pricing.narrower === null)
      return this.tryGaps(stop, route, route.locked, route.length, scope);
    pricing.prepare(route);
    pricing.narrower.narrow(stop, route, range);
    // Where no gap is right, the two on either side of the clash are the least wrong.
    const { first, last } = range;
    this.tryGaps(stop, route, first < last ? first : last, first < last ? last : first, scope);
  }

  tryStretch(stop: number, route: Route, first: number, last: number, scope: InsertionScope): void {
    if (!this.couldHold(route, scope)) return;
    this.tryGaps(stop, route, Math.max(first, route.locked), Math.min(last, route.length), scope);
  }

  /** Draws how many places to see before the next blink, which is cheaper than a draw for each. */
  blinks(scope: InsertionScope): boolean {
    const run = scope.blink > 0 ? log(1 - this.random.next()) / log(1 - scope.blink) : LONGEST_RUN;
    scope.untilBlink = Math.min(run, LONGEST_RUN) | 0;
    return scope.blink > 0;
  }

  tryGap(stop: number, route: Route, gap: number): void {
    const { charges, totals, groups, orderPricers } = this.pricing;
    const { columns } = totals;
    const { vehicle } = route;
    const distance = route.distance + this.detour;
    let due = route.base + vehicle.distanceCost * this.detour;
    for (let column = 0; column < columns; column++) {
      const total =
        route.sums[route.length * columns + column] + totals.amounts[stop * columns + column];
      const limit = totals.limits[vehicle.index * columns + column];
      due += charges.offer(column, total + totals.perDistance[column] * distance - limit);
    }
    charges.due = due;
    if (groups.any) {
      groups.stage(vehicle, totals.amounts, stop * columns, 1);
      groups.offerStaged();
    }
    for (let index = 0; index < orderPricers.length && charges.due < this.bestPrice; index++) {
      orderPricers[index].offerInsertion(stop, route, gap);
    }
    if (charges.due >= this.bestPrice) return;
    this.bestPrice = charges.due;
    this.bestRoute = route;
    this.bestGap = gap;
  }

  /** A bound on all but the detour: the first two totals as they would be, and no other charge. */
  private couldHold(route: Route, scope: InsertionScope): boolean {
    let floor = route.base;
    const first = this.firstAmount - route.firstRoom;
    const second = this.secondAmount - route.secondRoom;
    if (first > 0) floor += this.firstOffer * first;
    if (second > 0) floor += this.secondOffer * second;
    if (floor >= this.bestPrice && this.legs.geometric) return false;
    this.floor = floor;
    return route.locked <= route.length && (scope.depot < 0 || route.vehicle.start === scope.depot);
  }

  private tryGaps(
    stop: number,
    route: Route,
    first: number,
    last: number,
    scope: InsertionScope,
  ): void {
    const { legs, pricing, floor } = this;
    const { vehicle, nodes, legs: lengths } = route;
    const ordered = pricing.orderPricers.length > 0;
    if (ordered && !pricing.admission.admits(stop, vehicle)) return;
    const { symmetric } = legs;
    const rate = vehicle.distanceCost;
    let room = (this.bestPrice - floor) / (rate + 1e-200);
    let cheapest = -1;
    // The stop's own row of a matrix is the one in the processor's cache.
    let inward = symmetric ? legs.distance(stop, nodes[first]) : legs.distance(nodes[first], stop);
    for (let gap = first; gap <= last; gap++) {
      const next = nodes[gap + 1];
      const outward = legs.distance(stop, next);
      const detour = inward + outward - lengths[gap];
      inward = symmetric ? outward : legs.distance(next, stop);
      if (!(detour < room)) continue;
      if (--scope.untilBlink < 0 && this.blinks(scope)) continue;
      this.detour = detour;
      if (ordered) {
        pricing.prepare(route);
        this.tryGap(stop, route, gap);
        room = (this.bestPrice - floor) / (rate + 1e-200);
      } else {
        // Without rules about order, the shortest detour is the route's best.
        room = detour;
        cheapest = gap;
      }
    }
    if (cheapest >= 0 && pricing.admission.admits(stop, vehicle))
      this.tryGap(stop, route, cheapest);
  }
}
