import type { Instance } from '../../instance/instance.ts';
import type { RouteTiming } from '../../problem/steps.ts';
import type { Vehicle } from '../../problem/vehicle.ts';
import { hullOf } from '../../problem/hours.ts';
import { LEG_TOLERANCE } from '../../problem/tolerances.ts';
import type { RuleDefinition, TimingRule } from '../rule.ts';
import type { Violation } from '../violation.ts';

/** Whether no route serves a stop sooner than the built-in schedule of one with that stop alone. */
export function isBoundedByOwnRoute({ legs, writers }: Instance): boolean {
  return legs.triangular && !writers.mayBeQuicker;
}

class TimeWindow implements TimingRule {
  readonly level = 'timing';
  readonly aboutLegs = true;
  readonly ignoresDuration = true;
  readonly tolerance = LEG_TOLERANCE;
  readonly timed: boolean;
  readonly unit: number;

  constructor(private readonly instance: Instance) {
    this.timed = instance.problem.stops.some(hullOf);
    this.unit = instance.schedule.unit;
  }

  read(route: RouteTiming): number {
    return route.lateness;
  }

  inspect(stops: readonly number[], vehicle: Vehicle): Violation {
    const { instance } = this;
    const { closes, stopCount } = instance;
    const steps = instance.itinerary(stops, vehicle);
    const isPast = (time: number, limit: number): boolean =>
      time > limit + LEG_TOLERANCE / steps.length;
    const late = steps.find(
      ({ node, start }) => node >= 0 && node < stopCount && isPast(start, closes[node]),
    );
    if (late) return { kind: 'late', step: late, value: late.start, limit: closes[late.node] };
    const [{ departure }, { start: finish }] = [steps[0], steps[steps.length - 1]];
    const { shiftEnd, lastDeparture, breakAfter } = vehicle;
    if (isPast(finish, shiftEnd)) return { kind: 'after-shift', value: finish, limit: shiftEnd };
    if (isPast(departure, lastDeparture))
      return { kind: 'unreleased', value: lastDeparture, limit: departure };
    if (finish - departure > breakAfter && !steps.some(({ kind }) => kind === 'break'))
      return { kind: 'no-break', value: finish - departure, limit: breakAfter };
    return { kind: 'no-timetable' };
  }

  refuses(stop: number, vehicle: Vehicle): boolean {
    const { opens, closes, service } = this.instance;
    if (isBoundedByOwnRoute(this.instance))
      return this.instance.schedule.alone(stop, vehicle).lateness > LEG_TOLERANCE;
    // A detour may be quicker, so only the hours themselves prove anything.
    const start = Math.max(opens[stop], vehicle.shiftStart);
    const overtime = start - vehicle.shiftEnd + service[stop];
    return Math.max(vehicle.shiftStart - closes[stop], overtime) > LEG_TOLERANCE;
  }
}

export const timeWindow: RuleDefinition = {
  name: 'time-window',
  description:
    "Service starts within each stop's window, and a route lies within its vehicle's shift.",
  applies: ({ problem }) =>
    problem.stops.some(hullOf) || problem.vehicles.some(({ shift, breaks }) => shift ?? breaks),
  create: (instance) => new TimeWindow(instance),
};
