// Judges the times that steps state. It shares no arithmetic with the clocks that wrote them.
import type { Instance } from '../../model/instance/instance.ts';
import type { TracedStep } from '../../model/problem/steps.ts';
import type { Vehicle } from '../../model/problem/vehicle.ts';
import type { Interval } from '../../model/problem/problem.ts';
import { DEFAULT_TOLERANCE } from '../../model/problem/tolerances.ts';
import { restsOf, workAt } from '../../model/rules/day/breaks.ts';

type Steps = readonly TracedStep[];

/** The tolerance on times, and a few last digits of a large clock value. */
export function isAfter(time: number, limit: number): boolean {
  return time - limit > 2e-6 + 8 * Number.EPSILON * Math.abs(time);
}

function nameOf({ kind, id }: Pick<TracedStep, 'kind' | 'id'>): string {
  if (kind === 'end') return 'the end';
  return kind === 'stop' ? `"${id}"` : `the ${kind}${id === null ? '' : ` "${id}"`}`;
}

export function missedWindow(
  { measures }: Instance,
  step: Pick<TracedStep, 'kind' | 'id' | 'start'>,
  windows: readonly Interval[],
): string | undefined {
  const { start } = step;
  if (windows.some(([opens, closes]) => !isAfter(opens, start) && !isAfter(start, closes)))
    return undefined;
  const passed = windows.findLast(([, closes]) => closes < start);
  const [time, bound] = measures.clocks(start, passed ? passed[1] : windows[0][0]);
  return `it starts ${nameOf(step)} at ${time}, which must start ${passed ? 'by' : 'no sooner than'} ${bound}`;
}

/** The first window, release time or end of the shift that the steps miss. */
export function missedTime(instance: Instance, steps: Steps, vehicle: Vehicle): string | undefined {
  const { measures, requests, problem } = instance;
  const rests = restsOf(instance, vehicle);
  let left = steps[0].departure;
  if (isAfter(vehicle.shiftStart, left))
    return `it leaves at ${measures.clocks(left, vehicle.shiftStart).join('; the shift starts at ')}`;
  for (const step of steps) {
    const { kind, id, node } = step;
    if (kind === 'reload') left = step.departure;
    const isVisit = node >= 0 && node < requests.visitCount;
    const { release = 0 } = isVisit ? problem.stops[node] : {};
    if (isAfter(release, left))
      return `it leaves with "${id}" at ${measures.clocks(left, release).join(', which is released at ')}`;
    const rest = kind === 'break' ? rests.find((each) => each.id === id) : undefined;
    const windows = isVisit ? instance.windowsOf(node) : rest?.windows;
    const missed = windows && missedWindow(instance, step, windows);
    if (missed) return missed;
    if (rest?.maxLoad.some((most, at) => step.load[at] > most + DEFAULT_TOLERANCE))
      return `it takes the break "${id}" with more than ${rest.maxLoad.join(', ')} aboard`;
  }
  const finish = steps[steps.length - 1].start;
  if (isAfter(finish, vehicle.shiftEnd))
    return `it finishes at ${measures.clocks(finish, vehicle.shiftEnd).join('; the shift ends at ')}`;
  return undefined;
}

/** A break that is owed and not taken, or one that is out of place. */
export function missedBreak(
  instance: Instance,
  steps: Steps,
  vehicle: Vehicle,
): string | undefined {
  const rests = restsOf(instance, vehicle);
  const taken = steps.filter(({ kind }) => kind === 'break').map(({ id }) => id);
  const [left, finish] = [steps[0].departure, steps[steps.length - 1].start];
  const owed = rests.find(
    ({ id, always, closes }) =>
      !taken.includes(id) && (always || (isAfter(closes, left) && isAfter(finish, closes))),
  );
  if (owed) return `it owes the break "${owed.id}", and does not take it`;
  const inOrder = rests.filter(({ id }) => taken.includes(id)).map(({ id }) => id);
  const stray = taken.find((id, at) => id !== inOrder[at]);
  return stray === undefined
    ? undefined
    : `the break "${stray}" is unknown, repeated or out of order`;
}

/** The first step that starts before the vehicle is there, or leaves before its work is done. */
export function hurried(instance: Instance, steps: Steps, vehicle: Vehicle): string | undefined {
  const rests = restsOf(instance, vehicle);
  let [previous, clock, paused] = [steps[0], steps[0].departure, 0];
  for (const step of steps.slice(1)) {
    const { node, start, departure } = step;
    const travel = node < 0 ? 0 : instance.legsOf(vehicle).travelTime(previous.node, node);
    const ready = node < 0 ? clock : Math.max(clock, previous.departure + travel + paused);
    const pause = rests.find(({ id }) => id === step.id)?.duration ?? 0;
    const work =
      node < 0 ? pause : node < instance.stopCount ? workAt(instance, previous.node, node) : 0;
    if (isAfter(ready, start))
      return `it starts ${nameOf(step)} at ${instance.measures.clocks(start, ready).join(', but cannot be there before ')}`;
    if (isAfter(start + work, departure))
      return `it leaves ${nameOf(step)} before the ${instance.measures.duration(work)} there are over`;
    [previous, clock, paused] =
      node < 0 ? [previous, departure, paused + work] : [step, departure, 0];
  }
  return undefined;
}
