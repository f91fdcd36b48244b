import type { Instance } from '../../model/instance/instance.ts';
import type { Summary } from '../../model/problem/summary.ts';
import type { Vehicle } from '../../model/problem/vehicle.ts';
import type { Move } from '../routes/move.ts';
import type { Route } from '../routes/route.ts';
import type { PenaltyWeights } from './penalty-weights.ts';
import type { GapRange, PositionFilter, OrderPricer } from './order-pricer.ts';
import type { Readers } from './readers.ts';

/**
 * Prices the rules that share one summary, from each stop's cached head and tail. Those are merged
 * only when asked for, so changes that follow each other in one part of a route cost little.
 */
export class SegmentPricer implements OrderPricer, PositionFilter {
  private readonly starts: unknown[];
  private readonly ends: unknown[];
  private readonly singles: unknown[];
  /** By stop: from its route's start up to it, and from it to the end. */
  private readonly heads: unknown[];
  private readonly tails: unknown[];
  private readonly whole: unknown;

  constructor(
    { stopCount, vehicles }: Instance,
    private readonly summary: Summary<unknown>,
    private readonly readers: Readers,
    private readonly penalties: PenaltyWeights,
    /** Where `route.known` counts this pricer's valid heads; the next cell counts its tails. */
    private readonly cell: number,
  ) {
    const byStop = (): unknown[] =>
      Array.from({ length: stopCount }, (_, stop) => summary.stop(stop));
    this.starts = vehicles.map((vehicle) => summary.start(vehicle));
    this.ends = vehicles.map((vehicle) => summary.end(vehicle));
    this.singles = byStop();
    this.heads = byStop();
    this.tails = byStop();
    this.whole = summary.start(vehicles[0]);
  }

  forget({ known }: Route, from: number, suffix: number): void {
    const { cell } = this;
    if (known[cell] >= from) known[cell] = from - 1;
    if (known[cell + 1] > suffix) known[cell + 1] = suffix;
  }

  update(route: Route): void {
    const { summary, whole } = this;
    const { nodes } = route;
    try {
      const at = route.length - route.known[this.cell + 1];
      summary.merge(
        whole,
        this.headAt(route, at),
        this.tailAt(route, at + 1),
        nodes[at],
        nodes[at + 1],
      );
    } catch (error) {
      throw this.readers.fault(error);
    }
    this.readers.update(whole, route);
  }

  narrow(stop: number, route: Route, gaps: GapRange): void {
    const { summary, tails } = this;
    const { nodes, length, locked } = route;
    const single = this.singles[stop];
    try {
      // Bisect among the tails that are known, and walk on from the first of them if need be.
      const known = Math.max(locked, length - route.known[this.cell + 1]);
      let low = known;
      for (let high = length; low < high;) {
        const middle = (low + high) >> 1;
        if (summary.canPrecede?.(single, tails[nodes[middle + 1]])) high = middle;
        else low = middle + 1;
      }
      if (low === known)
        while (low > locked && summary.canPrecede?.(single, this.tailAt(route, low))) low--;
      gaps.first = low;
      // The range is short where it matters, so a walk finds its end sooner.
      if (low > locked && !summary.canPrecede?.(this.headAt(route, low), single)) low--;
      else while (low < length && summary.canPrecede?.(this.headAt(route, low + 1), single)) low++;
      gaps.last = low;
    } catch (error) {
      throw this.readers.fault(error);
    }
  }

  couldPrecede(stop: number, other: number): boolean {
    try {
      return this.summary.canPrecede?.(this.singles[stop], this.singles[other]) !== false;
    } catch (error) {
      throw this.readers.fault(error);
    }
  }

  offerInsertion(stop: number, route: Route, gap: number): void {
    const { summary, whole } = this;
    try {
      summary.merge(whole, this.headAt(route, gap), this.singles[stop], route.nodes[gap], stop);
      summary.merge(whole, whole, this.tailAt(route, gap + 1), stop, route.nodes[gap + 1]);
    } catch (error) {
      throw this.readers.fault(error);
    }
    this.readers.offer(this.whole, route.vehicle);
  }

  offerTarget(move: Move, target: number): void {
    try {
      this.summarise(move, target);
    } catch (error) {
      throw this.readers.fault(error);
    }
    this.readers.offer(this.whole, move.routeAt(target).vehicle);
  }

  /** Heads and tails include their vehicle's depots, so other slices are folded stop by stop. */
  private summarise(move: Move, target: number): void {
    const { summary, whole, singles } = this;
    const { vehicle } = move.routeAt(target);
    const end = move.endOf(target);
    let left = this.starts[vehicle.index];
    let previous = vehicle.start;
    for (let slice = move.startOf(target); slice < end; slice++) {
      const source = move.sourceOf(slice);
      if (source !== null && source.vehicle === vehicle && !move.isReversed(slice)) {
        if (previous === vehicle.start && move.fromOf(slice) === 1) {
          previous = move.lastOf(slice);
          left = this.headAt(source, move.toOf(slice));
          continue;
        }
        if (slice === end - 1 && move.toOf(slice) === source.length) {
          const suffix = this.tailAt(source, move.fromOf(slice));
          return summary.merge(whole, left, suffix, previous, move.firstOf(slice));
        }
      }
      for (let step = 0, count = move.lengthOf(slice); step < count; step++) {
        const stop = move.stopOf(slice, step);
        const clashes = summary.canPrecede?.(left, singles[stop]) === false;
        summary.merge(whole, left, singles[stop], previous, stop);
        if (clashes && this.isHopeless(vehicle)) return;
        left = whole;
        previous = stop;
      }
    }
    summary.merge(whole, left, this.ends[vehicle.index], previous, vehicle.end);
  }

  /** Whether the stretch so far owes too much already, which spares folding the rest of a reversal. */
  private isHopeless(vehicle: Vehicle): boolean {
    const { penalties } = this;
    const { due } = penalties;
    this.readers.offer(this.whole, vehicle);
    const hopeless = penalties.due >= penalties.cutoff;
    penalties.due = due;
    return hopeless;
  }

  private headAt(route: Route, position: number): unknown {
    if (position === 0) return this.starts[route.vehicle.index];
    if (position > route.known[this.cell]) this.extendHeads(route, position);
    return this.heads[route.nodes[position]];
  }

  private tailAt(route: Route, position: number): unknown {
    if (position > route.length) return this.ends[route.vehicle.index];
    if (position <= route.length - route.known[this.cell + 1]) this.extendTails(route, position);
    return this.tails[route.nodes[position]];
  }

  private extendHeads({ nodes, known, vehicle }: Route, last: number): void {
    const { summary, heads, singles } = this;
    let position = known[this.cell];
    let prefix = position === 0 ? this.starts[vehicle.index] : heads[nodes[position]];
    for (; position < last; position++) {
      const stop = nodes[position + 1];
      summary.merge(heads[stop], prefix, singles[stop], nodes[position], stop);
      prefix = heads[stop];
    }
    known[this.cell] = last;
  }

  private extendTails({ nodes, known, vehicle, length }: Route, first: number): void {
    const { summary, tails, singles } = this;
    let position = length - known[this.cell + 1];
    let suffix = position === length ? this.ends[vehicle.index] : tails[nodes[position + 1]];
    for (; position >= first; position--) {
      const stop = nodes[position];
      summary.merge(tails[stop], singles[stop], suffix, stop, nodes[position + 1]);
      suffix = tails[stop];
    }
    known[this.cell + 1] = length - first + 1;
  }
}
