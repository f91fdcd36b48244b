import { mkdirSync, readdirSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { decode } from '@googlemaps/polyline-codec';
import { expect } from 'vitest';
import { BAKERY, expectRefusal, test } from '../cli/sandbox.ts';
import { roadThrough, startOsrm } from '../roads/osrm-stand-in.ts';
import { onLine } from './answer.ts';

const MAPPED = {
  vehicles: [{ id: 4, start: [2, 48], profile: 'bike' }],
  jobs: [{ id: 1, location: [2.5, 48.25] }],
  options: { g: true },
};

test("solves a request with no plugin, from its steps, and writes VROOM's response", async ({
  box,
}) => {
  const request = onLine({}, {}, {});
  request.vehicles.push({ ...request.vehicles[0], id: 2, steps: [{ type: 'job', id: 1 }] });
  box.write('request.json', request);
  const printed = await box.solve(
    'request.json',
    '--format',
    'vroom',
    '--iterations',
    '0',
    '--out',
    'out.json',
  );
  expect(printed).toMatchObject({ code: 0, summary: { cost: 400 }, routes: [{ vehicle: 2 }] });
  expect(JSON.parse(box.read('out.json'))).toEqual(printed);
});

test('refuses before it solves: a response to another problem, and geometry with no server', async ({
  box,
}) => {
  box.write('request.json', MAPPED);
  expectRefusal(
    await box.run('solve', BAKERY, '--format', 'vroom', '--time', '600'),
    'only for a VROOM',
  );
  expectRefusal(await box.run('solve', 'request.json'), 'options.g');
});

test("takes a profile's legs and geometry from its server, and deletes old replies", async ({
  box,
}) => {
  const { url } = await startOsrm();
  const [folder, old] = [join(box.folder, 'cache/osrm'), `${'0'.repeat(64)}.json`];
  mkdirSync(folder, { recursive: true });
  box.write(`cache/osrm/${old}`, '{}');
  utimesSync(join(folder, old), 0, Date.now() / 1000 - 31 * 86_400);
  box.env = { ...process.env, POLYDEPOT_CACHE: join(box.folder, 'cache') };
  box.write('request.json', MAPPED);
  const flags = ['--osrm', `bike=${url}`, '--format', 'vroom', '--iterations', '0', '--json'];
  const { stdout, stderr } = await box.run('solve', 'request.json', ...flags);
  const [route] = JSON.parse(stdout).routes;
  expect(route).toMatchObject({ distance: 70_000, duration: 3500 });
  expect(decode(route.geometry).map(([lat, lon]) => [lon, lat])).toEqual(
    roadThrough([
      [2, 48],
      [2.5, 48.25],
    ]),
  );
  expect(stdout + stderr).not.toContain('estimates');
  expect(readdirSync(folder)).toHaveLength(2);
  expect(readdirSync(folder)).not.toContain(old);
});

test('draws roads in GeoJSON, and keeps the plan if the server has none', async ({ box }) => {
  box.env = { ...process.env, POLYDEPOT_CACHE: join(box.folder, 'cache') };
  box.write('p.json', {
    depots: [{ id: 'yard', lon: 2, lat: 48 }],
    vehicles: [{ id: 'cargo', depot: 'yard', profile: 'bike', end: null }],
    stops: [{ id: 'a', lon: 2.5, lat: 48.25 }],
  });
  const lineFrom = async ({ url }) => {
    await box.solve('p.json', '--osrm', `bike=${url}`, '--iterations', '0', '--out', 'p.geojson');
    return JSON.parse(box.read('p.geojson')).features[0].geometry.coordinates.join(' ');
  };
  expect(await lineFrom(await startOsrm())).toBe('2,48 2.5,48 2.5,48.25');
  const tablesOnly = await startOsrm({
    intercept: (reply, earlier) => earlier > 0 && !!reply.writeHead(404).end(),
  });
  expect(await lineFrom(tablesOnly)).toBe('2,48 2.5,48.25');
});

test("checks a response in plan mode, and lists VROOM's violations", async ({ box }) => {
  const request = onLine(
    { capacity: [1] },
    { delivery: [1] },
    { delivery: [0], time_windows: [[0, 9000]] },
  );
  box.write('request.json', request);
  const response = await box.solve('request.json', '--format', 'vroom', '--iterations', '50');
  const check = async (given: object) => {
    box.write('response.json', given);
    return box.run('check', 'request.json', 'response.json');
  };
  expect((await check(response)).stdout).toMatch(/^Valid plan, cost 400\./);
  const partial = await check({
    code: 0,
    routes: [{ vehicle: 1, steps: [{ type: 'job', id: 1 }] }],
  });
  expect([partial.code, partial.stdout.split('\n')[1]]).toEqual([3, '  job 2']);
  expectRefusal(await check({ code: 0, routes: [{ vehicle: 9, steps: [] }] }), 'routes[0].vehicle');

  request.jobs[1] = { ...request.jobs[1], delivery: [1], time_windows: [[0, 150]] };
  request.vehicles[0].time_window = [0, 9000];
  box.write('request.json', request);
  const { code, stdout } = await check(response);
  expect(code).toBe(1);
  expect(stdout).toContain('vehicle 1, start: load');
  expect(stdout).toMatch(/: (delay|lead_time) of 50 s/);
});
