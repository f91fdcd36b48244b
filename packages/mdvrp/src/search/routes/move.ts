import { requireRoute, requireStop } from './arguments.ts';
import type { Route } from './route.ts';

export const MOST_ROUTES = 8;
const MOST_SLICES = 64;
const FROM_POOL = -1;
/** The cells of a slice. A slice from the pool holds its stop in `FROM` and `TO`. */
const SOURCE = 0;
const FROM = 1;
const TO = 2;
const REVERSED = 3;
const CELLS = 4;

/**
 * A change, as data: for each route that it rebuilds, the slices of today's routes that make up
 * the new one. Slices hold stops only; the depots come with the route's vehicle.
 */
export class Move {
  /** How many routes it rebuilds. Those are its targets, numbered from 0. */
  targetCount = 0;
  /** @internal */
  sliceCount = 0;
  /** @internal */
  dropCount = 0;
  /** @internal */
  readonly drops = new Int32Array(MOST_SLICES);
  private readonly routes: readonly Route[];

  private readonly targets = new Int32Array(MOST_ROUTES);
  private readonly starts = new Int32Array(MOST_ROUTES);
  private readonly slices = new Int32Array(MOST_SLICES * CELLS);

  /** @internal */
  constructor(
    private readonly solution: { readonly routes: readonly Route[]; readonly size: number },
  ) {
    this.routes = solution.routes;
  }

  /** Starts the new contents of a route. Every route that gives up stops must be rebuilt. */
  rebuild(route: Route): this {
    if (this.targetCount === MOST_ROUTES)
      throw new Error(`a move rebuilds at most ${MOST_ROUTES} routes.`);
    requireRoute(this.routes, route);
    this.starts[this.targetCount] = this.sliceCount;
    this.targets[this.targetCount++] = route.index;
    return this;
  }

  /** Appends the stops between two positions, both included. Nothing, if `from` is past `to`. */
  take(route: Route, from: number, to: number, reversed: boolean = false): this {
    if (from > to) return this;
    if (!(from >= 1 && to <= route.length) || (from | 0) !== from || (to | 0) !== to)
      throw outOfRange(route, from, to);
    return this.append(route.index, from, to, reversed && from < to ? 1 : 0);
  }

  /** Appends an unassigned stop. */
  serve(stop: number): this {
    requireStop(this.solution, stop);
    return this.append(FROM_POOL, stop, stop, 0);
  }

  /** Says that a stop which no slice holds goes to the pool. */
  drop(stop: number): this {
    requireStop(this.solution, stop);
    if (this.dropCount === MOST_SLICES)
      throw new Error(`a move drops at most ${MOST_SLICES} stops.`);
    this.drops[this.dropCount++] = stop;
    return this;
  }

  /**
   * Describes two chains that trade places, each perhaps reversed. They may be on one route, but
   * must not overlap. An empty chain (`to` is `from` - 1) marks the gap before `from`.
   */
  exchange(
    route: Route,
    from: number,
    to: number,
    reversed: boolean,
    other: Route,
    otherFrom: number,
    otherTo: number,
    otherReversed: boolean,
  ): this {
    if (route === other && otherFrom + otherTo < from + to) {
      return this.exchange(route, otherFrom, otherTo, otherReversed, route, from, to, reversed);
    }
    this.rebuild(route)
      .take(route, 1, from - 1)
      .take(other, otherFrom, otherTo, otherReversed);
    if (route === other) this.take(route, to + 1, otherFrom - 1);
    else
      this.take(route, to + 1, route.length)
        .rebuild(other)
        .take(other, 1, otherFrom - 1);
    return this.take(route, from, to, reversed).take(other, otherTo + 1, other.length);
  }

  clear(): void {
    this.targetCount = this.sliceCount = this.dropCount = 0;
  }

  /** @internal */
  copy(move: Move): void {
    this.targetCount = move.targetCount;
    this.sliceCount = move.sliceCount;
    this.dropCount = move.dropCount;
    for (let target = 0; target < move.targetCount; target++) {
      this.targets[target] = move.targets[target];
      this.starts[target] = move.starts[target];
    }
    for (let cell = 0; cell < move.sliceCount * CELLS; cell++)
      this.slices[cell] = move.slices[cell];
    for (let index = 0; index < move.dropCount; index++) this.drops[index] = move.drops[index];
  }

  /** The route that a target rebuilds. */
  routeAt(target: number): Route {
    return this.routes[this.targets[target]];
  }

  /** A target's slices run from its start to before its end. */
  startOf(target: number): number {
    return this.starts[target];
  }

  endOf(target: number): number {
    return target + 1 < this.targetCount ? this.starts[target + 1] : this.sliceCount;
  }

  /** @internal The index of the slice's route; -1 for the pool. */
  slotOf(slice: number): number {
    return this.slices[slice * CELLS + SOURCE];
  }

  /** The route that a slice comes from; null for a slice from the pool. */
  sourceOf(slice: number): Route | null {
    const source = this.slices[slice * CELLS + SOURCE];
    return source === FROM_POOL ? null : this.routes[source];
  }

  fromOf(slice: number): number {
    return this.slices[slice * CELLS + FROM];
  }

  toOf(slice: number): number {
    return this.slices[slice * CELLS + TO];
  }

  isReversed(slice: number): boolean {
    return this.slices[slice * CELLS + REVERSED] === 1;
  }

  lengthOf(slice: number): number {
    return this.toOf(slice) - this.fromOf(slice) + 1;
  }

  /** The stop that a slice visits after `step` others. */
  stopOf(slice: number, step: number): number {
    const source = this.sourceOf(slice);
    if (source === null) return this.fromOf(slice);
    return source.nodes[
      this.isReversed(slice) ? this.toOf(slice) - step : this.fromOf(slice) + step
    ];
  }

  firstOf(slice: number): number {
    return this.stopOf(slice, 0);
  }

  lastOf(slice: number): number {
    return this.stopOf(slice, this.lengthOf(slice) - 1);
  }

  /** @internal */
  countStops(target: number): number {
    let count = 0;
    for (let slice = this.startOf(target); slice < this.endOf(target); slice++)
      count += this.lengthOf(slice);
    return count;
  }

  private append(source: number, from: number, to: number, reversed: number): this {
    if (this.sliceCount === MOST_SLICES || this.targetCount === 0) {
      throw new Error(`a move starts with rebuild() and has at most ${MOST_SLICES} slices.`);
    }
    const cell = this.sliceCount++ * CELLS;
    this.slices[cell + SOURCE] = source;
    this.slices[cell + FROM] = from;
    this.slices[cell + TO] = to;
    this.slices[cell + REVERSED] = reversed;
    return this;
  }
}

function outOfRange(route: Route, from: number, to: number): Error {
  return new Error(
    `it took positions ${from} to ${to} of a route whose stops are at 1 to ${route.length}.`,
  );
}
