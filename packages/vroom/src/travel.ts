import { inputError, showValue } from '@polydepot/core';
import {
  metricOf,
  plainModel,
  type Problem,
  requireAtMost,
  requireMatrixSize,
  SIZE_LIMITS,
} from '@polydepot/mdvrp';
import type { Places } from './places.ts';
import {
  type Carrier,
  HOUR,
  type LonLat,
  type Options,
  type Request,
  type Travel,
} from './request.ts';
import { type Given, type GivenMatrices, type Grid, MAX_VALUE } from './schema.ts';

export const DEFAULT_PROFILE = 'car';

export type Legs = Record<'durations' | 'distances', Grid>;

/** In km/h, for the usual names of profiles that are far slower than a car. */
function speedOf(profile: string): number | undefined {
  if (/foot|walk|hik(e|ing)|pedestrian|wheelchair/i.test(profile)) return 5;
  return /(?<!motor[-_ ]?)(bike|cycl)/i.test(profile) ? 15 : undefined;
}

function atlasOf(points: readonly LonLat[], speed?: number): Problem {
  return {
    depots: points.map(([lon, lat], row) => ({ id: String(row), lon, lat })),
    vehicles: [{ id: 'any', depot: '0' }],
    stops: [],
    units: { distance: 'm', time: 's' },
    metric: { speed },
  };
}

function estimate(points: readonly LonLat[], speed?: number): Legs {
  const { legs } = plainModel(atlasOf(points, speed), () => []).instance;
  const tabulate = (measure: 'distance' | 'travelTime'): Grid =>
    points.map((_, from) => points.map((_, to) => Math.round(legs[measure](from, to))));
  return { durations: tabulate('travelTime'), distances: tabulate('distance') };
}

/** Says which legs are estimates. */
export function describeEstimates({ travel, points = [] }: Request): string[] {
  const { roadFactor, speed } = metricOf(atlasOf(points.slice(0, 1)));
  return Object.entries(travel).flatMap(([profile, { estimated }]) =>
    estimated.length > 0
      ? `The ${estimated.join(' and ')} of ${showValue(profile)} are estimates: ${roadFactor} times the straight line${estimated.includes('durations') ? `, at ${speedOf(profile) ?? speed} km/h` : ''}. Give matrices, or a routing server.`
      : [],
  );
}

function requireSquare(grid: Grid, path: string): void {
  requireMatrixSize(grid.length, path);
  for (const [index, row] of grid.entries()) {
    if (!Array.isArray(row) || row.length !== grid.length) {
      const message = `Found ${showValue(row)}. Give a list of ${grid.length} cells, one for each row.`;
      throw inputError('matrix-size', `${path}[${index}]`, message);
    }
    const bad = row.findIndex((cell: unknown) => typeof cell !== 'number' || cell >>> 0 !== cell);
    if (bad < 0) continue;
    const message = `Found ${showValue(row[bad])}. Give a whole number from 0 to ${MAX_VALUE}.`;
    throw inputError('matrix-cell', `${path}[${index}][${bad}]`, message);
  }
}

/** Only the rows and columns of the places in use. */
function cut(grid: Grid, path: string, places: Places): Grid {
  requireSquare(grid, path);
  const indices = places.requireIndices();
  const beyond = indices.findIndex((index) => index >= grid.length);
  if (beyond < 0) return indices.map((from) => indices.map((to) => grid[from][to]));
  const message = `It is ${indices[beyond]}, but ${path} has ${grid.length} rows, counted from 0. Correct one of them.`;
  throw inputError('out-of-range', `${places.spots[beyond].path}_index`, message);
}

function requireOneCost(vehicles: readonly Carrier[], profile: string, warnings: string[]): void {
  const first = (test: (vehicle: Carrier) => boolean): number =>
    vehicles.findIndex((vehicle) => vehicle.profile === profile && test(vehicle));
  const [timed, metered] = [
    first(({ perHour }) => perHour !== HOUR),
    first(({ perKm }) => perKm > 0),
  ];
  const cause = `the profile ${showValue(profile)} has a matrix of costs`;
  if (timed >= 0) {
    const message = `It cannot be used, since ${cause}. Leave one of them out.`;
    throw inputError('conflict', `vehicles[${timed}].costs.per_hour`, message);
  }
  if (metered >= 0)
    warnings.push(`vehicles[${metered}].costs.per_km has no effect, since ${cause}.`);
}

/** The legs of each profile in use. What the request does not give is estimated. */
export function travelOf(
  { matrices, matrix }: Given,
  options: Options,
  vehicles: readonly Carrier[],
  places: Places,
  warnings: string[],
): Record<string, Travel> {
  requireMatrixSize(places.spots.length);
  if (matrices && matrix) warnings.push('matrix has no effect beside "matrices".');
  const given = new Map<string, GivenMatrices>(
    Object.entries(matrices ?? (matrix ? { [DEFAULT_PROFILE]: { durations: matrix } } : {})),
  );
  const profiles = [...new Set(vehicles.map(({ profile }) => profile))];
  requireAtMost(profiles.length, SIZE_LIMITS.profiles, 'profile', 'vehicles');
  if (given.size === 0) places.refuseIndices();
  if (options.g) places.requirePoints('options.g asks for the roads');
  const bySpeed = new Map<number | undefined, Legs>();
  const travelFor = (profile: string): Travel => {
    const [durations, distances, costs] = (['durations', 'distances', 'costs'] as const).map(
      (key) => {
        const grid = given.get(profile)?.[key];
        return grid && cut(grid, matrices ? `matrices.${profile}.${key}` : 'matrix', places);
      },
    );
    if (distances && !durations) {
      const message = 'This is missing. Give it beside "distances".';
      throw inputError('missing', `matrices.${profile}.durations`, message);
    }
    if (costs) requireOneCost(vehicles, profile, warnings);
    const needsDistances = vehicles.some(
      (each) =>
        each.profile === profile && (each.maxDistance !== undefined || (each.perKm > 0 && !costs)),
    );
    if (durations && (distances || !(needsDistances || options.g)))
      return { durations, distances, costs, estimated: [] };
    const lack = durations ? 'distances, which per_km and max_distance need' : 'durations';
    const need = `the profile ${showValue(profile)} has no matrix of ${lack}`;
    const speed = speedOf(profile);
    const estimates = bySpeed.get(speed) ?? estimate(places.requirePoints(need), speed);
    bySpeed.set(speed, estimates);
    const estimated = durations ? (['distances'] as const) : (['durations', 'distances'] as const);
    return { ...estimates, ...(durations && { durations }), costs, estimated };
  };
  return Object.fromEntries(profiles.map((profile) => [profile, travelFor(profile)]));
}

/** The request with a routing server's legs in place of its estimates. */
export async function withLegs(
  request: Request,
  fetchLegs: (profile: string) => Promise<Legs>,
): Promise<Request> {
  const entries: [string, Travel][] = [];
  for (const [profile, travel] of Object.entries(request.travel)) {
    const legs = travel.estimated.length > 0 ? await fetchLegs(profile) : undefined;
    const fetched = Object.fromEntries(travel.estimated.map((key) => [key, legs?.[key]]));
    entries.push([profile, { ...travel, ...fetched, estimated: [] }]);
  }
  return { ...request, travel: Object.fromEntries(entries) };
}
