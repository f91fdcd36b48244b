import { withGeometry, withRoads } from '@polydepot/roads';
import { type Problem, solve } from 'polydepot';
import { expect, it } from 'vitest';
import {
  type Behaviour,
  METRES_A_SECOND,
  roadMetres,
  roadThrough,
  startOsrm,
} from './osrm-stand-in.ts';

function region(size: number): Problem {
  const [depot, ...stops] = Array.from({ length: size }, (_, at) => ({
    id: `p${at}`,
    lat: 43 + at / 1000,
    lon: -5 - ((7 * at) % 13) / 100,
  }));
  return { depots: [depot], vehicles: [{ id: 'van', depot: 'p0' }], stops };
}

function answering(status: number, body: string, times = Infinity, headers = {}): Behaviour {
  return {
    intercept: (reply, earlier) => earlier < times && !!reply.writeHead(status, headers).end(body),
  };
}

it.for([
  [1, 100, 1],
  [101, 100, 4],
  [9, 4, 11],
])('puts %i places together from tiles of at most %i a side', async ([size, side, asked]) => {
  const { url, requests } = await startOsrm({ side });
  const given = region(size);
  const { problem, warnings } = await withRoads(given, { url });
  const points = [...given.depots, ...given.stops].map(({ lon, lat }) => [lon!, lat!] as const);
  const metres = points.map((from) => points.map((to) => Math.abs(roadMetres(from, to))));
  expect(problem.matrix).toMatchObject({
    distance: metres.map((row) => row.map((leg) => leg / 1000)),
    duration: metres.map((row) => row.map((leg) => leg / METRES_A_SECOND / 60)),
  });
  expect([problem.units, warnings]).toEqual([{ distance: 'km', time: 'min' }, []]);
  expect(requests).toHaveLength(asked);
});

it('keeps a null as no road, raises a negative leg to 0, and keeps the units', async () => {
  const { url } = await startOsrm({ metres: ([, from], [, to]) => (from < to ? null : -0.4) });
  const units = { distance: 'm', time: 's' } as const;
  const { problem } = await withRoads({ ...region(2), units }, { url });
  const rows = [
    [0, null],
    [0, 0],
  ];
  expect(problem).toMatchObject({ units, matrix: { distance: rows, duration: rows } });
});

it('warns of a long snap, and reports progress', async () => {
  const { url } = await startOsrm({ side: 2, snap: ([, lat]) => (lat === 43.002 ? 4200 : 10) });
  const shares: number[] = [];
  const { warnings } = await withRoads(region(4), { url, onProgress: (at) => shares.push(at) });
  expect(warnings).toEqual([expect.stringContaining('"p2" was snapped 4200 m')]);
  expect(shares.slice(-3)).toEqual([0.25, 0.5, 0.75]);
});

it('asks for nothing that the cache has, and passes over a damaged entry', async () => {
  const { url, requests } = await startOsrm({ side: 2 });
  const cache = new Map<string, string>();
  const first = await withRoads(region(4), { url, cache });
  const asked = requests.length;
  expect(await withRoads(region(4), { url, cache })).toEqual(first);
  expect(requests).toHaveLength(asked);
  cache.set([...cache.keys()].at(-1)!, '{"durations": [[');
  expect(await withRoads(region(4), { url, cache })).toEqual(first);
  expect(requests).toHaveLength(asked + 1);
});

it("keeps the URL's path, for a gateway", async () => {
  const { url, requests } = await startOsrm();
  await withRoads(region(2), { url: `${url}/table/v1/bike/` });
  expect(requests[0]).toMatch(/^\/table\/v1\/bike\/-5,43;-5.07,43.001\?/);
});

it('reaches a server on a port that fetch blocks', async () => {
  const { url } = await startOsrm({}, 6566);
  expect((await withRoads(region(2), { url })).problem.matrix?.ids).toEqual(['p0', 'p1']);
});

it('gives up on a reply that stops halfway', async () => {
  const { url } = await startOsrm({ intercept: (reply) => (reply.write('{'), true) });
  const waiting = withRoads(region(2), { url, timeoutSeconds: 0.05 });
  await expect(waiting).rejects.toThrow('failed 3 times (no answer in 0.05 s)');
});

it('tries again after a passing failure', async () => {
  const { url, requests } = await startOsrm(answering(503, '', 1));
  expect((await withRoads(region(2), { url })).problem.matrix?.ids).toEqual(['p0', 'p1']);
  expect(requests).toHaveLength(2);
});

