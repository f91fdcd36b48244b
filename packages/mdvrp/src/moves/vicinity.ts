import type { Neighbours } from '../geometry/neighbours.ts';
import type { Instance } from '../problem/instance.ts';
import type { Route } from '../solution/route.ts';
import type { Solution } from '../solution/solution.ts';
import { Spares } from './spares.ts';

/** What a neighbourhood may join a stop to. */
export class Vicinity {
  /** The first `count` are routed stops, nearest first. */
  readonly stops: Int32Array;
  count = 0;
  /** The first `spareCount` are empty routes, one for each type of vehicle nearby. */
  readonly spares: readonly Route[];
  /** Routes whose version is not above this were left out, because their moves are known. */
  since = -1;
  /** The stop whose spares are still to be found, or -1. */
  private sparesOf = -1;
  private depotsTried = 1;
  private readonly finder: Spares;
  private readonly neighbours: Neighbours;
  private readonly solution: Solution;

  constructor(context: { instance: Instance; neighbours: Neighbours; solution: Solution }) {
    this.neighbours = context.neighbours;
    this.solution = context.solution;
    this.stops = new Int32Array(context.neighbours.width);
    this.finder = new Spares(context.instance, context.neighbours, context.solution);
    this.spares = this.finder.routes;
  }

  /** Many neighbourhoods never ask, so spares are found on demand. */
  get spareCount(): number {
    if (this.sparesOf >= 0) this.finder.find(this.sparesOf, this.depotsTried);
    this.sparesOf = -1;
    return this.finder.count;
  }

  /** Takes those of the stop's `reach` nearest whose routes changed after the clock read `since`. */
  gather(stop: number, reach: number, since: number = -1): void {
    const { neighbours, stops } = this;
    const { slots, routes } = this.solution;
    const list = neighbours.listOf(stop);
    const end = list + Math.min(reach, neighbours.width);
    let count = 0;
    for (let cell = list; cell < end; cell++) {
      const other = neighbours.stops[cell];
      const slot = slots[other];
      if (slot >= 0 && routes[slot].version > since) stops[count++] = other;
    }
    this.count = count;
    this.since = since;
    // The nearest depot with a vehicle free; every depot, if every stop is a neighbour too.
    this.depotsTried = end - list >= slots.length - 1 ? neighbours.depotWidth : 1;
    this.finder.count = 0;
    this.sparesOf = -1;
  }

  /** Takes the stop's local list: the part of its global list that one depot now serves. */
  gatherAt(stop: number, depot: number): void {
    const { stops, solution } = this;
    this.gather(stop, stops.length);
    let kept = 0;
    for (let index = 0; index < this.count; index++) {
      if (solution.routeOf(stops[index]).vehicle.start === depot) stops[kept++] = stops[index];
    }
    this.count = kept;
  }

  /** Call after `gather`. */
  gatherSpares(stop: number): void {
    this.sparesOf = stop;
  }
}
