import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Problem, solve, type VehicleType } from 'polydepot';
import { readProblem } from 'polydepot/formats';
import {
  openMap,
  type RoadMap,
  type Router,
  streetsAround,
  withGeometry,
  withRoads,
} from 'polydepot/roads';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { needsValhalla } from './valhalla.ts';
import { located, POINTS, townFile } from './town.ts';

type Name = keyof typeof POINTS;

const cacheFolder = mkdtempSync(join(tmpdir(), 'polydepot-maps-'));
afterAll(() => rmSync(cacheFolder, { recursive: true }));

function saved(name: string, content: Uint8Array | string) {
  writeFileSync(join(cacheFolder, name), content);
  return join(cacheFolder, name);
}

function day(names: Name[], vehicle: Partial<VehicleType> = {}): Problem {
  return {
    units: { distance: 'm', time: 's' },
    depots: [{ id: 'A', ...located(POINTS.A) }],
    vehicles: [{ id: 'van', depot: 'A', ...vehicle }],
    stops: names.map((id) => ({ id, ...located(POINTS[id]) })),
  };
}

describe.skipIf(needsValhalla)('a map', () => {
  let map: RoadMap;
  beforeAll(async () => {
    const path = saved('town.osm.pbf', townFile());
    const both = await Promise.all([0, 1].map(() => openMap(path, { cacheFolder })));
    expect(both[1]).toEqual(both[0]);
    [map] = both;
  });

  /** In metres, to the nearest 50. */
  async function legs(names: Name[], vehicle?: Partial<VehicleType>, on = map) {
    const { problem } = await withRoads(day(names, vehicle), { map: on });
    const { ids, distance } = Object.values(problem.profiles ?? {})[0] ?? problem.matrix;
    return (from: Name, to: Name) => {
      const leg = distance![ids.indexOf(from)][ids.indexOf(to)];
      return leg && 50 * Math.round(leg / 50);
    };
  }

  test('keeps to a one-way street, and does not turn off a bridge', async () => {
    const leg = await legs(['B', 'F']);
    expect([leg('A', 'B'), leg('B', 'A')]).toEqual([1000, 2000]);
    expect([leg('A', 'F'), leg('F', 'B'), leg('B', 'F')]).toEqual([1750, 2750, 3750]);
  });

  test('lets a walker go against the traffic, and takes longer by bike than by car', async () => {
    expect((await legs(['B'], { profile: 'foot' }))('B', 'A')).toBe(1000);
    const seconds = [];
    for (const profile of ['car', 'bike', 'foot']) {
      const { problem } = await withRoads(day(['B'], { profile }), { map });
      seconds.push(problem.profiles![profile].duration![0][1]!);
    }
    expect(seconds).toEqual(seconds.toSorted((a, b) => a - b));
    expect(seconds[2]).toBeCloseTo(3600 / 5.1, -2);
  });

  test.each([
    [{ height: 2.8, grossWeight: 7 }, 1000, 1000],
    [{ height: 3.8, grossWeight: 7 }, 2600, 1000],
    [{ profile: 'truck', height: 2.8, grossWeight: 12 }, 1000, 2200],
  ])('sends a truck of %j round what it may not pass', async (truck, low, weak) => {
    const leg = await legs(['B', 'C', 'G', 'H'], truck);
    expect([leg('B', 'G'), leg('C', 'H')]).toEqual([low, weak]);
  });

  test('does not send a truck to a stop on a road that it is too high for', async () => {
    const problem = {
      ...day([], { height: 3.8 }),
      stops: [{ id: 'underpass', ...located([1500, 0]) }],
    };
    expect((await withRoads(problem, { map })).warnings).toEqual([
      expect.stringMatching(/^Cut off.*"underpass"/),
    ]);
  });

  test('names a stop on an island, and leaves it out', async () => {
    const { problem, warnings } = await withRoads(day(['B', 'island']), { map });
    expect(warnings).toEqual([expect.stringContaining('Cut off from every depot: "island"')]);
    const plan = await solve(problem, { iterations: 10 });
    expect(plan.unassigned.map(({ id }) => id)).toEqual(['island']);
    expect(plan.cost).toBeCloseTo(3000, -2);
  });

  test("puts its streets into the library's report", async () => {
    const { problem } = await withRoads(day(['B', 'F']), { map });
    const streets = await streetsAround(problem, map);
    // Only the build has the page's code.
    const { writeReport } = await import(join(import.meta.dirname, '../../dist/report.js'));
    const page = await writeReport(await solve(problem, { iterations: 1 }), problem, { streets });
    expect(page).toContain(JSON.stringify([...streets.main, ...streets.minor][0]));
  });

  test('refuses a place that is off the map, or further from a road than allowed', async () => {
    const withStop = (stop: object) => ({ ...day([]), stops: [{ id: 'farm', ...stop }] });
    await expect(withRoads(withStop({ lat: 40, lon: -3 }), { map })).rejects.toThrow(
      /"farm".*off the map/,
    );
    const far = withStop(located([1000, 3500]));
    await expect(withRoads(far, { map, maxSnapKm: 1 })).rejects.toThrow(
      /"farm" is 2.0 km.*--max-snap/,
    );
    expect((await withRoads(far, { map })).warnings[0]).toMatch(/"farm" was snapped (199|200)\d m/);
  });

  test('gives the same legs from the cache, whichever places it has seen together', async () => {
    const all: Name[] = ['B', 'C', 'D', 'E', 'F', 'G', 'H'];
    const vehicle = { profile: 'truck', height: 2 };
    const fresh = await withRoads(day(all, vehicle), { map, keepsLegs: false });
    await withRoads(day(all.slice(0, 3), vehicle), { map });
    await withRoads(day(all.slice(2, 6), vehicle), { map });
    expect(await withRoads(day(all, vehicle), { map })).toEqual(fresh);
    let searches = 0;
    expect(await withRoads(day(all, vehicle), { map, onProgress: () => searches++ })).toEqual(
      fresh,
    );
    expect(searches).toBe(0);
  });

  test('draws a route along its roads', async () => {
    const { problem } = await withRoads(day(['B']), { map });
    const plan = await withGeometry(await solve(problem, { iterations: 1 }), problem, { map });
    const corners = (['A', 'B', 'C', 'D', 'A'] as const).map((name) => located(POINTS[name]));
    expect(plan.routes[0].geometry).toEqual(
      corners.map(({ lat, lon }) => [expect.closeTo(lon, 4), expect.closeTo(lat, 4)]),
    );
  });

  test('is built anew once its file has changed, and leaves nothing of a build that was stopped', async () => {
    const path = saved('town.osm.pbf', townFile({ isOneWay: false }));
    const stopper = new AbortController();
    const onProgress = (share: number) => share > 0 && stopper.abort();
    await expect(
      openMap(path, { cacheFolder, signal: stopper.signal, onProgress }),
    ).rejects.toThrow();
    expect(readdirSync(join(cacheFolder, 'maps'))).toHaveLength(1);
    const changed = await openMap(path, { cacheFolder });
    expect((await legs(['B'], {}, changed))('B', 'A')).toBe(1000);
  });

  test.each([
    ['a spreadsheet', () => 'id,lat,lon', 'not a map'],
    ['an empty file', () => '', 'not a map'],
    ['a download that was cut short', () => townFile().subarray(0, 900), 'download it again'],
    ['a map without roads', () => townFile({ highway: 'proposed' }), 'roads'],
  ])('refuses %s', async (_, content, message) => {
    await expect(openMap(saved('bad.osm.pbf', content()), { cacheFolder })).rejects.toThrow(
      message,
    );
  });
});

