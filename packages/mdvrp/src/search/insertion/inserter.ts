import { willVary } from '@polydepot/core';
import type { Legs } from '../../model/geometry/legs.ts';
import type { Instance } from '../../model/instance/instance.ts';
import type { Pricing } from '../pricing/pricing.ts';
import { requireGap, requireUnassigned } from '../routes/arguments.ts';
import type { Route } from '../routes/route.ts';
import type { Solution } from '../solution/solution.ts';
import type { ChangeObserver } from '../evaluation/evaluator.ts';
import { Placement, type InsertionScope } from './placement.ts';
import { GapSearch } from './gap-search.ts';
import { Quotes } from './quotes.ts';
import type { SolutionContext } from '../evaluation/context.ts';

/** About the most positions that `insertMissing` looks at. */
const COMPLETION_EFFORT = 2_000_000;

/** Puts unassigned stops where they cost least. Perturbations spend most of their time here. */
export class Inserter {
  /** @internal */
  observer: ChangeObserver | null = null;
  protected readonly instance: Instance;
  protected readonly solution: Solution;
  /** @internal */
  protected readonly pricing: Pricing;
  protected readonly anywhere: InsertionScope;
  /** @internal */
  protected readonly search: GapSearch;
  private readonly legs: Legs;
  private readonly width: number;

  /** @internal */
  constructor(context: SolutionContext, gaps?: Placement) {
    const { instance, legs, neighbours, solution, random } = context;
    this.instance = instance;
    this.legs = legs;
    this.solution = solution;
    this.pricing = solution.pricing;
    this.width = neighbours.width;
    this.search = new GapSearch(context, gaps ?? new Placement(legs, solution.pricing, random));
    this.anywhere = this.scope();
  }

  scope(settings: Partial<InsertionScope> = {}): InsertionScope {
    const { reach = this.width, blink = 0, depot = -1, force = false, thorough = false } = settings;
    const { stopCount, openEnd, vehicles } = this.instance;
    if (!(blink >= 0 && blink <= 1))
      throw new Error(`it asks for a blink of ${blink}, not 0 to 1.`);
    const isDepot = Number.isInteger(depot) && depot >= stopCount && depot < openEnd;
    if (!(depot < 0 || isDepot || vehicles.some(({ start }) => start === depot)))
      throw new Error(
        `it passed ${depot} as a depot, but the depots are ${stopCount} to ${openEnd - 1}.`,
      );
    const scope = { reach, blink, depot, force, thorough };
    willVary(scope, { blink: 0.5, force: !force });
    return scope;
  }

  /** A list for `quote` to fill, with room for so many routes. */
  quotes(most: number): Quotes {
    if (Number.isInteger(most) && most > 0) return new Quotes(most);
    throw new Error(`it asks for ${most} quotes, not 1 or more.`);
  }

  /** Inserts an unassigned stop, unless every place is forbidden or dearer than leaving it out. */
  bestInsertion(stop: number, scope: InsertionScope): boolean {
    const { gaps } = this.search;
    requireUnassigned(this.solution, stop);
    const required = scope.force || this.instance.isRequired(stop);
    gaps.clear(this.ceiling(this.pricing.absences.prices[stop], required));
    this.search.run(stop, scope, required);
    return this.finish(gaps);
  }

  /** Lists the places that `bestInsertion` would choose from, and changes nothing. */
  quote(stop: number, scope: InsertionScope, quotes: Quotes): void {
    const { gaps } = this.search;
    requireUnassigned(this.solution, stop);
    const required = scope.force || this.instance.isRequired(stop);
    gaps.clear(this.ceiling(this.pricing.absences.prices[stop], required));
    quotes.clear(gaps.bestPrice);
    gaps.quotes = quotes;
    this.search.run(stop, scope, required);
    gaps.quotes = null;
  }

  /** Inserts an unassigned stop after position `gap` of a route, unless that is forbidden. */
  insertAt(stop: number, route: Route, gap: number): boolean {
    const { legs } = this;
    const { gaps } = this.search;
    requireUnassigned(this.solution, stop);
    if (!this.isOpen(route, gap)) return false;
    const detour =
      legs.distance(route.nodes[gap], stop) + legs.distance(stop, route.nodes[gap + 1]);
    gaps.clear(Infinity);
    gaps.begin(stop, this.anywhere);
    gaps.detour = detour - route.legs[gap];
    gaps.tryGap(route, gap);
    return this.finish(gaps);
  }

  /** @internal Tries every route for each required stop that is left out, the most important first. */
  *insertMissing(): Generator<void> {
    const { solution, instance, pricing } = this;
    const { pool } = solution;
    const scope = this.scope({ thorough: true });
    const missing = pool.items
      .slice(0, pool.count)
      .filter((stop) => instance.isRequired(stop) && pricing.compatibility.isServable(stop))
      .sort((one, other) => instance.priorities[other] - instance.priorities[one] || one - other);
    pricing.penalties.forbid(true);
    solution.fleet.most = Infinity;
    for (const stop of missing.subarray(0, Math.ceil(COMPLETION_EFFORT / solution.size))) {
      if (pool.has(stop)) this.bestInsertion(stop, scope);
      yield;
    }
  }

  protected isOpen(route: Route, gap: number): boolean {
    requireGap(this.solution, route, gap);
    return (
      gap >= route.locked && (route.length > 0 || this.solution.fleet.freeCount(route.vehicle) > 0)
    );
  }

  /** The price that a place must beat, for stops whose absence costs so much. */
  protected ceiling(worth: number, required: boolean): number {
    if (!required) return worth;
    return this.pricing.penalties.forbidden
      ? Infinity
      : Math.max(worth, this.pricing.absences.missingPrice);
  }

  /** @internal */
  protected finish({ bestRoute, bestGap, bestStop, bestPrice }: Placement): boolean {
    if (bestRoute === null) return false;
    this.observer?.before();
    this.solution.editor.insert(bestStop, bestRoute, bestGap);
    this.observer?.after(bestPrice - this.pricing.absences.prices[bestStop]);
    return true;
  }
}
