import type { Load } from './problem.ts';
import type { Vehicle } from './vehicle.ts';

/** One thing that happens on a route. */
export interface Step {
  /** `start`, `stop`, `break`, `reload`, `end`, or a plugin's. */
  kind: string;
  /** A stop's, depot's or break's; null at an open start or end. */
  id: string | null;
  arrival: number;
  /** When the work begins, after any wait. */
  start: number;
  departure: number;
  /** By how much it starts after its window has closed, for a stop with a `lateCost`. */
  late?: number;
  /** In a re-plan: the time that the vehicle lost on its way back, after this step. */
  delay?: number;
  /** What is aboard afterwards; at the end, on arrival. */
  load: number[];
  /** What is delivered, where that is not the stop's whole demand. */
  amount?: Load;
  /** Plugins' figures. */
  extensions?: Record<string, unknown>;
}

/** A step while rules write to it. */
export interface TracedStep extends Step {
  /** Where it happens; -1 for a pause on the way, such as a break. */
  node: number;
}

/** How a route goes by the clock. */
export interface RouteTiming {
  /** From the departure to the finish. */
  readonly duration: number;
  /** How much time would have to be turned back to meet every window and the shift. */
  readonly lateness: number;
  /** @internal The time spent driving, where a rule makes that depend on the hour. */
  readonly driving?: number;
  /** @internal What late visits cost, and by how much rides and links are missed. */
  readonly lateCost?: number;
  readonly rideExcess?: number;
  readonly linkExcess?: number;
}

export type Trace = (steps: TracedStep[], vehicle: Vehicle) => void;

/** What the rules in force say of routes. Unless a rule provides them, time and load are the built-in ones. */
export interface ScheduleWriters {
  time?: Trace;
  load?: Trace;
  readonly others: Trace[];
  /** Whether some rule adds parts to the clock. */
  hasParts?: boolean;
  /** Whether the time may be earlier anywhere than by the built-in schedule. */
  mayBeQuicker?: boolean;
  /** That of the rule which provides the time, if it has a quicker way than a whole itinerary. */
  timing?: (stops: readonly number[], vehicle: Vehicle) => RouteTiming;
}
