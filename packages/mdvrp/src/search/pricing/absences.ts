import type { Instance } from '../../model/instance/instance.ts';

/** Each counted absence of a stop adds this share to the price of leaving it out. */
const ABSENCE_STEP = 0.05;
/** In the score, the least step in priority outweighs this many stops. The best is ranked exactly. */
const STOPS_PER_PRIORITY = 40;
/** Keeps the digits of costs in a score that has priorities in it. */
const MOST_PRIORITY_STEPS = 1000;

function leastStepOf(priorities: Float64Array): number {
  const levels = Float64Array.from(new Set([0, ...priorities])).sort();
  const least = levels.reduce(
    (low, level, at) => (at > 0 ? Math.min(low, level - levels[at - 1]) : low),
    Infinity,
  );
  return Math.max(least, levels[levels.length - 1] / MOST_PRIORITY_STEPS);
}

/** What leaving stops out adds to the score. */
export class Absences {
  /** By stop. */
  readonly prices: Float64Array;
  /** By required stop: by how many steps its price has been raised. */
  readonly counts: Int32Array;
  readonly step: number;
  /** For each unit of priority. */
  readonly priorityPrice: number;

  constructor(
    private readonly instance: Instance,
    readonly missingPrice: number,
  ) {
    const { priorities, prizes, stopCount } = instance;
    this.priorityPrice =
      (Math.min(stopCount, STOPS_PER_PRIORITY) * missingPrice) / leastStepOf(priorities);
    this.counts = new Int32Array(stopCount);
    this.step = ABSENCE_STEP * missingPrice;
    this.prices = prizes.map((prize, stop) =>
      prize < Infinity ? Math.min(prize, missingPrice) : this.priceOf(stop),
    );
  }

  /** For a required stop, and its rivals with it. */
  setCount(stop: number, count: number): void {
    this.counts[stop] = count;
    this.prices[stop] = this.priceOf(stop);
    for (const rival of this.instance.requests.rivalsOf(stop)) {
      this.counts[rival] = count;
      this.prices[rival] = this.prices[stop];
    }
  }

  private priceOf(stop: number): number {
    return (
      this.missingPrice +
      this.counts[stop] * this.step +
      this.instance.priorities[stop] * this.priorityPrice
    );
  }
}
