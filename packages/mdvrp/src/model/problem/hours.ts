import type { Hours, Interval, Stop } from './problem.ts';

const ALWAYS: readonly Interval[] = [[0, Infinity]];

/** The windows of a stop or break, in order of time. There is at least one. */
export function windowsOf({ window, windows }: Hours): readonly Interval[] {
  return windows?.toSorted((one, other) => one[0] - other[0]) ?? (window ? [window] : ALWAYS);
}

/** From the first opening to the last closing, if any is stated. */
export function hullOf(hours: Hours): Interval | undefined {
  if (!hours.windows) return hours.window;
  const windows = windowsOf(hours);
  return [windows[0][0], windows[windows.length - 1][1]];
}

/** The times at which a stop may start: its windows, with the last one longer by the lateness that is allowed. */
export function allowedStarts(stop: Stop): readonly Interval[] {
  const windows = windowsOf(stop);
  if (stop.lateCost === undefined) return windows;
  const [opens, closes] = windows[windows.length - 1];
  return windows.with(-1, [opens, closes + (stop.maxLate ?? Infinity)]);
}