it.for<[string, Behaviour, number]>([
  ['failed 3 times (status 500)', answering(500, ''), 3],
  ['"InvalidValue"', answering(400, '{"code": "InvalidValue"}'), 1],
  ['refused access (status 401)', answering(401, ''), 1],
  ['asked (status 429). Try again later', answering(429, ''), 3],
  ['Try again in 3600 s', answering(429, '', 1, { 'retry-after': '3600' }), 1],
  ['not available', answering(503, '', 1, { 'retry-after': 'Fri, 01 Jan 2100 00:00:00 GMT' }), 1],
  ['gave -500 m from "p0" to "p1"', { metres: () => -500 }, 1],
  ['status 200', answering(200, '<html>'), 1],
  ['full table', answering(200, '{"code": "Ok", "durations": [[0]], "distances": [[0]]}'), 1],
  ['status 302', answering(302, ''), 1],
])('gives up with %s', async ([words, behaviour, asked]) => {
  const { url, requests } = await startOsrm(behaviour);
  await expect(withRoads(region(2), { url })).rejects.toThrow(words);
  expect(requests).toHaveLength(asked);
});

it('gives up on a server that never answers, or at once when aborted', async () => {
  const { url } = await startOsrm({ intercept: () => true });
  const waiting = withRoads(region(2), { url, timeoutSeconds: 0.05 });
  await expect(waiting).rejects.toThrow('failed 3 times (no answer in 0.05 s)');
  const aborted = withRoads(region(2), { url, signal: AbortSignal.abort() });
  await expect(aborted).rejects.toMatchObject({ name: 'AbortError' });
});

it('asks for nothing unless every place has lat,lon', async () => {
  const { url, requests } = await startOsrm();
  await expect(withRoads({ ...region(1), stops: [{ id: 'a' }] }, { url })).rejects.toThrow('"a"');
  expect(requests).toEqual([]);
});

it('keeps the warning of a snap that only an earlier tile had', async () => {
  const { url } = await startOsrm({
    side: 2,
    snap: ([, lat], among) => (lat === 43 && among === 2 ? 900 : 1),
  });
  const { warnings } = await withRoads(region(4), { url });
  expect(warnings).toEqual([expect.stringContaining('"p0" was snapped 900 m')]);
});

it('refuses a place far off the map, unless the limit is raised', async () => {
  const { url } = await startOsrm({ snap: ([, lat]) => (lat === 43.001 ? 1e6 : 1) });
  await expect(withRoads(region(3), { url })).rejects.toThrow(/"p1" is 1000.0 km.*--max-snap/);
  expect((await withRoads(region(3), { url, maxSnapKm: 1001 })).warnings).toHaveLength(1);
});

it.for([false, true])('names the place that has no segment (vague server: %s)', async (vague) => {
  const { url } = await startOsrm({ vague, snap: ([, lat]) => (lat === 43.005 ? Infinity : 1) });
  await expect(withRoads(region(9), { url })).rejects.toThrow(/"p5".*NoSegment/);
});

it('waits as long as Retry-After says', async () => {
  const heard: number[] = [];
  const { intercept } = answering(429, '', 1, { 'retry-after': '1' });
  const { url } = await startOsrm({
    intercept: (...given) => heard.push(Date.now()) > 0 && intercept!(...given),
  });
  await withRoads(region(2), { url });
  expect(heard[1] - heard[0]).toBeGreaterThan(900);
});

it("keeps no coordinates in a table's cached reply", async () => {
  const cache = new Map<string, string>();
  await withRoads(region(3), { url: (await startOsrm()).url, cache });
  expect([...cache.values()]).toEqual([expect.not.stringContaining('43.001')]);
});

it('asks each profile of its own server, once for each location', async () => {
  const [car, bike] = [await startOsrm(), await startOsrm({ metres: () => 7000 })];
  const { depots, stops, vehicles } = region(2);
  const given = {
    depots,
    stops: [stops[0], { ...stops[0], id: 'twin', location: 'p1' }],
    vehicles: [...vehicles, { id: 'cargo', depot: 'p0', profile: 'bike' }],
  };
  const { problem } = await withRoads(given, { url: car.url, profiles: { bike: bike.url } });
  expect(problem.matrix).toMatchObject({
    ids: ['p0', 'p1'],
    distance: [
      [0, 5.72],
      [5.71, 0],
    ],
  });
  expect(problem.profiles?.bike.distance).toEqual([
    [0, 7],
    [7, 0],
  ]);
  await expect(withRoads(given, { url: car.url })).rejects.toThrow('--osrm bike=URL');
});

it.for([100, 3])("joins a route's roads from requests of at most %i places", async (side) => {
  const problem = region(9);
  const plan = await solve(problem, { iterations: 10 });
  const { routes } = await withGeometry(plan, problem, { url: (await startOsrm({ side })).url });
  const places = [...problem.depots, ...problem.stops];
  const ids = ['p0', ...plan.routes[0].stops.map(({ id }) => id), 'p0'];
  const points = ids
    .map((id) => places[Number(id.slice(1))])
    .map(({ lon, lat }) => [lon!, lat!] as const);
  expect(routes[0].geometry).toEqual(
    roadThrough(points).map((at) => at.map((x) => expect.closeTo(x, 6))),
  );
});
