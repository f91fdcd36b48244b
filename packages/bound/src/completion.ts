import type { Arcs } from './arcs.ts';
import type { Weights } from './weights.ts';

/**
 * Completion bounds from q-routes: the least reduced cost from each stop to the end, for each weight
 * that is left. They obey only the weights, and never turn straight back.
 */
export class Completion {
  /** At `left * width + stop`. The stop `width - 1` is the start. */
  best = new Float64Array();
  /** The stop that the best goes to next, and the best that goes elsewhere. */
  next = new Int32Array();
  second = new Float64Array();
  private readonly onward: Float64Array;

  constructor(readonly width: number) {
    this.onward = new Float64Array(width);
  }

  /** False if time ran out. */
  compute(arcs: Arcs, { of, most }: Weights, isOver: () => boolean): boolean {
    const { width, onward } = this;
    const cells = (most + 1) * width;
    if (this.best.length < cells) {
      this.best = new Float64Array(cells);
      this.second = new Float64Array(cells);
      this.next = new Int32Array(cells);
    }
    for (let left = 0; left <= most; left++) {
      if (isOver()) return false;
      for (let to = 0; to < width - 1; to++)
        onward[to] = of[to] > left ? Infinity : this.best[(left - of[to]) * width + to];
      this.computeLevel(arcs, of, left);
    }
    return true;
  }

  /** No route of at most this weight has a lower reduced cost. */
  ofRoute(weight: number): number {
    return this.best[(weight + 1) * this.width - 1];
  }

  private computeLevel({ first, head, cost, home }: Arcs, weights: Int32Array, left: number): void {
    const { width, onward, best, second, next } = this;
    for (let from = 0; from < width; from++) {
      let least = from < width - 1 ? home[from] : Infinity;
      let runnerUp = Infinity;
      let via = -1;
      for (let arc = first[from], last = first[from + 1]; arc < last; arc++) {
        const to = head[arc];
        let value = cost[arc] + onward[to];
        if (value >= runnerUp) continue;
        const cell = (left - weights[to]) * width + to;
        if (next[cell] === from) value = cost[arc] + second[cell];
        if (value < least) {
          runnerUp = least;
          least = value;
          via = to;
        } else if (value < runnerUp) runnerUp = value;
      }
      const cell = left * width + from;
      best[cell] = least;
      second[cell] = runnerUp;
      next[cell] = via;
    }
  }
}
