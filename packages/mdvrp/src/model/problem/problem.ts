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
  /** Its id in a matrix, if not its own. Orders at one address share a row. */
  readonly location?: string;
  readonly attributes?: Attributes;
}

export interface Depot extends Place {
  /** Paid once if any route starts or reloads here. */
  readonly fixedCost?: number;
  /** Bounds the total load of the routes that start here. */
  readonly capacity?: Load;
}

export interface Hours {
  /** Bounds the start of the work. */
  readonly window?: Interval;
  /** The work starts in one of these. Not together with `window`. */
  readonly windows?: readonly Interval[];
}

export interface Stop extends Place, Hours {
  readonly demand?: Load;
  /** Collected after the demand is unloaded, and carried to the next reload or the end. */
  readonly pickup?: Load;
  readonly service?: number;
  /** Time before service, unless the vehicle comes from the same location. */
  readonly setup?: number;
  /** By a vehicle's `class`: times that replace `service`. */
  readonly serviceBy?: Readonly<Record<string, number>>;
  /** The same for `setup`. */
  readonly setupBy?: Readonly<Record<string, number>>;
  /** Work may start after its last window has closed, at this cost for each unit of time. */
  readonly lateCost?: number;
  /** With `lateCost`: the most that it may be late. By default there is no limit. */
  readonly maxLate?: number;
  /** The ids of the only vehicles that may serve it. */
  readonly vehicles?: readonly string[];
  /** `cost` is paid if none of these vehicles serves it. */
  readonly prefer?: { readonly vehicles: readonly string[]; readonly cost: number };
  /** The trip that serves it leaves its depot no earlier. */
  readonly release?: number;
  /** For a required stop. Plans are ranked first by the sum of the priorities that they serve. */
  readonly priority?: number;
  /** Stops that share this name count as one, and at most one of them is served. */
  readonly oneOf?: string;
  /** A vehicle needs all of these to serve the stop. */
  readonly skills?: readonly string[];
  /** Only vehicles that start at one of these depots may serve the stop. */
  readonly depots?: readonly string[];
  /** Makes the stop optional: leaving it out costs this much. */
  readonly prize?: number;
}

/** Two stops that one vehicle serves in this order, or that are both left out. */
export interface Shipment {
  readonly pickup: string;
  readonly delivery: string;
  /** It stays aboard through reloads. */
  readonly amount?: Load;
  /** The most time from the end of the pickup's service to the start of the delivery. */
  readonly maxRide?: number;
}

/** How two linked visits must relate. */
export interface LinkTerms {
  /** Bounds the start of the second less the start of the first. `null` is no bound. */
  readonly lag?: readonly [number | null, number | null];
  readonly vehicles?: 'same' | 'different';
}

/** Two stops that are both served or both left out. */
export interface StopLink extends LinkTerms {
  readonly first: string;
  readonly second: string;
}

export interface Break extends Hours {
  /** By default its position, from 1. */
  readonly id?: string;
  readonly duration: number;
  /** Owed by every used vehicle. Otherwise, only by one that is under way when the last window closes. */
  readonly always?: boolean;
  /** It is taken with no more than this aboard. */
  readonly maxLoad?: Load;
}

export interface Reload {
  /** By default the vehicle's own. */
  readonly depots?: readonly string[];
  readonly service?: number;
  readonly maxTrips?: number;
  /** It unloads its pickups at a reload depot before it goes home. */
  readonly endEmpty?: boolean;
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
  /** `null` to begin at the first stop. */
  readonly start?: null;
  /** Allows several trips. */
  readonly reload?: Reload;
  /** In order. */
  readonly breaks?: readonly Break[];
  /** A route that is longer takes at least one of the `breaks`. Default: six hours, where time has a unit. */
  readonly breakAfter?: number;
  /** Leaves at the start of the shift, and not at the time that makes the route shortest. */
  readonly leave?: 'earliest';
  readonly maxStops?: number;
  readonly maxTravelTime?: number;
  /** A further cost for each unit of duration past `after`. */
  readonly overtime?: { readonly after: number; readonly cost: number };
  /** Travel times are divided by this. */
  readonly speedFactor?: number;
  /** In metres and in tonnes. On a map, they keep a truck off the roads that it may not use. */
  readonly height?: number;
  readonly grossWeight?: number;
  /** Its matrix in `profiles`. */
  readonly profile?: string;
  /** Its key in the stops' `serviceBy` and `setupBy`. */
  readonly class?: string;
  /** For each unit of setup and service time at stops. */
  readonly serviceCost?: number;
  /** By a name in `legTables`: a limit on the table's sum over a route, and a cost for each unit. */
  readonly legSums?: Readonly<Record<string, { readonly max?: number; readonly cost?: number }>>;
  readonly attributes?: Attributes;
}

/** A row for each origin. `null` is a leg that cannot be driven. */
export type MatrixRows = readonly (readonly (number | null)[])[];

export interface Matrix {
  readonly ids: readonly string[];
  readonly distance?: MatrixRows;
  readonly duration?: MatrixRows;
}

/** A further figure for each leg, such as a toll. `null` counts as 0. */
export interface LegTable {
  readonly ids: readonly string[];
  readonly values: MatrixRows;
}

/** An OpenStreetMap extract: its file's name, and the hash of its content. */
export interface MapName {
  readonly name: string;
  readonly sha256: string;
}

/** Lines to draw under a plan, each as an encoded polyline with five decimals. */
export interface Streets {
  readonly main: readonly string[];
  readonly minor: readonly string[];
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
  readonly shipments?: readonly Shipment[];
  readonly links?: readonly StopLink[];
  /** Overrides coordinates. */
  readonly matrix?: Matrix;
  /** Matrices by name, for vehicles that travel differently. */
  readonly profiles?: Readonly<Record<string, Matrix>>;
  /** Tables by name, for the vehicles' `legSums`. */
  readonly legTables?: Readonly<Record<string, LegTable>>;
  /** The map that the matrices were made on. */
  readonly map?: MapName;
  /** Adds `cost` times the largest such figure among the routes. */
  readonly balance?: { readonly measure: 'duration' | 'distance' | 'stops'; readonly cost: number };
  /** Ranks plans by their number of routes before their cost. */
  readonly fewestVehicles?: boolean;
  readonly metric?: Metric;
  readonly units?: Units;
  readonly attributes?: Attributes;
  /** Names of attributes that are only notes, although they look like a plugin's. */
  readonly ignoredAttributes?: readonly string[];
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

/** What each depot, vehicle or stop, or the problem itself, has for an attribute. */
export function valuesOf(
  problem: Problem,
  { name, on }: Pick<AttributeSpec, 'name' | 'on'>,
): unknown[] {
  const owners: readonly { attributes?: Attributes }[] =
    on === 'problem' ? [problem] : problem[`${on}s`];
  return owners.map(({ attributes = {} }) =>
    Object.hasOwn(attributes, name) ? attributes[name] : undefined,
  );
}

export function hasAttribute(problem: Problem, spec: Pick<AttributeSpec, 'name' | 'on'>): boolean {
  return valuesOf(problem, spec).some((value) => value !== undefined);
}
