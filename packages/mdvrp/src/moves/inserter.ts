import type { Random } from '@polydepot/core';
import type { Legs } from '../geometry/legs.ts';
import type { Neighbours } from '../geometry/neighbours.ts';
import type { Pricing } from '../pricing/pricing.ts';
import type { Instance } from '../problem/instance.ts';
import type { Route } from '../solution/route.ts';
import type { Solution } from '../solution/solution.ts';
import type { ChangeObserver } from './evaluator.ts';
import { GapPricer, type InsertionScope } from './gap-pricer.ts';
import { Spares } from './spares.ts';

const DEPOTS_TRIED = 2;
const LONG_ROUTE = 30;
/** In a long route that was touched, the gaps tried from its first change on. */
const CHANGED_GAPS = 6;
/** How many of the routes touched since the commit are tried; they have just made room. */
const TOUCHED_TRIED = 8;
/** Bounds the last resort, so that an iteration's cost does not grow with the problem. */
const FAR_ROUTES_TRIED = 64;

/** Puts unassigned stops where they cost least. Perturbations spend most of their time here. */
export class Inserter {
  /** @internal */
  observer: ChangeObserver | null = null;
  private readonly pricing: Pricing;
  private readonly spares: Spares;
  private readonly gaps: GapPricer;
  /** Longer routes are tried only beside the stop's neighbours. */
  private readonly longest: number;
  /** By route: the search in which it was last tried. */
  private tried = new Float64Array(64);
  private search = 0;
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
    this.gaps = new GapPricer(legs, solution.pricing, random);
    this.longest = solution.pricing.narrower ? instance.stopCount : LONG_ROUTE;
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
    this.gaps.blinks(scope);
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
    this.gaps.bestPrice = required && pricing.charges.forbidden ? Infinity : worth;
    this.gaps.loadTotals(stop);
    this.tryNearby(stop, scope);
    if (required && this.gaps.bestRoute === null) this.tryFar(stop, scope);
    return this.finish(stop);
  }

  /** Inserts an unassigned stop after position `gap` of a route, unless that is forbidden. */
  insertAt(stop: number, route: Route, gap: number): boolean {
    const { legs, pricing } = this;
    if (gap < route.locked || !pricing.admission.admits(stop, route.vehicle)) return false;
    const detour =
      legs.distance(route.nodes[gap], stop) + legs.distance(stop, route.nodes[gap + 1]);
    this.begin();
    this.gaps.bestPrice = Infinity;
    pricing.prepare(route);
    this.gaps.detour = detour - route.legs[gap];
    this.gaps.tryGap(stop, route, gap);
    return this.finish(stop);
  }

  private begin(): void {
    this.gaps.bestRoute = null;
    this.search++;
    const { length } = this.solution.routes;
    if (this.tried.length < length) this.tried = new Float64Array(2 * length);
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
    if (this.gaps.bestRoute === null) return false;
    this.observer?.before();
    this.solution.insert(stop, this.gaps.bestRoute, this.gaps.bestGap);
    this.observer?.after(this.gaps.bestPrice - this.pricing.leftOutPrices[stop]);
    return true;
  }

  private tryNearby(stop: number, scope: InsertionScope): void {
    const { neighbours, spares, tried, search } = this;
    const { slots, positions, routes, journal } = this.solution;
    const nearest = neighbours.stops;
    const list = neighbours.listOf(stop);
    const end = list + Math.min(scope.reach, neighbours.width);
    for (let cell = list; cell < end; cell++) {
      const slot = slots[nearest[cell]];
      if (slot < 0 || tried[slot] === search) continue;
      const route = routes[slot];
      if (route.length > this.longest) {
        const at = positions[nearest[cell]];
        this.gaps.tryStretch(stop, route, at - 1, at, scope);
      } else {
        tried[slot] = search;
        this.gaps.tryRoute(stop, route, scope);
      }
    }
    for (let index = Math.min(journal.count, TOUCHED_TRIED) - 1; index >= 0; index--) {
      const { route, firstChanged } = journal.touched[index];
      if (route.length <= this.longest) this.tryOnce(stop, route, scope);
      else this.gaps.tryStretch(stop, route, firstChanged - 1, firstChanged + CHANGED_GAPS, scope);
    }
    if (this.gaps.bestPrice <= this.alone[stop]) return;
    if (Number.isNaN(this.alone[stop])) this.priceAlone(stop);
    spares.count = 0;
    if (scope.depot < 0) spares.find(stop, DEPOTS_TRIED);
    else spares.addFrom(scope.depot, stop);
    for (let index = 0; index < spares.count; index++)
      this.gaps.tryRoute(stop, spares.routes[index], scope);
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
      if (spare !== null) this.gaps.tryRoute(stop, spare, scope);
    }
  }

  private tryOnce(stop: number, route: Route, scope: InsertionScope): void {
    if (route.length === 0 || this.tried[route.index] === this.search) return;
    this.tried[route.index] = this.search;
    this.gaps.tryRoute(stop, route, scope);
  }
}
