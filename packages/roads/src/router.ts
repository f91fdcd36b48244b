import type { Place } from '@polydepot/mdvrp';

/** A row for each origin. `null` is a pair with no route. */
export type Grid = (number | null)[][];
/** Points as `[lon, lat]`. */
export type Line = [number, number][];

export interface RoadTable {
  readonly metres: Grid;
  readonly seconds: Grid;
  /** By place: how many metres it is from the road that its legs start on. `Infinity` if no road is near. */
  readonly snaps: readonly number[];
}

/** Finds the roads for one kind of vehicle. */
export interface Router {
  /** Opens a message about it, as in "The server at http://localhost:5000". */
  readonly name: string;
  /** The legs between all of these places, no two of which share their coordinates. */
  table(places: readonly Place[]): Promise<RoadTable>;
  /** The roads through two or more places, in their order. */
  line(places: readonly Place[]): Promise<Line>;
}

/** What a vehicle's roads depend on. */
export interface Traveller {
  readonly profile?: string;
  /** In metres and tonnes. */
  readonly height?: number;
  readonly grossWeight?: number;
}

/** Routers keep six decimals, and OSRM takes no exponent. */
export function pointOf({ lon = 0, lat = 0 }: Place): string {
  return [lon, lat].map((at) => Number(at.toFixed(6))).join();
}
