import { locationOf, type Matrix, type Place, placesOf, type Problem } from '@polydepot/mdvrp';
import { type Convert, converter, DISTANCE, type Family, TIME } from '../text/units.ts';
import { requireServer, type RoadOptions, serverFor } from './profiles.ts';
import type { OsrmServer } from './server.ts';
import { fetchTable, type Grid } from './table.ts';

function converted(grid: Grid, family: Family, from: string, to: string): Grid {
  const convert = converter(family, from, to) as Convert;
  return grid.map((row) => row.map((leg) => leg && convert(leg)));
}

/**
 * Gives a problem with lat,lon road distances and times, from an OSRM server for each profile.
 * They replace its own matrices; with `keepsProfiles`, not those of its profiles.
 */
export async function withRoads(
  problem: Problem,
  options: RoadOptions & { readonly keepsProfiles?: boolean },
): Promise<{ problem: Problem; warnings: string[] }> {
  const rows = new Map<string, Place>();
  for (const place of placesOf(problem))
    if (rows.get(locationOf(place))?.lat === undefined) rows.set(locationOf(place), place);
  const { distance = 'km', time = 'min' } = problem.units ?? {};
  const warnings = new Set<string>();
  const fetchMatrix = async (server: OsrmServer): Promise<Matrix> => {
    const table = await fetchTable(server, [...rows.values()], options);
    for (const warning of table.warnings) warnings.add(warning);
    return {
      ids: [...rows.keys()],
      distance: converted(table.metres, DISTANCE, 'm', distance),
      duration: converted(table.seconds, TIME, 's', time),
    };
  };
  const used = new Set(problem.vehicles.map(({ profile }) => profile));
  if (used.size === 0) used.add(undefined);
  let { matrix, profiles } = problem;
  for (const profile of used) {
    const server = serverFor(options, profile);
    if (profile === undefined) {
      if (server) matrix = await fetchMatrix(server);
      else if (!matrix) warnings.add('The legs of vehicles with no profile are estimates.');
    } else if ((server && !options.keepsProfiles) || !Object.hasOwn(profiles ?? {}, profile)) {
      const own = await fetchMatrix(requireServer(options, profile, 'has no matrix'));
      profiles = { ...profiles, [profile]: own };
    }
  }
  const units = { ...problem.units, distance, time };
  return {
    problem: { ...problem, ...(matrix && { matrix }), ...(profiles && { profiles }), units },
    warnings: [...warnings],
  };
}
