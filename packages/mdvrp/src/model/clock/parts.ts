import type { Interval } from '../problem/problem.ts';
import type { Vehicle } from '../problem/vehicle.ts';

/** A pause that starts in one of its windows, such as lunch. A vehicle takes these in order. */
export interface WindowedPause {
  /** The kind of its step. */
  readonly kind: string;
  readonly id: string;
  readonly duration: number;
  /** In order of time. There is at least one. */
  readonly windows: readonly Interval[];
  /** Every route owes it. Otherwise only a route that is under way when the last window closes does. */
  readonly always?: boolean;
  /** For each leg of a route, whether the pause may be taken on it. By default, on any. */
  legs?(stops: readonly number[], vehicle: Vehicle): readonly boolean[];
}

/** A pause that is due after so much driving. A windowed pause that is at least as long counts as one. */
export interface DrivingPause {
  readonly kind: string;
  readonly duration: number;
  readonly afterDriving: number;
}

export type Pause = WindowedPause | DrivingPause;

/** What a rule adds to the time that routes take. The clock combines the parts of all rules. */
export interface TimeParts {
  /**
   * How long it takes to drive `usual` units of a leg's usual travel time, setting out at `departure`.
   * Leaving later must never mean arriving earlier.
   */
  travel?(usual: number, departure: number, vehicle: Vehicle, from: number, to: number): number;
  /** Further work at the stop `to`, which depends only on the node before it. */
  work?(from: number, to: number): number;
  /** Further work that depends on the whole route. It adds to `times`, which has an entry for each stop. */
  workAlong?(stops: readonly number[], vehicle: Vehicle, times: number[]): void;
  /** Whether the stop `to` is part of the call at `from`, so that it has no time and no window of its own. */
  continues?(from: number, to: number): boolean;
  pauses?(vehicle: Vehicle): readonly Pause[];
}

/** One vehicle's pauses, by type. */
export interface Pauses {
  readonly breaks: readonly WindowedPause[];
  readonly rest: DrivingPause | undefined;
}

export function pausesOf(parts: TimeParts, vehicle: Vehicle): Pauses {
  const pauses = parts.pauses?.(vehicle) ?? [];
  return {
    breaks: pauses.filter((pause) => 'windows' in pause),
    rest: pauses.find((pause) => 'afterDriving' in pause),
  };
}

/** Orders the pauses of several rules by their first opening. Each rule's own order is kept. */
function interleave(lists: readonly (readonly Pause[])[]): Pause[] {
  const keyed = lists.flatMap((pauses) => {
    let opens = -Infinity;
    return pauses.map((pause) => {
      if ('windows' in pause) opens = Math.max(opens, pause.windows[0][0]);
      return { pause, opens };
    });
  });
  return keyed.sort((one, other) => one.opens - other.opens || 0).map(({ pause }) => pause);
}

/** Work adds up, and pauses are joined. At most one of the parts has `travel`. */
export function combine(one: TimeParts, other: TimeParts): TimeParts {
  const both = <Key extends keyof TimeParts>(
    key: Key,
    join: (first: Required<TimeParts>[Key], second: Required<TimeParts>[Key]) => TimeParts[Key],
  ): TimeParts[Key] => {
    const [first, second] = [one[key], other[key]] as (Required<TimeParts>[Key] | undefined)[];
    return first && second ? join(first, second) : (first ?? second);
  };
  return {
    travel: both('travel', (first) => first),
    work: both('work', (first, second) => (from, to) => first(from, to) + second(from, to)),
    workAlong: both('workAlong', (first, second) => (stops, vehicle, times) => {
      first(stops, vehicle, times);
      second(stops, vehicle, times);
    }),
    continues: both(
      'continues',
      (first, second) => (from, to) => first(from, to) || second(from, to),
    ),
    pauses: both(
      'pauses',
      (first, second) => (vehicle) => interleave([first(vehicle), second(vehicle)]),
    ),
  };
}
