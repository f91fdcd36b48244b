import { type Random, willVary } from '@polydepot/core';
import type { Instance } from '../../model/instance/instance.ts';
import { requireStop } from '../routes/arguments.ts';
import type { Fleet } from './fleet.ts';
import type { Route } from '../routes/route.ts';

/** One thread's share of a solution. */
export interface Allotment {
  readonly stops: Int32Array;
  /** By vehicle type: how many unused ones it may take. */
  readonly spares: Float64Array;
}

/** The part of the solution that this thread searches: all of it, a region, or an allotment. */
export class Territory {
  /** Its share of the stops. */
  share = 1;
  /** Whether threads have split the solution, so that the rest is not this one's to change. */
  allotted = false;
  /** @internal By priced rule: the routes outside it that break the rule. */
  readonly foreignBreaches: Int32Array;
  /** @internal By how much. */
  readonly foreignExcesses: Float64Array;
  private stops: Int32Array | null = null;

  /** @internal */
  constructor(
    private readonly instance: Instance,
    private readonly fleet: Fleet,
    rules: number,
  ) {
    willVary(this, { share: 0.5, allotted: true, stops: new Int32Array(0) });
    this.foreignBreaches = new Int32Array(rules);
    this.foreignExcesses = new Float64Array(rules);
  }

  get whole(): boolean {
    return this.stops === null;
  }

  /** A random stop in it, routed or not. */
  drawStop(random: Random): number {
    const { stops } = this;
    if (stops === null) return random.below(this.instance.requests.visitCount);
    return stops[random.below(stops.length)];
  }

  /** Locks the routes that hold none of these stops, until the best solution is restored. */
  confine(stops: Int32Array): void {
    const { fleet, instance } = this;
    const isOwn = new Uint8Array(instance.stopCount);
    if (stops.length === 0) throw new Error('it confines the search to no stops.');
    for (const stop of stops) {
      requireStop({ size: instance.stopCount }, stop);
      isOwn[stop] = 1;
    }
    for (const route of fleet.routes) {
      if (route.length === 0 || route.foreign || route.stops().some((stop) => isOwn[stop] === 1))
        continue;
      route.hold(route.fixed, true);
      route.amounts.forEach((amount, rule) => {
        if (amount > 0) this.foreignBreaches[rule]++;
        this.foreignExcesses[rule] += amount;
      });
    }
    const { requests } = instance;
    this.stops =
      requests.helpers.length > 0 ? stops.filter((stop) => !requests.isHelper(stop)) : stops;
    if (this.stops.length === 0) this.stops = stops;
    this.share = Math.min(1, stops.length / requests.callCount);
  }

  /** @internal */
  accept({ stops, spares }: Allotment): void {
    const { quota, used } = this.fleet;
    this.confine(stops);
    spares.forEach((count, type) => (quota[type] = used[type] + count));
    this.allotted = true;
  }

  /** @internal Opens the whole solution again, and gives the routes that were its own. */
  release(): Route[] {
    const { fleet } = this;
    const own = fleet.routes.filter((route) => !route.foreign);
    for (const route of fleet.routes) route.hold(route.fixed, false);
    for (const { index, count } of this.instance.vehicles) fleet.quota[index] = count;
    this.foreignBreaches.fill(0);
    this.foreignExcesses.fill(0);
    this.stops = null;
    this.share = 1;
    this.allotted = false;
    return own;
  }
}
