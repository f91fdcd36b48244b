import { log, type Random } from '@polydepot/core';
import type { Legs } from '../geometry/legs.ts';
import type { Neighbours } from '../geometry/neighbours.ts';
import type { Pricing } from '../pricing/pricing.ts';
import type { Instance } from '../problem/instance.ts';
import type { Route } from '../solution/route.ts';
import type { Solution } from '../solution/solution.ts';
import type { ChangeObserver } from './evaluator.ts';
import { Spares } from './spares.ts';

const DEPOTS_TRIED = 2;
/** How many of the routes touched since the commit are tried; they have just made room. */
const TOUCHED_TRIED = 8;
/** Bounds the last resort, so that an iteration's cost does not grow with the problem. */
const FAR_ROUTES_TRIED = 64;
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

/** Puts unassigned stops where they cost least. Perturbations spend most of their time here. */
export class Inserter {
  /** @internal */
  observer: ChangeObserver | null = null;
  private readonly pricing: Pricing;
  private readonly spares: Spares;
  private bestRoute: Route | null = null;
  private bestGap = 0;
  private bestPrice = 0.5;
  /** By route: the search in which it was last tried. */
  private tried = new Float64Array(64);
  private search = 0;
  // Fractions that one search passes between its methods. As arguments, V8 would box them.
  private detour = 0.5;
  private floor = 0.5;
  private firstAmount = 0.5;
  private secondAmount = 0.5;
  private firstOffer = 0.5;
  private secondOffer = 0.5;
  /** By stop: the least that a route of its own could cost. */
  private readonly alone: Float64Array;

  /** @internal */
  constructor(
    private readonly instance: Instance,
    private readonly legs: Legs,
    private readonly neighbours: Neighbours,
    private readonly solution: Solution,
    private readonly random: Random,
  ) {
    this.pricing = solution.pricing;
    this.alone = new Float64Array(instance.stopCount).fill(NaN);
    this.spares = new Spares(instance, neighbours, solution);
  }

  scope(settings: Partial<InsertionScope> = {}): InsertionScope {
    const {
      reach = this.neighbours.width,
      blink = 0,
      depot = -1,
      force = false,
      thorough = false,
    } = settings;
    const scope = { reach, blink, depot, force, thorough, untilBlink: 0 };
    this.blinks(scope);
    return scope;
  }

  /** Inserts an unassigned stop, unless every place is forbidden or dearer than leaving it out. */
  bestInsertion(stop: number, scope: InsertionScope): boolean {
    const { solution, pricing } = this;
    if (solution.slots[stop] !== -1)
      throw new Error(`it inserts ${stop}, which is not an unassigned stop.`);
    const required = scope.force || this.instance.isRequired(stop);
    const worth = required ? pricing.missingPrice : pricing.leftOutPrices[stop];
    this.begin();
    this.bestPrice = required && pricing.charges.forbidden ? Infinity : worth;
    this.loadTotals(stop);
    this.tryNearby(stop, scope);
    if (required && this.bestRoute === null) this.tryFar(stop, scope);
    return this.finish(stop);
  }

  /** Inserts an unassigned stop after position `gap` of a route, unless that is forbidden. */
  insertAt(stop: number, route: Route, gap: number): boolean {
    const { legs, pricing } = this;
    if (gap < route.locked || !pricing.admission.admits(stop, route.vehicle)) return false;
    const detour =
      legs.distance(route.nodes[gap], stop) + legs.distance(stop, route.nodes[gap + 1]);
    this.begin();
    this.bestPrice = Infinity;
    pricing.prepare(route);
    this.detour = detour - route.legs[gap];
    this.tryGap(stop, route, gap);
    return this.finish(stop);
  }

  private begin(): void {
    this.bestRoute = null;
    this.search++;
    const { length } = this.solution.routes;
    if (this.tried.length < length) this.tried = new Float64Array(2 * length);
  }

