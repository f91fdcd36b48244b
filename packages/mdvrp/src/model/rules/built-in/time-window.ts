import type { Instance } from '../../instance/instance.ts';
import type { RouteTiming } from '../../problem/steps.ts';
import type { Vehicle } from '../../problem/vehicle.ts';
import { hullOf } from '../../problem/hours.ts';
import { largest, sum } from '../../problem/lists.ts';
import { LEG_TOLERANCE } from '../../problem/tolerances.ts';
import type { RuleDefinition, TimingRule } from '../rule.ts';
import { hasOwnLegs, isBoundedByOwnRoute } from './own-legs.ts';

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

  describe(stops: readonly number[], vehicle: Vehicle): string {
    const { instance } = this;
    const { measures, closes, stopCount } = instance;
    const steps = instance.itinerary(stops, vehicle);
    const isPast = (time: number, limit: number): boolean =>
      time > limit + LEG_TOLERANCE / steps.length;
    const late = steps.find(
      ({ node, start }) => node >= 0 && node < stopCount && isPast(start, closes[node]),
    );
    if (late) {
      const [arrival, latest] = measures.clocks(late.start, closes[late.node]);
      return `it reaches "${late.id}" at ${arrival}; service must start by ${latest}`;
    }
    const [{ departure }, { start: finish }] = [steps[0], steps[steps.length - 1]];
    if (isPast(finish, vehicle.shiftEnd))
      return `it finishes at ${measures.clocks(finish, vehicle.shiftEnd).join('; the shift ends at ')}`;
    if (isPast(departure, vehicle.lastDeparture))
      return `it leaves at ${measures.clocks(vehicle.lastDeparture, departure).join(', with goods that are released at ')}`;
    if (finish - departure > vehicle.breakAfter && !steps.some(({ kind }) => kind === 'break'))
      return `it lasts ${measures.duration(finish - departure)} with no break; the limit is ${measures.duration(vehicle.breakAfter)}`;
    return 'no timetable meets all its windows and breaks';
  }

  refuses(stop: number, vehicle: Vehicle): boolean {
    const { opens, closes, service } = this.instance;
    if (isBoundedByOwnRoute(this.instance))
      return this.latenessAlone(stop, vehicle) > LEG_TOLERANCE;
    // A detour may be quicker, so only the hours themselves prove anything.
    const start = Math.max(opens[stop], vehicle.shiftStart);
    const overtime = start - vehicle.shiftEnd + service[stop];
    return Math.max(vehicle.shiftStart - closes[stop], overtime) > LEG_TOLERANCE;
  }

  explain(stop: number, vehicles: readonly Vehicle[]): string {
    const { instance } = this;
    const best = largest(vehicles, (vehicle) => -this.latenessAlone(stop, vehicle));
    if (!hasOwnLegs(instance, stop, best) || instance.writers.mayBeQuicker)
      return this.explainHours(stop, best);
    const depot = instance.idOf(best.depot);
    const { measures, legs, opens, closes, service } = instance;
    const soonest = best.shiftStart + legs.travelTime(best.start, stop);
    if (soonest <= closes[stop] + LEG_TOLERANCE) {
      const back = Math.max(soonest, opens[stop]) + service[stop] + legs.travelTime(stop, best.end);
      const [finish, end] = measures.clocks(back, best.shiftEnd);
      return `A route from ${depot} that serves it finishes at ${finish}; the shift ends at ${end}.`;
    }
    const [latest, arrival] = measures.clocks(closes[stop], soonest);
    // A table's `close` is the end of service, so a planner may know either time.
    const limit =
      service[stop] > 0
        ? `Service must start by ${latest}, to end by ${measures.clock(closes[stop] + service[stop])}`
        : `Closes at ${latest}`;
    return `${limit}; the earliest arrival is ${arrival}, from ${depot}.`;
  }

  private latenessAlone(stop: number, vehicle: Vehicle): number {
    return this.instance.schedule.alone(stop, vehicle).lateness;
  }

  private explainHours(stop: number, { shiftStart, shiftEnd }: Vehicle): string {
    const { measures, opens, closes, service } = this.instance;
    if (shiftStart > closes[stop]) {
      const [latest, start] = measures.clocks(closes[stop], shiftStart);
      return `Service must start by ${latest}; the shift starts at ${start}.`;
    }
    const done = Math.max(opens[stop], shiftStart) + service[stop];
    const [finish, end] = measures.clocks(done, shiftEnd);
    return `Service cannot end before ${finish}; the shift ends at ${end}.`;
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
