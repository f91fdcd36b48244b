import type { Commitment, Past } from '../problem/commitments.ts';
import type { Instance } from '../problem/instance.ts';
import { timetable } from '../rules/built-in/timetable.ts';
import type { Tour } from './audit.ts';
import { routeLabel, type RouteTimes } from './stated-plan.ts';

/** A tour with what its plan says of its vehicle and times. */
export interface StatedTour extends Tour {
  readonly number: number;
  readonly times?: RouteTimes;
}

export function tourLabel({ vehicle, number }: StatedTour): string {
  return routeLabel({ vehicle: vehicle.id, number });
}

function departureOf(instance: Instance, { vehicle, stops, times }: StatedTour): number {
  const planned = timetable(instance, stops, vehicle).departure;
  if (!times || Math.abs(times.departure - planned) <= (times.tolerance ?? 0)) return planned;
  return Math.max(times.departure, vehicle.shiftStart);
}

/** Times that run backwards belong to an order that has since been edited. */
function statedStarts({ stops, times }: StatedTour, instance: Instance): (number | undefined)[] {
  const starts = stops.map((stop) => times?.starts.get(instance.idOf(stop)));
  const known = starts.filter((start) => start !== undefined);
  return known.every((start, index) => index === 0 || start >= known[index - 1]) ? starts : [];
}

/** What a vehicle has done by `now`, if it drove as planned; `undefined` if it has not left. */
export function pastOf(instance: Instance, tour: StatedTour, now: number): Past | undefined {
  const departure = departureOf(instance, tour);
  if (departure >= now) return undefined;
  const stated = statedStarts(tour, instance);
  const starts: number[] = [];
  let [clock, previous] = [departure, tour.vehicle.start];
  for (const [position, stop] of tour.stops.entries()) {
    const planned = stated[position];
    if (clock >= now && !(planned !== undefined && planned < now)) break;
    const arrival = clock + instance.legs.travelTime(previous, stop);
    const earliest = Math.max(arrival, instance.opens[stop]);
    const later = planned !== undefined && planned > earliest + (tour.times?.tolerance ?? 0);
    starts.push(later ? planned : earliest);
    clock = starts[position] + instance.service[stop];
    previous = stop;
  }
  return { departure, starts };
}

/** Once the last stop is done the vehicle is on its way back, and its route is closed. */
export function commitmentOf(
  { service }: Instance,
  { vehicle, number, stops }: StatedTour,
  past: Past,
  now: number,
): Commitment {
  const last = past.starts.length - 1;
  const returning = last < 0 || past.starts[last] + service[stops[last]] < now;
  return { type: vehicle.index, number, stops, past, fixed: returning ? Infinity : last + 1 };
}
