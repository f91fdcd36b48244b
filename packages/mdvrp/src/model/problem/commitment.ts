// What re-planning holds fixed: the routes that are locked, and what vehicles under way have done.
import type { Departure } from './origin.ts';
import type { Interval } from './problem.ts';
import type { TracedStep } from './steps.ts';

/** A stop that a vehicle has begun or is driving to. Its times count from the origin. */
export interface Reached {
  readonly stop: number;
  readonly arrival: number;
  readonly start: number;
  readonly done: number;
  /** Its start on the clock, where a recomputed timetable might have it sooner. */
  readonly held?: number;
}

/** What a vehicle that has left has done. */
export interface Past extends Departure {
  readonly reached: readonly Reached[];
  /** By stop: how much longer than its work it took. */
  readonly prolonged: ReadonlyMap<number, number>;
  /** By id: the breaks that have begun, from start to end on the clock. */
  readonly breaks: ReadonlyMap<string, Interval>;
  /** Whether it takes breaks or rests, which a recomputed timetable could put before a stop. */
  readonly pauses: boolean;
  /** The ids of the breaks that are planned on the leg that it is driving, and have not begun. */
  readonly breaksAhead: ReadonlySet<string>;
  /** By stop or break id: how much of its length stands for a delay on the way back from it. */
  readonly lost: ReadonlyMap<number | string, number>;
  /** The steps that have begun, where the plan states them exactly. */
  readonly facts: readonly TracedStep[];
  readonly cargo: Cargo;
}

/** What a vehicle that has left has had aboard. */
export interface Cargo {
  /** At the start, and after each stop that it has begun. */
  readonly loads: readonly (readonly number[])[];
  /** What it has now. */
  readonly load: readonly number[];
  /** The ids of the orders whose goods are aboard, although its route does not have them. */
  readonly strays: readonly string[];
}

/** A vehicle whose route is locked or under way. */
export interface Commitment {
  /** The index of its type in the problem's `vehicles`, and its number within the type. */
  readonly type: number;
  readonly number: number;
  /** With none, the vehicle stays unused. */
  readonly stops: readonly number[];
  /** How many of the stops cannot change. Above their count, nothing may be added either. */
  readonly fixed: number;
  /** The planner keeps it whatever limits it breaks. */
  readonly overruled?: boolean;
  readonly past?: Past;
  /** It has finished its last stop. */
  readonly returning?: boolean;
  readonly outOfService?: boolean;
  /** On the clock: the end of a stop that it is at, and that takes longer than planned. */
  readonly busyUntil?: number;
  /** On the clock: the soonest that it can be back, where its shift or duration would not let it. */
  readonly overdue?: number;
  /** On the clock: when it gets to the stop that it is driving to. */
  readonly drivingUntil?: number;
  /** The delays that were reported of it, together. */
  readonly delay?: number;
  /** The deliveries of the earlier plan whose goods it has aboard. */
  readonly aboard?: readonly number[];
  /** The ids of its stray goods that were sent again from a depot, while it was out of service. */
  readonly resent?: readonly string[];
  /** The orders that it has aboard and can still deliver. No re-plan gives those up. */
  readonly kept?: readonly number[];
  /** For one that has left and has no stop: when it is back. */
  readonly back?: number;
  /** Stops that it was driving to, and has given up. */
  readonly missed?: readonly number[];
  /** The deliveries that it lacks, of shipments that it has collected. They are pairs no longer. */
  readonly stranded?: readonly number[];
}

/** What re-planning may not change. */
export interface Commitments {
  /** No vehicle that is still at its depot leaves before this. */
  readonly now?: number;
  readonly routes: readonly Commitment[];
  /** Vehicle types of which none is used besides those in `routes`. */
  readonly idle: readonly number[];
  /** The limits across routes that overruled routes pass, and by how much. `rule` is an index into the rules. */
  readonly raised?: readonly { rule: number; group: string; by: number }[];
}
