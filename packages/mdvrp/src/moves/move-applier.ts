import { IndexSet } from '../solution/index-set.ts';
import type { Solution } from '../solution/solution.ts';
import type { Move } from './move.ts';

/** Writes any move into the solution, after making sure that it loses and repeats no stop. */
export class MoveApplier {
  /** The new routes' stops, one route after another, and then the dropped stops. */
  private readonly stops: IndexSet;
  private readonly counts: number[] = [];

  constructor(private readonly solution: Solution) {
    this.stops = new IndexSet(solution.size);
  }

  apply(move: Move): void {
    const { solution, stops, counts } = this;
    stops.clear();
    let expected = 0;
    for (let target = 0; target < move.targetCount; target++) {
      const before = stops.count;
      expected += move.routeAt(target).length;
      if (this.targetOf(move, move.routeAt(target).index) !== target) {
        throw new Error('its move rebuilds a route twice.');
      }
      for (let slice = move.startOf(target); slice < move.endOf(target); slice++) {
        const pooled = move.sourceOf(slice) === null;
        if (pooled) expected++;
        for (let step = 0; step < move.lengthOf(slice); step++)
          this.list(move, move.stopOf(slice, step), pooled);
      }
      counts[target] = stops.count - before;
    }
    for (let index = 0; index < move.dropCount; index++) this.list(move, move.drops[index], false);
    if (stops.count !== expected) {
      throw new Error(
        `its move loses ${expected - stops.count} stops. Put each in a slice, or drop() it.`,
      );
    }
    for (let target = 0, first = 0; target < move.targetCount; first += counts[target++]) {
      solution.replace(move.routeAt(target), stops.items, first, counts[target]);
    }
  }

  private list(move: Move, stop: number, pooled: boolean): void {
    const { solution, stops } = this;
    if (pooled && !(stop >= 0 && stop < solution.size && solution.pool.has(stop))) {
      throw new Error(`its move serves ${stop}, which is not an unassigned stop.`);
    }
    if (!pooled && this.targetOf(move, solution.slots[stop]) < 0) {
      throw new Error(`its move takes stop ${stop} from a route that it does not rebuild.`);
    }
    if (stops.has(stop)) throw new Error(`its move has stop ${stop} twice.`);
    stops.add(stop);
  }

  private targetOf(move: Move, slot: number): number {
    for (let target = 0; target < move.targetCount; target++) {
      if (move.routeAt(target).index === slot) return target;
    }
    return -1;
  }
}
