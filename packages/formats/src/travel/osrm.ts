import { inputError } from '@polydepot/core';
import { placesOf, type Problem, SIZE_LIMITS } from '@polydepot/mdvrp';
import { converter, DISTANCE, type Family, TIME } from '../text/units.ts';
import { OsrmServer, type ServerOptions } from './osrm-server.ts';

export interface RoadOptions extends ServerOptions {
  /** The share of the legs that have arrived. */
  readonly onProgress?: (fraction: number) => void;
}

/** By default a server takes 10,000 legs at a time. */
const TILE_SIDE = 100;
const LONG_SNAP_METRES = 500;
const SNAPS_SHOWN = 10;

type Grid = (number | null)[][];

interface Roads {
  readonly metres: Grid;
  readonly seconds: Grid;
  /** How far each point is from the road on which its legs start. */
  readonly snaps: number[];
}

/** `undefined` if the server refuses tiles of this size. */
async function fetchTiles(
  server: OsrmServer,
  points: readonly string[],
  side: number,
  onProgress: RoadOptions['onProgress'],
): Promise<Roads | undefined> {
  const roads: Roads = { metres: points.map(() => []), seconds: points.map(() => []), snaps: [] };
  const perSide = Math.ceil(points.length / side);
  for (let index = 0; index < perSide * perSide; index++) {
    onProgress?.(index / (perSide * perSide));
    const [top, left] = [side * Math.floor(index / perSide), side * (index % perSide)];
    const tile = await server.table(points.slice(top, top + side), points.slice(left, left + side));
    if (!tile) return undefined;
    tile.distances.forEach((row, at) => {
      roads.metres[top + at].push(...row);
      roads.seconds[top + at].push(...tile.durations[at]);
      roads.snaps[top + at] = tile.sources?.[at]?.distance ?? 0;
    });
  }
  return roads;
}

function pointsOf(problem: Problem): string[] {
  const places = placesOf(problem);
  const unplaced = places.find(({ lat }) => lat === undefined);
  if (unplaced) {
    const message = `Roads need lat,lon for every place, and "${unplaced.id}" has none.`;
    throw inputError('missing-location', '--osrm', message);
  }
  if (places.length > SIZE_LIMITS.roadPlaces) {
    const message = `There are ${places.length} places, and roads are fetched for at most ${SIZE_LIMITS.roadPlaces}. Split the problem, or use estimates.`;
    throw inputError('too-large', '--osrm', message);
  }
  // OSRM keeps six decimals, and takes no exponent.
  return places.map(({ lon = 0, lat = 0 }) => [lon, lat].map((at) => Number(at.toFixed(6))).join());
}

/** Gives a problem with lat,lon a matrix of road distances and times from an OSRM server. */
export async function withRoads(
  problem: Problem,
  options: RoadOptions,
): Promise<{ problem: Problem; warnings: string[] }> {
  const server = new OsrmServer(options);
  const all = pointsOf(problem);
  const points = [...new Set(all)];
  let roads: Roads | undefined;
  for (let side = Math.min(TILE_SIDE, points.length); !roads; side = Math.ceil(side / 2))
    roads = await fetchTiles(server, points, side, options.onProgress);
  const { metres, seconds, snaps } = roads;

  const rows = all.map((point) => points.indexOf(point));
  const units = { ...problem.units };
  const matrixOf = (grid: Grid, family: Family, from: string, to: string): Grid => {
    const convert = converter(family, from, to) as (amount: number) => number;
    // A short leg may come back just below 0.
    const leg = (value: number | null): number | null => value && convert(Math.max(0, value));
    return rows.map((row) => rows.map((column) => (row === column ? 0 : leg(grid[row][column]))));
  };
  const ids = placesOf(problem).map(({ id }) => id);
  const matrix = {
    ids,
    distance: matrixOf(metres, DISTANCE, 'm', (units.distance ??= 'km')),
    duration: matrixOf(seconds, TIME, 's', (units.time ??= 'min')),
  };
  const far = [...ids.keys()].filter((place) => snaps[rows[place]] > LONG_SNAP_METRES);
  const warnings = far
    .slice(0, SNAPS_SHOWN)
    .map(
      (place) =>
        `"${ids[place]}" was snapped ${Math.round(snaps[rows[place]])} m to the nearest road. Check its coordinates, and that the server's map covers it.`,
    );
  if (far.length > SNAPS_SHOWN) warnings.push(`So were ${far.length - SNAPS_SHOWN} more places.`);
  return { problem: { ...problem, matrix, units }, warnings };
}
