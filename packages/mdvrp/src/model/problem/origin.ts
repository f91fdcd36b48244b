import { hullOf } from './hours.ts';
import type { Problem } from './problem.ts';

/** Sums of times up to this size round far below the tolerance on times. */
export const REACH = 1e8;

function ascending(times: readonly number[]): Float64Array {
  return Float64Array.from(new Set(times)).sort();
}

/**
 * The earliest start of a window or shift. Starts far before the bulk of the times do not count,
 * since 0 also stands for "no earliest time" among Unix timestamps.
 */
export function originOf({ stops, vehicles }: Problem): number | undefined {
  const intervals = [...stops.map(hullOf), ...vehicles.map(({ shift }) => shift)].filter(
    (interval) => interval !== undefined,
  );
  const times = ascending(intervals.flat());
  const middle = times[(times.length - 1) >> 1];
  const starts = ascending(intervals.map(([start]) => start));
  const typical = starts.findLast((start) => start <= middle + REACH) ?? 0;
  return starts.find((start) => typical - start <= REACH);
}

/** A time with more digits than a large clock value can hold. */
export interface Departure {
  /** As a plan prints it. */
  readonly departure: number;
  /** What rounding took off. */
  readonly lag: number;
}

export function departureAt(origin: number, elapsed: number): Departure {
  const departure = origin + elapsed;
  return { departure, lag: elapsed - (departure - origin) };
}
