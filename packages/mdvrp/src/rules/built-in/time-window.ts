import type { Instance, Vehicle } from '../../problem/instance.ts';
import { LEG_TOLERANCE, type RuleDefinition, type Summary, type SummaryRule } from '../rule.ts';
import { figure, largest } from '../wording.ts';
import { scheduleOf, type Span } from './schedule.ts';
import { timetable } from './timetable.ts';

class TimeWindow implements SummaryRule<Span> {
  readonly level = 'summary';
  readonly tolerance = LEG_TOLERANCE;
  readonly summary: Summary<Span>;
  readonly unit: number;

  constructor(private readonly instance: Instance) {
    const schedule = scheduleOf(instance);
    this.summary = schedule;
    this.unit = schedule.unit;
  }

  read(route: Span): number {
    return route.lateness;
  }

  violation(stops: readonly number[], vehicle: Vehicle): number {
    return timetable(this.instance, stops, vehicle).lateness.reduce((sum, late) => sum + late);
  }

  describe(stops: readonly number[], vehicle: Vehicle): string {
    const { instance } = this;
    const { arrivals, lateness } = timetable(instance, stops, vehicle);
    const first = lateness.findIndex((late) => late > LEG_TOLERANCE / lateness.length);
    const arrival = figure(arrivals[first]);
    if (first === stops.length) {
      return `it finishes at ${arrival}; the shift ends at ${figure(vehicle.shiftEnd)}`;
    }
    const stop = stops[first];
    return `it reaches "${instance.idOf(stop)}" at ${arrival}; the window closes at ${figure(instance.closes[stop])}`;
  }

  refuses(stop: number, vehicle: Vehicle): boolean {
    const { legs, opens, closes, service } = this.instance;
    if (legs.triangular) return this.violation([stop], vehicle) > LEG_TOLERANCE;
    // A detour may be quicker, so only the hours themselves prove anything.
    const finish = Math.max(opens[stop], vehicle.shiftStart) + service[stop];
    return Math.max(vehicle.shiftStart - closes[stop], finish - vehicle.shiftEnd) > LEG_TOLERANCE;
  }

  explain(stop: number, vehicles: readonly Vehicle[]): string {
    const { instance } = this;
    const best = largest(vehicles, (vehicle) => -this.violation([stop], vehicle));
    const { arrivals, lateness } = timetable(instance, [stop], best);
    const depot = instance.idOf(best.start);
    return lateness[0] > LEG_TOLERANCE
      ? `Closes at ${figure(instance.closes[stop])}; the earliest arrival is ${figure(arrivals[0])}, from ${depot}.`
      : `A route from ${depot} that serves it finishes at ${figure(arrivals[1])}; the shift ends at ${figure(best.shiftEnd)}.`;
  }
}

export const timeWindow: RuleDefinition = {
  name: 'time-window',
  description:
    "Service starts within each stop's window, and a route lies within its vehicle's shift.",
  applies: ({ problem }) =>
    problem.stops.some(({ window }) => window) || problem.vehicles.some(({ shift }) => shift),
  create: (instance) => new TimeWindow(instance),
};
