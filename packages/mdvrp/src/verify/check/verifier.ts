// Judges the times that steps state. It shares no arithmetic with the clock that wrote them.
import { pausesOf } from '../../model/clock/parts.ts';
import type { Instance } from '../../model/instance/instance.ts';
import type { Interval } from '../../model/problem/problem.ts';
import type { TracedStep } from '../../model/problem/steps.ts';
import type { Vehicle } from '../../model/problem/vehicle.ts';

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
  let left = steps[0].departure;
  if (isAfter(vehicle.shiftStart, left))
    return `it leaves at ${measures.clocks(left, vehicle.shiftStart).join('; the shift starts at ')}`;
  for (const step of steps) {
    const { kind, id, node } = step;
    if (kind === 'reload') left = step.departure;
    if (node < 0 || node >= requests.visitCount) continue;
    const { release = 0 } = problem.stops[node];
    if (isAfter(release, left))
      return `it leaves with "${id}" at ${measures.clocks(left, release).join(', which is released at ')}`;
    const missed = missedWindow(instance, step, instance.windowsOf(node));
    if (missed) return missed;
  }
  const [{ departure }, { start: finish }] = [steps[0], steps[steps.length - 1]];
  if (isAfter(finish, vehicle.shiftEnd))
    return `it finishes at ${measures.clocks(finish, vehicle.shiftEnd).join('; the shift ends at ')}`;
  if (isAfter(finish, departure + vehicle.maxDuration))
    return `it lasts ${measures.duration(finish - departure)}; the limit is ${measures.duration(vehicle.maxDuration)}`;
  return undefined;
}

/** A break that is owed and not taken, or one that is out of place. */
export function missedBreak(
  instance: Instance,
  steps: Steps,
  stops: readonly number[],
  vehicle: Vehicle,
): string | undefined {
  const { measures } = instance;
  const { breaks } = pausesOf(instance.clock.parts, vehicle);
  const kinds = new Set(['break', ...breaks.map(({ kind }) => kind)]);
  const taken = steps.filter(({ kind }) => kinds.has(kind));
  const [left, finish] = [steps[0].departure, steps[steps.length - 1].start];
  let count = 0;
  for (const pause of breaks) {
    const { kind, id, windows, always, duration } = pause;
    const step = taken.find((each) => each.kind === kind && each.id === id);
    const [, due] = windows[windows.length - 1];
    if (!step && (always || (isAfter(due, left) && isAfter(finish, due))))
      return `it owes the ${kind} "${id}", and does not take it`;
    if (!step) continue;
    if (step !== taken[count++])
      return `${nameOf(taken[count - 1])} is unknown, repeated or out of order`;
    if (isAfter(step.start + duration, step.departure))
      return `it leaves ${nameOf(step)} before the ${measures.duration(duration)} there are over`;
    const next = steps.slice(steps.indexOf(step)).find(({ node }) => node >= 0);
    const leg = stops.includes(next?.node ?? -1) ? stops.indexOf(next?.node ?? -1) : stops.length;
    if (pause.legs?.(stops, vehicle)[leg] === false)
      return `it takes ${nameOf(step)} where that is not allowed, with ${step.load.join(', ')} aboard`;
    const missed = missedWindow(instance, step, windows);
    if (missed) return missed;
  }
  if (count < taken.length) return `${nameOf(taken[count])} is unknown, repeated or out of order`;
  if (isAfter(finish, left + vehicle.breakAfter) && !taken.some(({ kind }) => kind === 'break'))
    return `it lasts ${measures.duration(finish - left)} with no break; the limit is ${measures.duration(vehicle.breakAfter)}`;
  return undefined;
}

/** How much of a leg's usual travel time is covered in so much time, by bisection. */
function covered(timeFor: (usual: number) => number, time: number, leg: number): number {
  let [low, high] = [0, leg];
  for (let step = 0; step < 60 && timeFor(high) > time; step++) {
    const middle = (low + high) / 2;
    if (timeFor(middle) > time) high = middle;
    else low = middle;
  }
  return high;
}

/**
 * The first step that starts before the vehicle can be there, or leaves before its work is done. Between
 * two steps the vehicle drives as far as the time and the limit on driving allow.
 */
export function hurried(
  instance: Instance,
  steps: Steps,
  stops: readonly number[],
  vehicle: Vehicle,
): string | undefined {
  const { legs, service, stopCount, measures } = instance;
  const { parts } = instance.clock;
  const { duration: restTime = Infinity, afterDriving = Infinity } =
    pausesOf(parts, vehicle).rest ?? {};
  const extraWork = stops.map(() => 0);
  parts.workAlong?.(stops, vehicle, extraWork);
  const positions = new Map(stops.map((stop, at) => [stop, at]));
  const calls = steps.filter(({ node }) => node >= 0);
  let [leg, driven, done] = [0, 0, 0];
  for (const [at, step] of [...steps.entries()].slice(1)) {
    const { node, start, departure } = step;
    const [from, to, left] = [calls[leg].node, calls[leg + 1].node, steps[at - 1].departure];
    const timeFor = (usual: number): number =>
      parts.travel?.(usual, left, vehicle, from, to) ?? usual;
    const ahead = Math.max(0, legs.travelTime(from, to) - done);
    const needed = node < 0 ? 0 : timeFor(ahead);
    if (isAfter(left + needed, start)) {
      const [stated, soonest] = measures.clocks(start, left + needed);
      return `it starts ${nameOf(step)} at ${stated}, but ${parts.travel ? "at that hour's speeds it " : ''}cannot be there before ${soonest}`;
    }
    if (isAfter(left + driven + needed, left + afterDriving))
      return `it cannot reach ${nameOf(step)} then, with a rest after every ${measures.duration(afterDriving)} of driving`;
    if (node < 0) {
      const further = covered(
        timeFor,
        Math.max(0, Math.min(start - left, afterDriving - driven)),
        ahead,
      );
      done += further;
      driven = isAfter(start + restTime, departure) ? driven + timeFor(further) : 0;
      continue;
    }
    [leg, driven, done] = [leg + 1, driven + needed, 0];
    if (node >= stopCount || parts.continues?.(from, to)) continue;
    const work =
      service[node] + (parts.work?.(from, to) ?? 0) + (extraWork[positions.get(node) ?? -1] ?? 0);
    if (isAfter(start + work, departure))
      return `it leaves ${nameOf(step)} before the ${measures.duration(work)} there are over`;
  }
  return undefined;
}
