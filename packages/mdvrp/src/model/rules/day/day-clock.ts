import type { Instance } from '../../instance/instance.ts';
import type { Vehicle } from '../../problem/vehicle.ts';
import type { Interval } from '../../problem/problem.ts';
import { DEFAULT_TOLERANCE } from '../../problem/tolerances.ts';
import { limitsLoads, type Rest, restsOf } from './breaks.ts';
import { Label } from './label.ts';
import { MovingLoad, movingLoads } from './load.ts';
import { isReload } from './reload.ts';

/** A label that is later than the least late by more than this is dropped. */
const LATE = 1e-7;

/**
 * Finds the best timetable of a route with several windows, setups, release times and breaks, by
 * labels with dominance, after Hoogeboom, Dullaert, Lai and Vigo (2020). Times count from the origin.
 */
export class DayClock {
  /** By stop: its opening and closing times, in turn. */
  private readonly windows: Float64Array[];

  private readonly releases: Float64Array;
  private readonly reloads: Uint8Array;
  private readonly anyRelease: boolean;
  private readonly restsByType: Rest[][];
  /** Where a break has a limit on the load: by dimension, what is aboard on each leg. */
  private readonly holds: MovingLoad[];
  private loads: number[][] = [];
  private readonly pool: Label[] = [];
  private used = 0;
  /** The labels at the last node, and those at the next. */
  private front: Label[] = [];
  private found: Label[] = [];
  private foundCount = 0;
  // The route and the leg in hand. As arguments, V8 would box them.
  private rests: readonly Rest[] = [];
  private node = 0;
  private leg = 0;
  private travel = 0.5;
  private work = 0.5;
  private release = 0.5;
  private horizon = 0.5;
  private readonly shift = new Float64Array(2);
  private keepsChoices = false;

  constructor(private readonly instance: Instance) {
    const { problem, origin, vehicles } = instance;
    const shifted = ([opens, closes]: Interval): Interval => [opens - origin, closes - origin];
    this.windows = problem.stops.map((_, stop) =>
      Float64Array.from(instance.windowsOf(stop).flatMap(shifted)),
    );

    this.releases = Float64Array.from(problem.stops, ({ release = -Infinity }) => release - origin);
    this.reloads = Uint8Array.from(problem.stops, (_, stop) => Number(isReload(instance, stop)));
    this.anyRelease = this.releases.some((release) => release > -Infinity);
    this.holds = limitsLoads(instance) ? movingLoads(instance) : [];
    this.restsByType = vehicles.map((vehicle) =>
      restsOf(instance, vehicle).map((rest) => ({
        ...rest,
        windows: rest.windows.map(shifted),
        closes: rest.closes - origin,
      })),
    );
  }

  /** The least late timetable, and of those the shortest. It holds until the next call. */
  best(stops: readonly number[], vehicle: Vehicle, keepsChoices: boolean): Label {
    const { instance } = this;
    const { legs, service, setup } = instance;
    this.keepsChoices = keepsChoices;
    this.begin(stops, vehicle);
    for (let at = 0, from = vehicle.start; at <= stops.length; at++) {
      const isStop = at < stops.length;
      const node = isStop ? stops[at] : vehicle.end;
      this.leg = at;
      this.node = isStop ? node : -1;
      this.travel = legs.travelTime(from, node);
      this.work = isStop ? service[node] : 0;
      if (isStop && setup[node] > 0 && !instance.isSamePlace(from, node)) this.work += setup[node];
      this.release = isStop && this.reloads[node] === 1 ? this.releaseOf(stops, at + 1) : -Infinity;
      this.advance();
      from = node;
    }
    let best = this.found[0];
    for (let index = 1; index < this.foundCount; index++) {
      const label = this.found[index];
      const gain = best.duration - label.duration;
      if (gain > LATE || (gain > -LATE && label.departure < best.departure)) best = label;
    }
    return best;
  }

  /** When the goods of the trip that starts at this position are all there. */
  releaseOf(stops: readonly number[], first: number): number {
    let release = -Infinity;
    for (
      let at = first;
      this.anyRelease && at < stops.length && this.reloads[stops[at]] === 0;
      at++
    )
      if (this.releases[stops[at]] > release) release = this.releases[stops[at]];
    return release;
  }

