import type { Requests } from '../../model/instance/requests.ts';
import type { Move } from '../routes/move.ts';
import type { Solution } from '../solution/solution.ts';
import { PairFilter } from './pair-filter.ts';

/** Refuses moves that would split or misorder a pair, serve part of a bundle, or serve two rivals. */
export class TieGuard {
  /** By stop: the last route walked that had it, and the last move that served or dropped it. */
  private readonly walked: Float64Array;
  private readonly served: Float64Array;
  private readonly dropped: Float64Array;
  private clock = 0;
  /** Null where there are no pairs. */
  readonly pairs: PairFilter | null;

  constructor(
    private readonly requests: Requests,
    private readonly solution: Solution,
  ) {
    this.walked = new Float64Array(solution.size);
    this.served = new Float64Array(solution.size);
    this.dropped = new Float64Array(solution.size);
    const anyPairs = requests.ties.some(({ kind }) => kind === 'pair');
    this.pairs = anyPairs ? new PairFilter(requests, solution) : null;
  }

  allows(move: Move): boolean {
    const now = ++this.clock;

    for (let index = 0; index < move.dropCount; index++) this.dropped[move.drops[index]] = now;
    for (let slice = 0; slice < move.sliceCount; slice++)
      if (move.sourceOf(slice) === null) this.served[move.fromOf(slice)] = now;
    for (let index = 0; index < move.dropCount; index++)
      if (!this.staysWhole(move.drops[index], now)) return false;
    for (let slice = 0; slice < move.sliceCount; slice++)
      if (move.sourceOf(slice) === null && !this.staysWhole(move.fromOf(slice), now)) return false;
    for (let target = 0; this.pairs !== null && target < move.targetCount; target++)
      if (!this.keepsPairs(move, target, now)) return false;
    return true;
  }

  private willBeRouted(stop: number, now: number): boolean {
    return (
      this.served[stop] === now || (this.solution.isRouted(stop) && this.dropped[stop] !== now)
    );
  }

  private staysWhole(stop: number, now: number): boolean {
    const routed = this.willBeRouted(stop, now);
    for (const other of this.requests.bundleOf(stop))
      if (this.willBeRouted(other, now) !== routed) return false;
    for (const other of this.requests.linkedWith(stop))
      if (this.willBeRouted(other, now) !== routed) return false;
    for (const rival of this.requests.rivalsOf(stop))
      if (routed && rival !== stop && this.willBeRouted(rival, now)) return false;
    return true;
  }

  private keepsPairs(move: Move, target: number, now: number): boolean {
    const { requests, walked } = this;
    const route = ++this.clock;
    let open = 0;
    for (let slice = move.startOf(target); slice < move.endOf(target); slice++) {
      for (let step = 0, count = move.lengthOf(slice); step < count; step++) {
        const stop = move.stopOf(slice, step);
        if (!requests.isPaired(stop)) continue;
        const pair = requests.bundleOf(stop);
        if (!this.willBeRouted(pair[0] + pair[1] - stop, now)) continue;
        if (stop === pair[1] && walked[pair[0]] !== route) return false;
        walked[stop] = route;
        open += stop === pair[0] ? 1 : -1;
      }
    }
    return open === 0;
  }
}
