// Days on real maps: what estimates cost once they are driven, and how long the roads take to find.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import type { Plan, Problem } from 'polydepot';
import type { RoadMap } from 'polydepot/roads';
import { importBuilt } from './support/built.ts';
import { flags, polydepot, succeed } from './support/command.ts';
import { main, positive, seedsUpTo, UsageError } from './support/main.ts';
import { fixed, mean, printTable } from './support/report.ts';
import { scratchFolder } from './support/scratch.ts';
import { AREAS, cornersOf, streetDay } from './support/street-day.ts';

const STOPS = 148;
const roads = await importBuilt('roads');
process.env.POLYDEPOT_CACHE = join(scratchFolder(), 'cache');

function saved(problem: Problem): string {
  const path = join(scratchFolder(), 'day.json');
  writeFileSync(path, JSON.stringify(problem));
  return path;
}

function solve(problem: Problem, time: number, seed: number, map?: string): Plan {
  return JSON.parse(
    succeed(
      polydepot(['solve', saved(problem), '--json', ...flags({ time, seed, threads: 1, map })]),
    ),
  ) as Plan;
}

/** Drives the routes on the matrix, from their planned departures: kilometres, late stops, and the worst lateness. */
function drive({ routes }: Plan, { stops, matrix }: Problem): number[] {
  const { ids = [], distance = [], duration = [] } = matrix ?? {};
  const byId = new Map(stops.map((stop) => [stop.id, stop]));
  let kilometres = 0;
  const delays: number[] = [];
  for (const { depot, departure, stops: visits } of routes) {
    let clock = departure;
    const path = [depot, ...visits.map(({ id }) => id), depot].map(String);
    const rows = path.map((id) => ids.indexOf(id));
    for (let at = 1; at < path.length; at++) {
      const { window = [0, Infinity], service = 0 } = byId.get(path[at]) ?? {};
      kilometres += distance[rows[at - 1]][rows[at]] ?? NaN;
      clock = Math.max(clock + (duration[rows[at - 1]][rows[at]] ?? NaN), window[0] ?? 0);
      delays.push(clock - (window[1] ?? Infinity));
      clock += service;
    }
  }
  return [kilometres, delays.filter((delay) => delay > 1e-6).length, Math.max(0, ...delays)];
}

/** Without the places that the edge of the extract cuts off. */
async function drivable(day: Problem, map: RoadMap): Promise<Problem> {
  const { duration = [] } = (await roads.withRoads(day, { map })).problem.matrix ?? {};
  const isJoined = (row: number): boolean =>
    [0, 1].every((depot) => duration[depot][row] !== null && duration[row][depot] !== null);
  return { ...day, stops: day.stops.filter((_, at) => isJoined(at + 2)) };
}

async function comparePlans(
  path: string,
  name: string,
  time: number,
  seeds: number[],
): Promise<string[]> {
  const map = await roads.openMap(path);
  const { minor } = await roads.streetsAround(cornersOf(name), map);
  const days: number[][] = [];
  for (const seed of seeds) {
    const day = await drivable(streetDay(minor, STOPS, seed), map);
    const { problem } = await roads.withRoads(day, { map });
    const [estimated, mapped] = [undefined, path].map((each) => solve(day, time, seed, each));
    days.push([
      day.stops.length,
      estimated.cost,
      ...drive(estimated, problem),
      ...drive(mapped, problem).slice(0, 2),
    ]);
  }
  return [name, ...days[0].map((_, at) => fixed(mean(days.map((day) => day[at])), 0))];
}

/** Seconds of the whole command `convert --map`. Each seed has other places, so the cache knows none of them. */
async function timeMatrices(path: string, seeds: number[]): Promise<string[][]> {
  const { minor } = await roads.streetsAround(
    cornersOf('liechtenstein'),
    await roads.openMap(path),
  );
  const seconds = (day: Problem): number => {
    const run = polydepot([
      'convert',
      saved(day),
      ...flags({ map: path, out: join(scratchFolder(), 'out.json') }),
    ]);
    succeed(run);
    return run.seconds;
  };
  return [200, 1000].map((places) => {
    const runs = seeds.map((seed) => {
      const both = streetDay(minor, 1.05 * places - 2, seed + places);
      return [both.stops.slice(0, places - 2), both.stops.slice(0.05 * places)].map((stops) =>
        seconds({ ...both, stops }),
      );
    });
    return [String(places), ...[0, 1].map((at) => fixed(mean(runs.map((run) => run[at])), 1))];
  });
}

await main(async () => {
  const { values } = parseArgs({
    options: { time: { type: 'string', default: '3' }, seeds: { type: 'string', default: '3' } },
  });
  const folder = process.env.POLYDEPOT_MAPS;
  if (!folder) throw new UsageError('Set POLYDEPOT_MAPS to the folder of extracts.');
  const pathOf = (name: string): string => join(folder, `${name}.osm.pbf`);
  const seeds = seedsUpTo(values.seeds);
  const rows: string[][] = [];
  for (const name of Object.keys(AREAS))
    rows.push(await comparePlans(pathOf(name), name, positive('time', values.time), seeds));
  printTable(
    [
      'Map',
      'Stops',
      'Estimated: km stated',
      'Km driven',
      'Late stops',
      'Worst, min',
      'With the map: km',
      'Late stops',
    ],
    rows,
  );
  printTable(
    ['Places', 'First day, s', 'With 5 % new, s'],
    await timeMatrices(pathOf('liechtenstein'), seeds),
  );
});
