import { type Departure, departureAt, REACH } from '../problem/origin.ts';
import type { TimedStops } from './timed-stops.ts';
import type { Vehicle } from '../problem/vehicle.ts';

interface Timetable extends Departure {
  /** For each stop, and last for the route's end. */
  readonly arrivals: number[];
  /** Travel, service and waiting. */
  readonly duration: number;
  /** For each stop, and last for the route's end. The clock is turned back after a late arrival. */
  readonly lateness: number[];
}

/** Leaves at `departure`, from `origin`, or as much later as spares waiting and is no later anywhere. */
function drive(
  instance: TimedStops,
  stops: readonly number[],
  vehicle: Vehicle,
  origin: number,
  departure: number,
  mayDelay: boolean = true,
): Timetable {
  const { legs, opens, closes, service } = instance;
  const arrivals: number[] = [];
  const lateness: number[] = [];
  let clock = departure;
  let duration = 0;
  let waited = 0;
  let leeway = vehicle.lastDeparture - origin + vehicle.lag - departure;
  let previous = vehicle.start;
  for (const node of [...stops, vehicle.end]) {
    const [earliest, latest, work] =
      node < instance.stopCount
        ? [opens[node] - origin, closes[node] - origin, service[node]]
        : [-Infinity, vehicle.shiftEnd - origin, 0];
    const travel = legs.travelTime(previous, node);
    const arrival = clock + travel;
    const wait = Math.max(0, earliest - arrival);
    const start = Math.min(Math.max(arrival, earliest), latest);
    arrivals.push(origin + arrival);
    lateness.push(Math.max(0, arrival - latest));
    waited += wait;
    leeway = Math.min(leeway, waited + latest - start);
    duration += travel + wait + work;
    clock = start + work;
    previous = node;
  }
  const delay = Math.min(leeway, waited);
  if (mayDelay && delay > 0)
    return drive(instance, stops, vehicle, origin, departure + delay, false);
  return { ...departureAt(origin, departure), arrivals, duration, lateness };
}

/**
 * The best departure of a route that is nowhere late, from the origin; no other's is earlier.
 * It is read off the windows, because a wait from time 0 until a Unix timestamp loses digits.
 */
function departureWithoutWaiting(
  { legs, opens, closes, service, origin }: TimedStops,
  stops: readonly number[],
  vehicle: Vehicle,
): number {
  const first = vehicle.shiftStart - origin + vehicle.lag;
  let last = vehicle.lastDeparture - origin + vehicle.lag;
  let allOpen = first;
  let elapsed = 0;
  let previous = vehicle.start;
  for (const stop of stops) {
    elapsed += legs.travelTime(previous, stop);
    allOpen = Math.max(allOpen, opens[stop] - origin - elapsed);
    last = Math.min(last, closes[stop] - origin - elapsed);
    elapsed += service[stop];
    previous = stop;
  }
  last = Math.min(
    last,
    vehicle.shiftEnd - origin - elapsed - legs.travelTime(previous, vehicle.end),
  );
  return Math.max(first, Math.min(allOpen, last));
}

/** Drives a route by the clock, from the earliest of the departures that make it shortest. */
export function timetable(
  instance: TimedStops,
  stops: readonly number[],
  vehicle: Vehicle,
): Timetable {
  const soonest = departureWithoutWaiting(instance, stops, vehicle);
  // A route that leaves at time 0 may be far from the origin.
  const [origin, departure] = soonest === -instance.origin ? [0, 0] : [instance.origin, soonest];
  return drive(instance, stops, vehicle, origin, departure);
}

/** Small times are summed from 0, so that a stored plan's routes come back to the last digit. */
export function printedTimetable(
  instance: TimedStops,
  stops: readonly number[],
  vehicle: Vehicle,
): Timetable {
  const plain = drive(instance, stops, vehicle, 0, vehicle.shiftStart);
  return plain.departure < REACH ? plain : timetable(instance, stops, vehicle);
}