  private begin(stops: readonly number[], vehicle: Vehicle): void {
    const { origin } = this.instance;
    const rests = (this.rests = this.restsByType[vehicle.index]);
    if (this.holds.length > 0)
      this.loads = this.holds.map((hold) =>
        hold.loadsAlong([vehicle.start, ...stops, vehicle.end]),
      );
    let horizon = -Infinity;
    for (let at = 0; at < stops.length; at++) {
      const windows = this.windows[stops[at]];
      if (windows[windows.length - 2] > horizon) horizon = windows[windows.length - 2];
      if (this.releases[stops[at]] > horizon) horizon = this.releases[stops[at]];
    }
    for (let at = 0; at < rests.length; at++) {
      const { windows, duration } = rests[at];
      horizon = Math.max(horizon, windows[windows.length - 1][0] + duration);
    }
    this.horizon = horizon;
    this.shift[0] = -Infinity;
    this.shift[1] = vehicle.shiftEnd - origin;
    this.used = 0;
    const label = this.fresh();
    label.work = label.lateness = label.next = 0;
    label.ready = vehicle.shiftStart - origin + vehicle.lag;
    label.latest = label.deadline = Infinity;
    label.parent = null;
    label.opens = NaN;
    label.rest = -1;
    label.meet(this.releaseOf(stops, 0), vehicle.lastDeparture - origin + vehicle.lag);
    this.found[0] = label;
    this.foundCount = 1;
  }

  private advance(): void {
    const { found: front, foundCount } = this;
    this.found = this.front;
    this.front = front;
    this.foundCount = 0;
    for (let index = 0; index < foundCount; index++) this.drive(front[index], -Infinity);
  }

  /** Tries the next break on this leg, and leaves it for later. `rested` is when this leg's last can end. */
  private drive(label: Label, rested: number): void {
    if (label.next === this.rests.length) return this.arrive(label, rested);
    const { windows, duration, closes, always, maxLoad } = this.rests[label.next];
    const isLast = this.node < 0;
    if (!always && closes <= label.latest + LATE) {
      const late = this.passOver(label);
      late.ready = Math.max(late.ready, closes + late.work);
      this.drive(late, rested);
    }
    if (!always && label.ready <= closes && (isLast || this.owesOneAfter(label.next))) {
      const early = this.passOver(label);
      early.deadline = Math.min(early.deadline, closes);
      this.drive(early, rested);
    }
    for (let at = 0; at < windows.length; at++) {
      const opens = windows[at][0];
      const latest = windows[at][1];
      if (Math.max(label.ready, rested) > latest + LATE && at < windows.length - 1) continue;
      const taken = this.passOver(label);
      taken.rest = label.next;
      taken.opens = opens;
      taken.meet(-Infinity, latest);
      taken.lateness += Math.max(0, rested - latest);
      // Too much aboard counts as being late by the break's length.
      if (maxLoad.length > 0 && this.isOverloaded(maxLoad)) taken.lateness += duration + 1;
      taken.spend(duration);
      this.drive(taken, Math.min(Math.max(rested, opens), latest) + duration);
    }
    if (!isLast && label.ready <= closes) this.arrive(label, rested);
  }

  private isOverloaded(maxLoad: readonly number[]): boolean {
    return maxLoad.some((most, at) => this.loads[at][this.leg] > most + DEFAULT_TOLERANCE);
  }

  private owesOneAfter(index: number): boolean {
    for (let at = index + 1; at < this.rests.length; at++) if (this.rests[at].always) return true;
    return false;
  }

  private passOver(label: Label): Label {
    const next = this.fresh().follow(label);
    next.next++;
    return next;
  }

  private arrive(from: Label, rested: number): void {
    const windows = this.node < 0 ? this.shift : this.windows[this.node];
    for (let at = 0; at < windows.length; at += 2) {
      const isLast = at + 2 === windows.length;
      if (!isLast && from.ready + this.travel > windows[at + 1] + LATE) continue;
      const label = isLast && !this.keepsChoices ? from : this.fresh().follow(from);
      const closes =
        this.node < 0 && label.deadline < windows[1] ? label.deadline : windows[at + 1];
      label.opens = windows[at];
      label.spend(this.travel);
      label.meet(rested > windows[at] ? rested : windows[at], closes);
      label.spend(this.work);
      if (label.ready < this.release) label.ready = this.release;
      this.keep(label);
    }
  }

  private keep(label: Label): void {
    const { found, horizon } = this;
    let count = 0;
    for (let index = 0; index < this.foundCount; index++) {
      const other = found[index];
      if (label.lateness < other.lateness - LATE) continue;
      if (label.lateness > other.lateness + LATE || other.dominates(label, horizon)) {
        while (index < this.foundCount) found[count++] = found[index++];
        this.foundCount = count;
        return;
      }
      if (!label.dominates(other, horizon)) found[count++] = other;
    }
    found[count] = label;
    this.foundCount = count + 1;
  }

  private fresh(): Label {
    if (this.used === this.pool.length) this.pool.push(new Label());
    return this.pool[this.used++];
  }
}
