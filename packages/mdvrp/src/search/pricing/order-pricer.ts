import type { Vehicle } from '../../model/problem/vehicle.ts';
import type { Move } from '../routes/move.ts';
import type { Route } from '../routes/route.ts';
import type { Readers } from './readers.ts';

/** Stands for no stop. */
export const NONE = -1;

/** Some gaps of a route, both included. Gap `g` lies after position `g`. */
export interface GapRange {
  first: number;
  last: number;
}

/** Up to three stops that go into a route at once: one or two after position `gap`, and the last after `later`. */
export class Insertion {
  /** Changes with `gap` and the stops there, so that a pricer can keep its work on them. */
  serial = 0;
  gap = 0;
  first = NONE;
  second = NONE;
  later = 0;
  last = NONE;

  open(gap: number, first: number, second: number): void {
    this.serial = (this.serial + 1) & 0x3fffffff;
    this.gap = gap;
    this.first = first;
    this.second = second;
  }
}

/**
 * Prices rules that depend on the order of the visits. A candidate route is a cached prefix, then some
 * stops one by one, then a cached suffix. The offers add its price to `penalties.due`.
 */
export abstract class OrderPricer {
  /** The candidate's vehicle, and the last node that it has so far. */
  protected vehicle: Vehicle;
  protected previous = 0;
  /** The insertion that the candidate is the start of, and the position of its route that it has reached. */
  private serial = -1;
  private reached = 0;

  constructor(
    vehicles: readonly Vehicle[],
    protected readonly readers: Readers,
  ) {
    this.vehicle = vehicles[0];
  }

  /** The route changed from position `from` on, but for its last `kept` stops. */
  abstract forget(route: Route, from: number, kept: number): void;

  /** Writes `route.amounts` for a route that is not empty. */
  abstract update(route: Route): void;

  /** Starts the candidate as a route's stops up to a position. */
  protected abstract begin(route: Route, position: number): void;

  /** Adds a stop to the candidate. It may say false if the route is already too dear. */
  protected abstract push(stop: number): boolean;

  /**
   * Offers the candidate followed by a stop, if any, and by a route's stops from a position on. That route
   * has the same view as the candidate's vehicle. The candidate stays as it is.
   */
  protected abstract close(stop: number, route: Route, position: number): void;

  /** Offers a lower bound for any route that starts as the candidate does, if that is quick to find. */
  protected offerStart?(): void;

  offerInsertion(stop: number, route: Route, gap: number): void {
    try {
      this.restart(route, gap);
      this.close(stop, route, gap + 1);
    } catch (error) {
      throw this.readers.fault(error);
    }
  }

  /** With `isWhole` false, only a lower bound from what comes before the last stop. */
  offerSeveral(insertion: Insertion, route: Route, isWhole: boolean): void {
    if (!isWhole && !this.offerStart) return;
    try {
      if (this.serial !== insertion.serial) {
        this.restart(route, (this.reached = insertion.gap));
        this.serial = insertion.serial;
        this.push(insertion.first);
        if (insertion.second !== NONE) this.push(insertion.second);
      }
      while (this.reached < insertion.later) this.push(route.nodes[++this.reached]);
      if (isWhole) this.close(insertion.last, route, insertion.later + 1);
      else this.offerStart?.();
    } catch (error) {
      throw this.readers.fault(error);
    }
  }

  /** For one of a move's new routes, which is not empty. */
  offerTarget(move: Move, target: number): void {
    try {
      this.follow(move, target);
    } catch (error) {
      throw this.readers.fault(error);
    }
  }

  private restart(route: Route, position: number): void {
    this.serial = -1;
    this.vehicle = route.vehicle;
    this.previous = route.nodes[position];
    this.begin(route, position);
  }

  private follow(move: Move, target: number): void {
    const route = move.routeAt(target);
    const end = move.endOf(target);
    let slice = move.startOf(target);
    const first = move.sourceOf(slice);
    if (first?.vehicle === route.vehicle && move.fromOf(slice) === 1 && !move.isReversed(slice))
      this.restart(first, move.toOf(slice++));
    else this.restart(route, 0);
    for (; slice < end; slice++) {
      const source = move.sourceOf(slice);
      const isSuffix = slice === end - 1 && source !== null && move.toOf(slice) === source.length;
      if (isSuffix && !move.isReversed(slice) && source.vehicle.view === route.vehicle.view)
        return this.close(NONE, source, move.fromOf(slice));
      for (let step = 0, count = move.lengthOf(slice); step < count; step++)
        if (!this.push(move.stopOf(slice, step)) && this.isHopeless()) return;
    }
    this.close(NONE, route, route.length + 1);
  }

  /** If the candidate's start already costs too much, that price stands, which spares the rest of a reversal. */
  private isHopeless(): boolean {
    const { penalties } = this.readers;
    const { due } = penalties;
    this.offerStart?.();
    if (penalties.due >= penalties.cutoff) return true;
    penalties.due = due;
    return false;
  }
}
