// Lower bounds on what a chain would find, at a small part of its cost.
import { Schedule } from '../../model/clock/schedule.ts';
import type { Instance } from '../../model/instance/instance.ts';
import type { RouteTiming } from '../../model/problem/steps.ts';
import type { Vehicle } from '../../model/problem/vehicle.ts';
import type { Forward } from './forward-pricer.ts';

class Bound implements RouteTiming {
  readonly duration = 0;
  readonly lateness = 0;
  // Fields that start as fractions keep one hidden class in V8.
  lateCost = 0.5;
  rideExcess = 0.5;
  /** When the vehicle is done at the last stop. */
  clock = 0.5;
}

/** The cost of lateness on a route that leaves at once and waits only for windows to open. */
export function earliestLateCost(
  { legs, opens, closes, dueBy, service, stopCount }: Instance,
  lateCosts: Float64Array,
): Forward<Bound> {
  return {
    start: ({ shiftStart }) =>
      Object.assign(new Bound(), { lateCost: 0, rideExcess: 0, clock: shiftStart }),
    step(into, { clock, lateCost }, from, to): void {
      into.lateCost = lateCost;
      if (to >= stopCount) return;
      const arrival = clock + legs.travelTime(from, to);
      const start = arrival < opens[to] ? opens[to] : arrival > closes[to] ? closes[to] : arrival;
      if (start > dueBy[to]) into.lateCost += lateCosts[to] * (start - dueBy[to]);
      into.clock = start + service[to];
    },
    read: () => 0,
  };
}

/** By how much the rides of a route are too long if it never waits. */
export function rideExcessWithoutWaits({
  legs,
  service,
  requests,
  stopCount,
}: Instance): (stops: readonly number[], vehicle: Vehicle) => RouteTiming {
  const bound = Object.assign(new Bound(), { lateCost: 0 });
  // By pickup: its delivery and its longest ride. By delivery: when that ride is over, and in which call that was noted.
  const deliveries = new Int32Array(stopCount).fill(-1);
  const [longest, deadlines, noted] = [0, 1, 2].map(() => new Float64Array(stopCount));
  for (const { first, second, most } of requests.links.filter(({ isRide }) => isRide)) {
    deliveries[first] = second;
    longest[first] = most;
  }
  let calls = 0;
  return (stops) => {
    let excess = 0;
    calls++;
    for (let at = 0, clock = 0; at < stops.length; at++) {
      const stop = stops[at];
      if (at > 0) clock += legs.travelTime(stops[at - 1], stop);
      if (noted[stop] === calls && clock > deadlines[stop]) excess += clock - deadlines[stop];
      clock += service[stop];
      if (deliveries[stop] < 0) continue;
      deadlines[deliveries[stop]] = clock + longest[stop];
      noted[deliveries[stop]] = calls;
    }
    bound.rideExcess = excess;
    return bound;
  };
}

/** The built-in schedule, on the hours that rides leave. */
export function narrowedByRides(view: Instance): Schedule {
  const { requests, setup, clock, commitments } = view;
  const hasOtherWork =
    clock.parts.workAlong !== undefined || (clock.parts.work !== undefined && !setup.some(Boolean));
  if (!requests.links.some(({ isRide }) => isRide) || commitments || hasOtherWork)
    return view.schedule;
  return new Schedule(
    Object.assign(Object.create(view) as Instance, hoursWithRides(view, view.closes)),
  );
}

/** Gives each end of a ride only the hours that suit its other end. */
export function hoursWithRides(
  view: Instance,
  until: Float64Array,
): Pick<Instance, 'opens' | 'closes'> {
  const { requests, service, setup, legs } = view;
  const rides = requests.links.filter(({ isRide }) => isRide);
  const [opens, closes] = [view.opens.slice(), until.slice()];
  for (const { first, second, most } of rides) {
    const least = service[first] + (legs.triangular ? legs.travelTime(first, second) : 0);
    const longest = service[first] + setup[first] + most;
    const narrow = (stop: number, from: number, to: number): void => {
      if (Math.max(from, opens[stop]) > Math.min(to, closes[stop])) return;
      [opens[stop], closes[stop]] = [Math.max(from, opens[stop]), Math.min(to, closes[stop])];
    };
    narrow(first, opens[second] - longest, closes[second] - least);
    narrow(second, opens[first] + least, closes[first] + longest);
  }
  return { opens, closes };
}
