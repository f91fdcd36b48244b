/** Data that only plugins read. */
export type Attributes = Readonly<Record<string, unknown>>;

/** One number, or one for each load dimension (weight, volume, ...). */
export type Load = number | readonly number[];

/** The earliest and the latest time. */
export type Interval = readonly [number, number];

export type Rounding = 'none' | 'nearest' | 'dimacs';

export interface Place {
  /** Depots and stops share one namespace of ids. */
  readonly id: string;
  readonly x?: number;
  readonly y?: number;
  readonly lat?: number;
  readonly lon?: number;
  readonly attributes?: Attributes;
}

export interface Depot extends Place {
  /** Bounds the total load of the routes that start here. */
  readonly capacity?: Load;
}

export interface Stop extends Place {
  readonly demand?: Load;
  readonly service?: number;
  /** Bounds the start of service. */
  readonly window?: Interval;
  /** A vehicle needs all of these to serve the stop. */
  readonly skills?: readonly string[];
  /** Only vehicles that start at one of these depots may serve the stop. */
  readonly depots?: readonly string[];
  /** Makes the stop optional: leaving it out costs this much. */
  readonly prize?: number;
}

/** A number of identical vehicles. A missing limit is no limit, and 0 is a real limit. */
export interface VehicleType {
  readonly id: string;
  readonly depot: string;
  /** Default 1. */
  readonly count?: number;
  readonly capacity?: Load;
  readonly maxDuration?: number;
  readonly maxDistance?: number;
  readonly fixedCost?: number;
  /** Default 1. */
  readonly distanceCost?: number;
  readonly durationCost?: number;
  /** Bounds the whole route. */
  readonly shift?: Interval;
  readonly skills?: readonly string[];
  /** A depot's id, or `null` to end at the last stop. Defaults to `depot`. */
  readonly end?: string | null;
  readonly attributes?: Attributes;
}

/** A row for each origin. `null` is a leg that cannot be driven. */
export type MatrixRows = readonly (readonly (number | null)[])[];

export interface Matrix {
  readonly ids: readonly string[];
  readonly distance?: MatrixRows;
  readonly duration?: MatrixRows;
}

/** How coordinates become legs. */
export interface Metric {
  readonly round?: Rounding;
  /** In km/h, for `lat`,`lon`. Default 50. */
  readonly speed?: number;
  /** Road distance over great-circle distance, for `lat`,`lon`. Default 1.3. */
  readonly roadFactor?: number;
}

export interface Units {
  readonly distance?: 'km' | 'm' | 'mi';
  /** With a unit, times are clock times: 0 is midnight. */
  readonly time?: 'min' | 's';
  /** A name for each load dimension, for messages and tables. It may be empty. */
  readonly loads?: readonly string[];
}

export interface Problem {
  readonly $schema?: string;
  readonly version?: number;
  readonly depots: readonly Depot[];
  readonly vehicles: readonly VehicleType[];
  readonly stops: readonly Stop[];
  /** Overrides coordinates. */
  readonly matrix?: Matrix;
  readonly metric?: Metric;
  readonly units?: Units;
  readonly attributes?: Attributes;
}

/** An attribute that a plugin reads, and how files that are not JSON carry it. */
export interface AttributeSpec {
  /** The key in `attributes`, and a table's column. */
  readonly name: string;
  readonly on: 'problem' | 'depot' | 'vehicle' | 'stop';
  readonly type: 'number' | 'numbers' | 'string' | 'boolean';
  /** The VRPLIB section that holds it, such as `BACKHAUL_SECTION`; a header's key for `problem`. */
  readonly section?: string;
}
