import { sum } from '../problem/lists.ts';
import type { Requests } from './requests.ts';
import type { RouteTiming, TracedStep, ScheduleWriters } from '../problem/steps.ts';
import type { TimedStops } from '../clock/timed-stops.ts';
import type { Clock } from '../clock/clock.ts';
import type { Vehicle } from '../problem/vehicle.ts';
import type { Chain } from '../clock/chain.ts';
import type { Commitments } from '../problem/commitment.ts';
import { traceCargo, tracePast } from './trace-past.ts';

/** What an itinerary needs of an instance. */
interface View extends TimedStops {
  readonly openEnd: number;
  readonly requests: Requests;
  readonly clock: Clock;
  readonly writers: ScheduleWriters;
  readonly commitments: Commitments | undefined;
  idOf(node: number): string;
  demand(stop: number, dimension: number): number;
}

function blankSteps(view: View, stops: readonly number[], vehicle: Vehicle): TracedStep[] {
  const step = (kind: string, node: number): TracedStep => {
    const id = node === view.openEnd ? null : view.idOf(node);
    return { kind, id, node, arrival: 0, start: 0, departure: 0, load: [] };
  };
  return [
    step('start', vehicle.start),
    ...stops.map((stop) => step(view.requests.helperOf(stop)?.kind ?? 'stop', stop)),
    step('end', vehicle.end),
  ];
}

/** The vehicle leaves with every demand. */
function traceLoads(view: View, steps: TracedStep[], vehicle: Vehicle): void {
  const stops = steps.slice(1, -1).map(({ node }) => node);
  let load = vehicle.capacity.map((_, at) => sum(stops.map((stop) => view.demand(stop, at))));
  for (const step of steps) {
    const isStop = step.node < view.stopCount;
    step.load = load = load.map((amount, at) =>
      isStop ? Math.max(0, amount - view.demand(step.node, at)) : amount,
    );
  }
}

/** Loads come first, then times, then the other rules in their order. */
export function itineraryOf(
  view: View,
  stops: readonly number[],
  vehicle: Vehicle,
  timed?: Chain,
): TracedStep[] {
  const { time, load, others } = view.writers;
  const steps = blankSteps(view, stops, vehicle);
  if (load) load(steps, vehicle);
  else traceLoads(view, steps, vehicle);
  const past = vehicle.commitment?.past;
  if (past) traceCargo(steps, past);
  if (time) time(steps, vehicle);
  else view.clock.trace(steps, vehicle, timed);
  for (const trace of others) trace(steps, vehicle);
  if (past) tracePast(steps, past, view.origin, view.commitments?.now ?? 0);
  return steps;
}

export function timingOf(view: View, stops: readonly number[], vehicle: Vehicle): RouteTiming {
  const { time, timing } = view.writers;
  if (timing) return timing(stops, vehicle);
  if (!time) return view.clock.timing(stops, vehicle);
  const steps = itineraryOf(view, stops, vehicle);
  const [{ departure }, { start: finish }] = [steps[0], steps[steps.length - 1]];
  let lateness = Math.max(0, vehicle.shiftStart - departure, departure - vehicle.lastDeparture);
  for (const { node, start } of steps)
    if (node >= 0 && node < view.stopCount) lateness += Math.max(0, start - view.closes[node]);
  return {
    duration: finish - departure,
    lateness: lateness + Math.max(0, finish - vehicle.shiftEnd),
  };
}
