import type { Instance } from '../../model/instance/instance.ts';
import { isAfter, missedWindow } from './verifier.ts';
import type { StatedTour } from './stated-tour.ts';

/** The limits that a route's stated times break, where it lists no steps. Past times are facts. */
export function faultsInTimes(
  instance: Instance,
  { vehicle, stops, times, starts = times?.starts }: StatedTour,
): [rule: string, text: string][] {
  const { measures, requests, commitments } = instance;
  const { departure = NaN, finish = NaN, tolerance = 0 } = times ?? {};
  const faults: [string, string][] = [];
  if (!vehicle.commitment && !commitments && isAfter(vehicle.shiftStart, departure + tolerance)) {
    const [leaves, opens] = measures.clocks(departure, vehicle.shiftStart);
    faults.push(['time-window', `it leaves at ${leaves}; the shift starts at ${opens}`]);
  }
  for (const stop of stops) {
    const id = instance.idOf(stop);
    const start = requests.isHelper(stop) ? undefined : starts?.get(id);
    if (start === undefined || start < (commitments?.now ?? -Infinity)) continue;
    const windows = instance
      .windowsOf(stop)
      .map(([opens, closes]) => [opens - tolerance, closes + tolerance] as const);
    const step = { kind: 'stop', id, start };
    if (!missedWindow(instance, step, windows)) continue;
    faults.push(['time-window', missedWindow(instance, step, instance.windowsOf(stop)) ?? '']);
  }
  if (isAfter(finish, vehicle.shiftEnd)) {
    const [ends, closes] = measures.clocks(finish, vehicle.shiftEnd);
    faults.push(['time-window', `it finishes at ${ends}; the shift ends at ${closes}`]);
  }
  if (isAfter(finish, departure + vehicle.maxDuration)) {
    const [lasts, most] = [finish - departure, vehicle.maxDuration];
    const text = `it lasts ${measures.duration(lasts)}; the limit is ${measures.duration(most)}`;
    faults.push(['duration', text]);
  }
  return faults;
}

/** Whether the stated times leave too little for the work and legs between them, as after an edit. */
export function hasStaleTimes(instance: Instance, tour: StatedTour): boolean {
  const { vehicle, stops, times, steps } = tour;
  const { legs, service, writers } = instance.views[vehicle.view];
  if (!times || steps || writers.mayBeQuicker) return false;
  let [clock, previous] = [times.departure, vehicle.start];
  return stops.some((stop) => {
    const arrival = clock + legs.travelTime(previous, stop);
    const start =
      instance.idOf(stop) === instance.idOf(previous) || instance.requests.isHelper(stop)
        ? arrival
        : (times.starts.get(instance.idOf(stop)) ?? arrival);
    [clock, previous] = [start + service[stop], stop];
    return isAfter(arrival, start + 2 * (times.tolerance ?? 0));
  });
}
