import { withRoads } from '@polydepot/formats';
import type { Problem } from 'polydepot';
import { expect, it } from 'vitest';
import { type Behaviour, METRES_A_SECOND, roadMetres, startOsrm } from './osrm-stand-in.ts';

function region(size: number): Problem {
  const [depot, ...stops] = Array.from({ length: size }, (_, at) => ({
    id: `p${at}`,
    lat: 43 + at / 1000,
    lon: -5 - ((7 * at) % 13) / 100,
  }));
  return { depots: [depot], vehicles: [{ id: 'van', depot: 'p0' }], stops };
}

function answering(status: number, body: string, times = Infinity): Behaviour {
  return { intercept: (reply, earlier) => earlier < times && !!reply.writeHead(status).end(body) };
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

it("uses the URL's profile", async () => {
  const { url, requests } = await startOsrm();
  await withRoads(region(2), { url: `${url}/table/v1/bike/` });
  expect(requests[0]).toMatch(/^\/table\/v1\/bike\/-5,43;-5.07,43.001\?/);
});

it('tries again after a passing failure', async () => {
  const { url, requests } = await startOsrm(answering(503, '', 1));
  expect((await withRoads(region(2), { url })).problem.matrix?.ids).toEqual(['p0', 'p1']);
  expect(requests).toHaveLength(2);
});

it.for<[string, Behaviour, number]>([
  ['failed 3 times (status 500)', answering(500, ''), 3],
  ['"NoSegment"', answering(400, '{"code": "NoSegment"}'), 1],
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
