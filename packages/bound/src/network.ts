import { nearest } from './nearest.ts';
import { type Fleet, legCost, type Relaxation } from './relaxation.ts';
import { type Weights, weightsFor } from './weights.ts';

/** How many legs out of each stop the quick pricing tries. */
const LIKELY_LEGS = 12;
/** About the steps that the completion bounds of all fleets may take together. */
const COMPLETION_STEPS = 1.6e8;

/** The stops and legs that one fleet can use, whatever the duals are. */
export class Network {
  readonly stops: readonly number[];
  readonly weights: Weights;
  /** The most travel and service of a route. */
  readonly maxBusy: number;
  /** By stop: the least time from leaving it to the end of the route. */
  readonly timeHome: Float64Array;
  /** By stop: where good routes are likely to go next. */
  readonly likely: number[][];
  private readonly timeOut: Float64Array;

  constructor(
    private readonly problem: Relaxation,
    readonly fleet: Fleet,
  ) {
    const { stopCount, size, opens, closes, fleets } = problem;
    const { service, visitCost, sums, shiftStart, shiftEnd, roads, pace } = fleet;
    this.maxBusy = Math.min(fleet.maxDuration, shiftEnd - shiftStart);
    this.timeOut = this.quickest(fleet.start, size, 1);
    this.timeHome = this.quickest(fleet.end, 1, size);
    this.stops = [...service.keys()].filter((stop) => {
      const [out, rest] = [this.timeOut[stop], service[stop] + this.timeHome[stop]];
      const begin = Math.max(opens[stop], shiftStart + out);
      return (
        visitCost[stop] + out + rest < Infinity &&
        out + rest <= this.maxBusy &&
        begin <= closes[stop] &&
        begin + rest <= shiftEnd &&
        sums.every(({ amounts, limit }) => amounts[stop] <= limit)
      );
    });
    const leastTime = new Float64Array(stopCount);
    for (const to of this.stops) {
      let least = roads.time[fleet.start * size + to];
      for (const from of this.stops) least = Math.min(least, roads.time[from * size + to]);
      leastTime[to] = Math.min(this.maxBusy, service[to] + pace * least);
    }
    const levels = COMPLETION_STEPS / (stopCount * stopCount * fleets.length);
    this.weights = weightsFor(
      sums,
      { amounts: leastTime, limit: this.maxBusy },
      this.stops,
      Math.round(Math.min(500, Math.max(60, levels))),
    );
    this.likely = Array.from(service, () => []);
    for (const from of this.stops) {
      const length = (at: number): number => {
        const to = this.stops[at];
        const leg = from * size + to;
        if (!this.allows(from, to)) return Infinity;
        const wait = opens[to] - closes[from] - service[from];
        return wait > 0 ? roads.time[leg] + wait / 5 : roads.time[leg];
      };
      this.likely[from] = nearest(LIKELY_LEGS, this.stops.length, length).map(
        (at) => this.stops[at],
      );
    }
  }

  /** Whether a route may go from one of `stops` straight to another. */
  allows(from: number, to: number): boolean {
    const { size, opens, closes, requestOf } = this.problem;
    const { roads, pace, service, shiftStart } = this.fleet;
    const between = service[from] + pace * roads.time[from * size + to];
    const out = this.timeOut[from];
    return (
      between < Infinity &&
      requestOf[from] !== requestOf[to] &&
      out + between + service[to] + this.timeHome[to] <= this.maxBusy &&
      Math.max(opens[from], shiftStart + out) + between <= closes[to]
    );
  }

  /** Lets the quick pricing use the legs of a route that it could not have found. */
  learn(stops: readonly number[]): void {
    for (let at = 1; at < stops.length; at++) {
      const known = this.likely[stops[at - 1]];
      if (!known.includes(stops[at])) known.push(stops[at]);
    }
  }

  homeCost(stop: number): number {
    return legCost(this.fleet, stop * this.problem.size + this.fleet.end);
  }

  /** Dijkstra's algorithm, since a detour may be quicker than a leg. The strides choose the direction. */
  private quickest(source: number, fromStride: number, toStride: number): Float64Array {
    const { stopCount } = this.problem;
    const { roads, pace } = this.fleet;
    const times = new Float64Array(stopCount).fill(Infinity);
    const isDone = new Uint8Array(stopCount);
    for (let from = source, spent = 0; from >= 0;) {
      let next = -1;
      for (let to = 0; to < stopCount; to++) {
        if (isDone[to]) continue;
        times[to] = Math.min(
          times[to],
          spent + pace * roads.time[from * fromStride + to * toStride],
        );
        if (next < 0 || times[to] < times[next]) next = to;
      }
      from = next;
      if (next < 0) break;
      isDone[next] = 1;
      spent = times[next];
    }
    return times;
  }
}