test('a router of your own is asked once for each point', async () => {
  const asked: number[] = [];
  const router: Router = {
    name: 'The ferry',
    table(places) {
      asked.push(places.length);
      const grid = places.map(() => places.map(() => 700));
      return Promise.resolve({ metres: grid, seconds: grid, snaps: places.map(() => 0) });
    },
    line: () => Promise.resolve([]),
  };
  const given = day(['B']);
  const twins = { ...given, stops: [given.stops[0], { ...given.stops[0], id: 'next door' }] };
  const { problem } = await withRoads(twins, { router: () => router });
  expect(asked).toEqual([2]);
  expect((await solve(problem, { iterations: 10 })).cost).toBe(1400);
});

test.each([
  ['Height,Gross weight', '3.8,12', 3.8, 12],
  ['Height,GVW', '380,7500', 3.8, 7.5],
  ['Vehicle height (ft),GVWR (lb)', '12.5,26000', 3.81, 11.793],
  ['Height,Gross weight', '3800 mm,3.5 t', 3.8, 3.5],
])("reads a truck's size from %s: %s", async (headers, cells, height, grossWeight) => {
  const { problem } = await readProblem('id,type,lat,lon\nA,depot,47,9\nB,stop,47.1,9\n', {
    vehicles: { name: 'fleet.csv', content: `id,depot,${headers}\nlorry,A,${cells}\n` },
  });
  expect(problem.vehicles[0]).toMatchObject({ height, grossWeight });
});