  /** A column that counts distance is left out where a detour may shorten a route. */
  private loadTotals(stop: number): void {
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

  private priceAlone(stop: number): void {
    const { legs } = this;
    let least = Infinity;
    for (const { start, end, fixedCost, distanceCost } of this.instance.vehicles) {
      least = Math.min(
        least,
        fixedCost + distanceCost * (legs.distance(start, stop) + legs.distance(stop, end)),
      );
    }
    this.alone[stop] = least;
  }

  private finish(stop: number): boolean {
    if (this.bestRoute === null) return false;
    this.observer?.before();
    this.solution.insert(stop, this.bestRoute, this.bestGap);
    this.observer?.after(this.bestPrice - this.pricing.leftOutPrices[stop]);
    return true;
  }

  private tryNearby(stop: number, scope: InsertionScope): void {
    const { neighbours, spares, tried, search } = this;
    const { slots, routes, journal } = this.solution;
    const nearest = neighbours.stops;
    const list = neighbours.listOf(stop);
    const end = list + Math.min(scope.reach, neighbours.width);
    for (let cell = list; cell < end; cell++) {
      const slot = slots[nearest[cell]];
      if (slot < 0 || tried[slot] === search) continue;
      tried[slot] = search;
      this.tryRoute(stop, routes[slot], scope);
    }
    for (let index = Math.min(journal.count, TOUCHED_TRIED) - 1; index >= 0; index--) {
      this.tryOnce(stop, journal.touched[index].route, scope);
    }
    if (this.bestPrice <= this.alone[stop]) return;
    if (Number.isNaN(this.alone[stop])) this.priceAlone(stop);
    spares.count = 0;
    if (scope.depot < 0) spares.find(stop, DEPOTS_TRIED);
    else spares.addFrom(scope.depot, stop);
    for (let index = 0; index < spares.count; index++)
      this.tryRoute(stop, spares.routes[index], scope);
  }

  private tryFar(stop: number, scope: InsertionScope): void {
    const { routes, fleet } = this.solution;
    const { vehicles } = this.instance;
    const count = scope.thorough ? routes.length : Math.min(routes.length, FAR_ROUTES_TRIED);
    const first = this.random.below(routes.length);
    for (let index = 0; index < count; index++) {
      this.tryOnce(stop, routes[(first + index) % routes.length], scope);
    }
    for (let type = 0; type < vehicles.length; type++) {
      const spare = fleet.spare(vehicles[type]);
      if (spare !== null) this.tryRoute(stop, spare, scope);
    }
  }

  private tryOnce(stop: number, route: Route, scope: InsertionScope): void {
    if (route.length === 0 || this.tried[route.index] === this.search) return;
    this.tried[route.index] = this.search;
    this.tryRoute(stop, route, scope);
  }

  private tryRoute(stop: number, route: Route, scope: InsertionScope): void {
    // A bound on all but the detour: the first two totals as they would be, and no other charge.
    let floor = route.base;
    const first = this.firstAmount - route.firstRoom;
    const second = this.secondAmount - route.secondRoom;
    if (first > 0) floor += this.firstOffer * first;
    if (second > 0) floor += this.secondOffer * second;
    if (floor >= this.bestPrice && this.legs.geometric) return;
    this.floor = floor;
    this.tryGaps(stop, route, scope);
  }

  private tryGaps(stop: number, route: Route, scope: InsertionScope): void {
    const { legs, pricing, floor } = this;
    const { vehicle, length, nodes, legs: lengths, locked } = route;
    if (locked > length || (scope.depot >= 0 && vehicle.start !== scope.depot)) return;
    const ordered = pricing.orderPricers.length > 0;
    if (ordered && !pricing.admission.admits(stop, vehicle)) return;
    const { symmetric } = legs;
    const rate = vehicle.distanceCost;
    let room = (this.bestPrice - floor) / (rate + 1e-200);
    let cheapest = -1;
    let inward = legs.distance(nodes[locked], stop);
    for (let gap = locked; gap <= length; gap++) {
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

  /** Draws how many places to see before the next blink, which is cheaper than a draw for each. */
  private blinks(scope: InsertionScope): boolean {
    const run = scope.blink > 0 ? log(1 - this.random.next()) / log(1 - scope.blink) : LONGEST_RUN;
    scope.untilBlink = Math.min(run, LONGEST_RUN) | 0;
    return scope.blink > 0;
  }

  private tryGap(stop: number, route: Route, gap: number): void {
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
}
