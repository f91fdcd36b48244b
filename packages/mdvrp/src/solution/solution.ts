import type { SearchState } from '@polydepot/core';
import type { Legs } from '../geometry/legs.ts';
import type { Pricing } from '../pricing/pricing.ts';
import type { Instance } from '../problem/instance.ts';
import { ChangeLog } from './change-log.ts';
import { Fleet } from './fleet.ts';
import { IndexSet } from './index-set.ts';
import { Journal } from './journal.ts';
import { Ledger } from './ledger.ts';
import { Route, type Visits } from './route.ts';
import { Snapshot } from './snapshot.ts';
import { Territory } from './territory.ts';

const POOLED = -1;

/** Routes and the pool of unassigned stops. Every change is priced and journalled. */
export class Solution implements SearchState {
  readonly size: number;
  readonly scale: number;
  /** Some are empty; `fleet.spare` gives the empty one to use. */
  readonly routes: readonly Route[];
  readonly fleet: Fleet;
  readonly territory: Territory;
  readonly pool: IndexSet;
  /** By stop: its route's index, or -1 in the pool. */
  readonly slots: Int32Array;
  /** By stop: its position in its route. */
  readonly positions: Int32Array;
  /** @internal */
  readonly journal: Journal;
  /** @internal */
  readonly changes = new ChangeLog();
  /** @internal */
  readonly ledger: Ledger;
  private readonly best: Snapshot;
  private commitsSinceRecount = 0;

  /** @internal */
  constructor(
    instance: Instance,
    private readonly legs: Legs,
    /** @internal */
    readonly pricing: Pricing,
  ) {
    const { stopCount } = instance;
    this.size = stopCount;
    this.scale = pricing.scale;
    this.journal = new Journal(stopCount);
    this.fleet = new Fleet(instance.vehicles, (index, vehicle) => {
      const route = new Route(
        index,
        vehicle,
        pricing.totals.columns,
        pricing.charges.count,
        legs.symmetric,
      );
      pricing.settle(route, 1);
      this.journal.enrol(route);
      return route;
    });
    this.routes = this.fleet.routes;
    this.territory = new Territory(instance, this.fleet, pricing.charges.count);
    this.slots = new Int32Array(stopCount).fill(POOLED);
    this.positions = new Int32Array(stopCount);
    this.pool = new IndexSet(stopCount);
    for (let stop = 0; stop < stopCount; stop++) this.pool.add(stop);
    this.ledger = new Ledger(pricing, instance.prizes);
    this.best = new Snapshot(this);
    this.commit();
  }

  get missing(): number {
    return this.ledger.missing;
  }

  get cost(): number {
    return this.ledger.cost + this.pricing.groups.cost;
  }

  get score(): number {
    const { ledger, pricing } = this;
    return (
      ledger.cost + ledger.penalty + pricing.groups.price + ledger.missing * pricing.missingPrice
    );
  }

  get feasible(): boolean {
    return this.ledger.brokenRoutes === 0 && this.pricing.groups.broken === 0;
  }

  isRouted(stop: number): boolean {
    return this.slots[stop] !== POOLED;
  }

  /** Only for a routed stop. */
  routeOf(stop: number): Route {
    return this.routes[this.slots[stop]];
  }

  /** Whether the stop is in a route and past its locked part. */
  isMovable(stop: number): boolean {
    return this.isRouted(stop) && this.positions[stop] > this.routeOf(stop).locked;
  }

  /** Sends a stop to the pool, unless it is locked or there already. */
  remove(stop: number): boolean {
    if (!this.isMovable(stop)) return false;
    this.removeRange(this.routeOf(stop), this.positions[stop], this.positions[stop]);
    return true;
  }

  /** Sends the unlocked stops between two positions, both included, to the pool. */
  removeRange(route: Route, first: number, last: number): void {
    const from = Math.max(first, route.locked + 1);
    const count = Math.min(last, route.length) - from + 1;
    if (count <= 0) return;
    this.open(route, from);
    const { nodes, legs } = route;
    const length = route.length - count;
    for (let position = from; position < from + count; position++) this.release(nodes[position]);
    for (let position = from; position <= length + 1; position++) {
      nodes[position] = nodes[position + count];
      legs[position] = legs[position + count];
    }
    legs[from - 1] = length === 0 ? 0 : this.legs.distance(nodes[from - 1], nodes[from]);
    this.close(route, length, from, length - from + 1);
  }

