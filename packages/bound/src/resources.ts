import type { Network } from './network.ts';
import type { Relaxation } from './relaxation.ts';

/** Travel and service so far. */
const BUSY = 0;
/** The earliest time at which the vehicle can go on. */
const READY = 1;
/** The latest departure that keeps every window so far, negated so that less is better. */
const EARLINESS = 2;
const DISTANCE = 3;
const SUMS = 4;
/** Where time is all that is counted, it is divided into so many grades. */
const GRADES = 48;

/** What each label has used of its fleet's limits. Less is better, and what cannot bind stays at 0. */
export class Resources {
  private readonly stride: number;
  private readonly hasBusy: boolean;
  private readonly hasWaiting: boolean;
  /** Whether nothing is counted. */
  readonly isIdle: boolean;
  /** Above 1 if the busy time is all that is counted. A label of a lower grade has then used less. */
  readonly grades: number;

  constructor(
    private readonly problem: Relaxation,
    private readonly network: Network,
    private readonly values: Float64Array,
    isLoose: boolean = false,
  ) {
    const { fleet, weights, maxBusy } = network;
    this.stride = SUMS + weights.others.length;
    this.hasWaiting = problem.hasWindows && fleet.maxDuration < fleet.shiftEnd - fleet.shiftStart;
    this.hasBusy = problem.hasWindows ? this.hasWaiting : maxBusy < Infinity;
    const hasMore = problem.hasWindows || fleet.maxDistance < Infinity || this.stride > SUMS;
    this.isIdle = isLoose || (!this.hasBusy && !hasMore);
    this.grades = this.isIdle || hasMore ? 1 : GRADES;
    // Label 0 is the start.
    values.fill(0, 0, this.stride);
    if (problem.hasWindows) values[READY] = fleet.shiftStart;
    if (this.hasWaiting) values[EARLINESS] = -fleet.shiftEnd;
  }

  /** How many labels there is room for. */
  get room(): number {
    return Math.floor(this.values.length / this.stride);
  }

  /** Writes the label `into`, unless the leg to the stop `to` breaks a limit. */
  extend(label: number, into: number, from: number, to: number): boolean {
    if (this.isIdle) return true;
    const { values, stride, problem, network } = this;
    const { roads, pace, service, shiftEnd, maxDuration, maxDistance } = network.fleet;
    const old = label * stride;
    const now = into * stride;
    const leg = from * problem.size + to;
    const travel = pace * roads.time[leg];
    const home = network.timeHome[to];
    const busy = this.hasBusy ? values[old + BUSY] + travel + service[to] : 0;
    if (busy + home > network.maxBusy) return false;
    let ready = 0;
    let earliness = 0;
    if (problem.hasWindows) {
      const begin = Math.max(problem.opens[to], values[old + READY] + travel);
      ready = begin + service[to];
      if (begin > problem.closes[to] || ready + home > shiftEnd) return false;
    }
    if (this.hasWaiting) {
      earliness = Math.max(
        values[old + EARLINESS],
        values[old + BUSY] + travel - problem.closes[to],
      );
      if (ready + home + earliness > maxDuration) return false;
    }
    const distance = maxDistance < Infinity ? values[old + DISTANCE] + roads.distance[leg] : 0;
    if (distance > maxDistance) return false;
    values[now + BUSY] = busy;
    values[now + READY] = ready;
    values[now + EARLINESS] = earliness;
    values[now + DISTANCE] = distance;
    for (let at = SUMS; at < stride; at++) {
      const { amounts, limit } = network.weights.others[at - SUMS];
      if ((values[now + at] = values[old + at] + amounts[to]) > limit) return false;
    }
    return true;
  }

  /** Whether the route may end after this label's stop. */
  mayEnd(label: number, stop: number): boolean {
    if (this.isIdle) return true;
    const { values, problem, network } = this;
    const { roads, pace, end, shiftEnd, maxDuration, maxDistance } = network.fleet;
    const at = label * this.stride;
    const leg = stop * problem.size + end;
    const travel = pace * roads.time[leg];
    return (
      values[at + BUSY] + travel <= network.maxBusy &&
      values[at + READY] + travel <= shiftEnd &&
      (!this.hasWaiting || values[at + READY] + travel + values[at + EARLINESS] <= maxDuration) &&
      values[at + DISTANCE] + roads.distance[leg] <= maxDistance
    );
  }

  gradeOf(label: number): number {
    if (this.grades === 1) return 0;
    const share = this.values[label * this.stride + BUSY] / this.network.maxBusy;
    return Math.min(GRADES - 1, Math.floor(GRADES * share));
  }

  usesNoMore(label: number, other: number): boolean {
    if (this.isIdle) return true;
    const { values, stride } = this;
    for (let at = 0; at < stride; at++)
      if (values[label * stride + at] > values[other * stride + at]) return false;
    return true;
  }
}
