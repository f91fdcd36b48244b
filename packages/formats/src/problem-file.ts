import type { Problem, Rounding } from '@polydepot/mdvrp';

export type ProblemFormat = 'json' | 'cordeau' | 'vrplib' | 'solomon';

export type PlanFormat = 'json' | 'sol' | 'res';

/** One vehicle, as the solver's plans name it. */
export interface FleetVehicle {
  /** A `vehicles[].id`. */
  readonly vehicle: string;
  /** Its number within that type, from 1. */
  readonly number: number;
}

export interface ProblemFile {
  /** Validated. */
  readonly problem: Problem;
  readonly format: ProblemFormat;
  /** Choices made in reading that the user should hear of, such as the rounding. */
  readonly notes: string[];
  /** Where the file numbers its vehicles: entry `k - 1` is its vehicle `k`. */
  readonly numbering?: readonly FleetVehicle[];
}

/** What a reader of a text format found. */
export interface Reading {
  readonly problem: Problem;
  /** The rounding that is customary for the file, and whose custom it is. */
  readonly convention: { readonly round: Rounding; readonly of: string };
  readonly numbering?: readonly FleetVehicle[];
}
