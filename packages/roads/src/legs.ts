import { type Convert, converter, DISTANCE, type Family, TIME } from '@polydepot/formats';
import {
  listOf,
  locationOf,
  type Matrix,
  type Place,
  placesOf,
  type Problem,
  type VehicleType,
} from '@polydepot/mdvrp';
import type { Grid, Router, Traveller } from './router.ts';
import { requireRouter, type RoadOptions, routerFor } from './routers.ts';
import { fetchTable } from './table.ts';

/** Stands between a truck's profile and its size, in the name of a matrix for that size. */
const SIZED = ' up to ';

function converted(grid: Grid, family: Family, from: string, to: string): Grid {
  const convert = converter(family, from, to) as Convert;
  return grid.map((row) => row.map((leg) => leg && convert(leg)));
}

/** A map has other roads for each size of truck, so each size is a profile of its own. */
function withSize(type: VehicleType): VehicleType {
  const { profile = 'truck', height, grossWeight } = type;
  const size = [height && `${height} m`, grossWeight && `${grossWeight} t`].filter(Boolean);
  return size.length > 0 && profile === 'truck'
    ? { ...type, profile: profile + SIZED + size.join(' and ') }
    : type;
}

export function travellerOf({ profile, height, grossWeight }: VehicleType): Traveller {
  return { profile: profile?.split(SIZED)[0], height, grossWeight };
}

/** Names the stops that no road joins to a depot, both ways. */
function cutOff(
  { depots, stops }: Problem,
  { ids, duration = [] }: Matrix,
  profile?: string,
): string[] {
  const rows = new Map(ids.map((id, at) => [id, at]));
  const rowOf = (place: Place): number => rows.get(locationOf(place)) ?? 0;
  const isJoined = (from: readonly Place[], to: readonly Place[]): boolean =>
    from.some((one) => to.some((other) => duration[rowOf(one)][rowOf(other)] !== null));
  const lost = stops.filter((stop) => !isJoined(depots, [stop]) || !isJoined([stop], depots));
  const whom = profile === undefined ? '' : ` for the profile "${profile}"`;
  return lost.length > 0
    ? [
        `Cut off from every depot${whom}: ${listOf(lost.map(({ id }) => id))}. No road leads there and back.`,
      ]
    : [];
}

/**
 * Gives a problem with lat,lon road distances and times for each profile. They replace its own matrices;
 * with `keepsProfiles`, not those of its profiles.
 */
export async function withLegsOnRoads(
  problem: Problem,
  options: RoadOptions & { readonly keepsProfiles?: boolean },
): Promise<{ problem: Problem; warnings: string[] }> {
  const rows = new Map<string, Place>();
  for (const place of placesOf(problem))
    if (rows.get(locationOf(place))?.lat === undefined) rows.set(locationOf(place), place);
  const { distance = 'km', time = 'min' } = problem.units ?? {};
  const warnings = new Set<string>();
  const fetchMatrix = async (router: Router, profile?: string): Promise<Matrix> => {
    const table = await fetchTable(router, [...rows.values()], options.maxSnapKm);
    const matrix = {
      ids: [...rows.keys()],
      distance: converted(table.metres, DISTANCE, 'm', distance),
      duration: converted(table.seconds, TIME, 's', time),
    };
    for (const warning of [...table.warnings, ...cutOff(problem, matrix, profile)])
      warnings.add(warning);
    return matrix;
  };

  const vehicles =
    (options.map ?? options.router) ? problem.vehicles.map(withSize) : problem.vehicles;
  const used = new Map(vehicles.map((type) => [type.profile, travellerOf(type)]));
  if (used.size === 0) used.set(undefined, {});
  let { matrix, profiles } = problem;
  for (const [profile, traveller] of used) {
    const router = routerFor(options, traveller);
    if (profile === undefined) {
      if (router) matrix = await fetchMatrix(router);
      else if (!matrix) warnings.add('The legs of vehicles with no profile are estimates.');
    } else if ((router && !options.keepsProfiles) || !Object.hasOwn(profiles ?? {}, profile)) {
      profiles = {
        ...profiles,
        [profile]: await fetchMatrix(requireRouter(options, traveller, 'has no matrix'), profile),
      };
    }
  }
  const units = { ...problem.units, distance, time };
  const map = options.map && { name: options.map.name, sha256: options.map.sha256 };
  return {
    problem: {
      ...problem,
      vehicles,
      ...(matrix && { matrix }),
      ...(profiles && { profiles }),
      map,
      units,
    },
    warnings: [...warnings],
  };
}
