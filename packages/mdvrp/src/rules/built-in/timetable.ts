import type { Instance, Vehicle } from '../../problem/instance.ts';

export interface Timetable {
  readonly departure: number;
  /** For each stop, and last for the route's end. */
  readonly arrivals: number[];
  /** Travel, service and waiting. */
  readonly duration: number;
  /** For each stop, and last for the route's end. The clock is turned back after a late arrival. */
  readonly lateness: number[];
}

interface Drive extends Timetable {
  /** How much later the vehicle could leave, to wait less and be no later anywhere. */
  readonly delay: number;
}

function drive(
  instance: Instance,
  stops: readonly number[],
  vehicle: Vehicle,
  departure: number,
): Drive {
  const { legs, opens, closes, service } = instance;
  const arrivals: number[] = [];
  const lateness: number[] = [];
  let clock = departure;
  let duration = 0;
  let waited = 0;
  let leeway = vehicle.lastDeparture - departure;
  let previous = vehicle.start;
  for (const node of [...stops, vehicle.end]) {
    const [earliest, latest, work] =
      node < instance.stopCount
        ? [opens[node], closes[node], service[node]]
        : [0, vehicle.shiftEnd, 0];
    const travel = legs.travelTime(previous, node);
    const arrival = clock + travel;
    const wait = Math.max(0, earliest - arrival);
    const start = Math.min(Math.max(arrival, earliest), latest);
    arrivals.push(arrival);
    lateness.push(Math.max(0, arrival - latest));
    waited += wait;
    leeway = Math.min(leeway, waited + latest - start);
    duration += travel + wait + work;
    clock = start + work;
    previous = node;
  }
  return { departure, arrivals, duration, lateness, delay: Math.min(leeway, waited) };
}

/** Drives a route by the clock, from the earliest of the departures that make it shortest. */
export function timetable(
  instance: Instance,
  stops: readonly number[],
  vehicle: Vehicle,
): Timetable {
  const early = drive(instance, stops, vehicle, vehicle.shiftStart);
  return early.delay > 0
    ? drive(instance, stops, vehicle, vehicle.shiftStart + early.delay)
    : early;
}