  /** @internal Puts a pooled stop after position `gap`, whatever that costs. */
  insert(stop: number, route: Route, gap: number): void {
    this.open(route, gap + 1);
    route.reserve(route.length + 1);
    const { nodes, legs, length } = route;
    for (let position = length + 1; position > gap; position--) {
      nodes[position + 1] = nodes[position];
      legs[position + 1] = legs[position];
    }
    nodes[gap + 1] = stop;
    legs[gap] = this.legs.distance(nodes[gap], stop);
    legs[gap + 1] = this.legs.distance(stop, nodes[gap + 2]);
    this.claim(stop);
    this.close(route, length + 1, gap + 1, length - gap);
  }

  /**
   * @internal Gives a route these stops; its other stops go to the pool. A stop may still be
   * listed in another route, as long as that one is replaced next.
   */
  replace(route: Route, stops: ArrayLike<number>, first: number, count: number): void {
    const { slots } = this;
    const offset = first - 1;
    let from = 1;
    while (from <= Math.min(count, route.length) && route.nodes[from] === stops[offset + from])
      from++;
    if (from > count && count === route.length) return;
    this.open(route, from);
    route.reserve(count);
    const { nodes, legs } = route;
    for (let position = from; position <= route.length; position++) {
      if (slots[nodes[position]] === route.index) this.release(nodes[position]);
    }
    for (let position = from; position <= count + 1; position++) {
      const node = position > count ? route.vehicle.end : stops[offset + position];
      if (position <= count && slots[node] === POOLED) this.claim(node);
      nodes[position] = node;
      legs[position - 1] = count === 0 ? 0 : this.legs.distance(nodes[position - 1], node);
    }
    this.close(route, count, from, 0);
  }

  commit(): void {
    this.journal.clear();
    // Often enough to stop drift, and seldom enough to cost the same at any size.
    if (--this.commitsSinceRecount < 0) {
      this.ledger.recount(this.routes, this.pool);
      this.commitsSinceRecount = 16 + this.routes.length + this.pool.count;
    }
    this.ledger.save();
  }

  rollback(): void {
    const { journal, ledger } = this;
    while (journal.moved.count > 0) {
      const stop = journal.moved.pop();
      const pooled = journal.wasPooled[stop] === 1;
      if (pooled === this.pool.has(stop)) continue;
      ledger.bookLeftOut(stop, pooled ? 1 : -1);
      if (pooled) this.slots[stop] = POOLED;
      if (pooled) this.pool.add(stop);
      else this.pool.delete(stop);
    }
    for (let index = 0; index < journal.count; index++) {
      const { route, nodes, legs, length, firstChanged } = journal.touched[index];
      ledger.book(route, -1);
      for (let position = firstChanged - 1; position <= length + 1; position++) {
        route.nodes[position] = nodes[position];
        route.legs[position] = legs[position];
      }
      this.close(route, length, firstChanged, 0);
    }
    journal.clear();
    ledger.restore();
    this.changes.returnedAt = this.changes.clock;
  }

  keepBest(): void {
    this.best.keep();
  }

  /** @internal */
  bestRoutes(): Visits[] {
    return this.best.routes();
  }

  restoreBest(): void {
    // The best solution has other routes outside the territory, and those must not change.
    if (this.territory.allotted) return this.rollback();
    if (!this.territory.whole) this.territory.release();
    this.best.restore();
    this.changes.returnedAt = this.changes.clock;
    this.commit();
  }

  /** @internal After a change of penalties; the solution must be committed. */
  reprice(): void {
    const { routes } = this;
    for (let index = 0; index < routes.length; index++) {
      if (!routes[index].broken) continue;
      this.pricing.bill(routes[index]);
      this.changes.note(routes[index]);
    }
    this.commitsSinceRecount = 0;
    this.commit();
  }

  private release(stop: number): void {
    this.journal.notePool(stop, false);
    this.slots[stop] = POOLED;
    this.pool.add(stop);
    this.ledger.bookLeftOut(stop, 1);
  }

  private claim(stop: number): void {
    this.journal.notePool(stop, true);
    this.pool.delete(stop);
    this.ledger.bookLeftOut(stop, -1);
  }

  private open(route: Route, from: number): void {
    this.journal.touch(route, from);
    this.ledger.book(route, -1);
  }

  /** `from` is the first position that changed, and `tail` counts the last stops that did not. */
  private close(route: Route, length: number, from: number, tail: number): void {
    const { slots, positions } = this;
    const { nodes, index } = route;
    if (route.length === 0 && length > 0) this.fleet.occupy(route);
    else if (route.length > 0 && length === 0) this.fleet.release(route);
    route.length = length;
    if (tail < route.tails) route.tails = tail;
    for (let position = from; position <= length; position++) {
      slots[nodes[position]] = index;
      positions[nodes[position]] = position;
    }
    this.pricing.settle(route, from);
    this.ledger.book(route, 1);
    this.changes.note(route);
  }
}
