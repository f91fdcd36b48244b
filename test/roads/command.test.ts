import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { check, solve } from 'polydepot';
import { openMap, streetsAround, withRoads } from 'polydepot/roads';
import { afterAll, describe, expect } from 'vitest';
import { AREAS, cornersOf, streetDay } from '../../benchmarks/support/street-day.ts';
import { expectRefusal, type Sandbox } from '../cli/sandbox.ts';
import { pictureOf, test } from '../report/fixture.ts';
import { located, POINTS, townFile } from './town.ts';
import { needsValhalla } from './valhalla.ts';

const cacheFolder = mkdtempSync(join(tmpdir(), 'polydepot-maps-'));
afterAll(() => rmSync(cacheFolder, { recursive: true }));

const MAP = ['--map', 'town.osm.pbf'];

function prepare(box: Sandbox) {
  const row = (id: keyof typeof POINTS) =>
    [id, id === 'A' ? 'depot' : 'stop', ...Object.values(located(POINTS[id]))].join();
  box.env = { ...process.env, POLYDEPOT_CACHE: cacheFolder };
  box.write('day.csv', ['id,type,lat,lon', row('A'), row('B'), row('F')].join('\n'));
  writeFileSync(join(box.folder, 'town.osm.pbf'), townFile());
}

describe.skipIf(needsValhalla)('--map', () => {
  test('plans on the roads, and check asks for the same map', async ({ box }) => {
    prepare(box);
    const plan = await box.solve('day.csv', ...MAP, '--iterations', '20', '--out', 'plan.json');
    // A to B is 1 km, B to F 3.75 km round the one-way street and over the bridge, and F to A 1.75 km.
    expect(plan.cost).toBeCloseTo(6.5, 1);
    expect(plan.run.map?.name).toBe('town.osm.pbf');
    expect((await box.run('check', 'day.csv', 'plan.json', ...MAP)).code).toBe(0);
    expectRefusal(await box.run('check', 'day.csv', 'plan.json'), 'made on the map "town.osm.pbf"');
    await box.run('convert', 'day.csv', ...MAP, '--out', 'day.json');
    expect((await box.run('check', 'day.json', 'plan.json')).code).toBe(0);
    expectRefusal(await box.run('solve', 'day.csv', '--map', 'day.json'), 'not a map');
  });

  test('speaks of estimates only where they are used, and of the map where it is missing', async ({
    box,
  }) => {
    prepare(box);
    const island = ['island', 'stop', ...Object.values(located(POINTS.island))].join();
    box.write('day.csv', `${box.read('day.csv')}\n${island}`);
    box.write('bikes.csv', 'id,depot,profile\nA,A,bike');
    const flags = ['day.csv', '--iterations', '1'];
    const outs = ['--out', 'plan.json', '--out', 'routes.csv'];
    const { stdout } = await box.run('solve', ...flags, '--vehicles', 'bikes.csv', ...MAP, ...outs);
    expect(stdout).toContain('Partial plan');
    expect(stdout).not.toContain('estimates');
    expectRefusal(await box.run('solve', ...flags, '--vehicles', 'bikes.csv'), '--map');
    expectRefusal(await box.run('check', 'day.csv', 'plan.json'), 'made on the map');
    expect((await box.run('check', 'day.csv', 'routes.csv')).stdout).toContain('are estimates');
    const { stderr } = await box.run('solve', ...flags, '--initial', 'plan.json');
    expect(stderr).toContain('made on the map "town.osm.pbf"');
  });

  test('puts the streets into the report, which fetches nothing', async ({ box, open }) => {
    prepare(box);
    await box.solve('day.csv', ...MAP, '--iterations', '20', '--out', 'plan.html');
    const bare = box.read('plan.html').replace(/"minor":\[.*?"\]/, '"minor":[]');
    box.write('bare.html', bare);
    const [{ page, blocked }, without] = await Promise.all(
      ['plan.html', 'bare.html'].map((name) => open(join(box.folder, name))),
    );
    await page.getByRole('link', { name: 'Streets © OpenStreetMap contributors' }).waitFor();
    expect(await pictureOf(page)).not.toEqual(await pictureOf(without.page));
    expect(blocked).toEqual([]);
  });

  test('serves requests on the roads', async ({ box }) => {
    prepare(box);
    const { child, result } = box.start('serve', '--port', '0', '--workers', '1', ...MAP);
    const url = await new Promise<string>((resolve) => {
      for (const stream of [child.stdout, child.stderr])
        stream.on('data', (text: string) => /http:\/\/[\d.]+:\d+/.exec(text)?.forEach(resolve));
    });
    const [A, B] = [POINTS.A, POINTS.B].map(located).map(({ lat, lon }) => [lon, lat]);
    const request = {
      vehicles: [{ id: 1, start: A, end: A }],
      jobs: [{ id: 1, location: B }],
      options: { g: true },
    };
    const reply = await fetch(url, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(request),
    });
    const { routes } = await reply.json().finally(() => child.kill());
    await result;
    expect(routes[0].distance).toBeCloseTo(3000, -2);
    expect(routes[0].geometry).toBeTypeOf('string');
  });

  test.for(Object.keys(AREAS))('a day on %s is complete and on time', async (name, { skip }) => {
    const path = join(process.env.POLYDEPOT_MAPS ?? '', `${name}.osm.pbf`);
    skip(!existsSync(path), 'set POLYDEPOT_MAPS to the folder of extracts');
    const map = await openMap(path, { cacheFolder });
    const { main } = await streetsAround(cornersOf(name), map);
    const { problem, warnings } = await withRoads(streetDay(main, 30, 1), { map });
    const plan = await solve(problem, { iterations: 300 });
    // An extract cuts off a few roads at its edge.
    const missing = plan.unassigned.filter(({ id }) => !warnings.join().includes(`"${id}"`));
    expect({ missing, faults: (await check(problem, plan)).faults }).toEqual({
      missing: [],
      faults: [],
    });
    expect(plan.unassigned.length).toBeLessThan(4);
  });
});
