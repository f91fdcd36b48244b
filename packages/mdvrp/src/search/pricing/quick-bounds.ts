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

/**
 * By how much the rides of a route are too long at the least. A ride lasts as long as its legs and work, and
 * also from the latest time of its pickup to the earliest of its delivery (Cordeau and Laporte 2003).
 */
export function leastRideExcess(
  view: Instance,
): (stops: readonly number[], vehicle: Vehicle) => RouteTiming {
  const { legs, service, requests, stopCount, opens, closes, clock, commitments } = view;
  const bound = Object.assign(new Bound(), { lateCost: 0 });
  // Pauses and further work can make a route late, and then its pickups may be past their latest times.
  const readsWindows =
    !clock.needsLabels && !clock.parts.work && !clock.parts.workAlong && !commitments;
  // By delivery: its pickup. By pickup: the longest time between the two starts.
  const pickups = new Int32Array(stopCount).fill(-1);
  const positions = new Int32Array(stopCount);
  const [longest, elapsed, earliest, latest] = [0, 1, 2, 3].map(() => new Float64Array(stopCount));
  for (const { first, second, most } of requests.links.filter(({ isRide }) => isRide)) {
    pickups[second] = first;
    longest[first] = service[first] + most;
  }
  return (stops, vehicle) => {
    for (
      let at = 0, from = vehicle.start, total = 0, time = vehicle.shiftStart;
      at < stops.length;
      from = stops[at++]
    ) {
      const stop = stops[at];
      const step = legs.travelTime(from, stop) + (at > 0 ? service[from] : 0);
      time += step;
      time = time < opens[stop] ? opens[stop] : time > closes[stop] ? closes[stop] : time;
      elapsed[at] = total += step;
      earliest[at] = time;
      positions[stop] = at;
    }
    let excess = 0;
    for (let at = stops.length - 1, time = Infinity; at >= 0; at--) {
      if (closes[stops[at]] < time) time = closes[stops[at]];
      latest[at] = time > earliest[at] ? time : earliest[at];
      if (at > 0) time -= elapsed[at] - elapsed[at - 1];
    }
    for (let at = 1; at < stops.length; at++) {
      const pickup = pickups[stops[at]];
      const from = pickup < 0 ? at : positions[pickup];
      if (from >= at || stops[from] !== pickup) continue;
      let ride = elapsed[at] - elapsed[from];
      if (readsWindows && earliest[at] - latest[from] > ride) ride = earliest[at] - latest[from];
      if (ride > longest[pickup]) excess += ride - longest[pickup];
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
