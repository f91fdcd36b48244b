import { rmSync } from 'node:fs';
import { deflateSync, gzipSync } from 'node:zlib';
import { check, solve } from 'polydepot';
import { generateProblem } from 'polydepot/mdvrp';
import { afterAll, beforeAll, expect } from 'vitest';
import { z } from 'zod';
import { generateRequest } from '../../benchmarks/vroom/requests.ts';
import { expectRefusal, Sandbox, test } from '../cli/sandbox.ts';
import { startOsrm } from '../roads/osrm-stand-in.ts';
import { onLine } from '../vroom/answer.ts';
import { type Server, startServer } from './server.ts';

const problem = generateProblem({ stops: 12, depots: 2, seed: 1 });
const home = new Sandbox();
let server: Server;
beforeAll(async () => {
  server = await startServer(home, ['--max-stops', '20', '--max-body', '0.1', '--max-time', '5']);
});
afterAll(async () => {
  await server.stop();
  rmSync(home.folder, { recursive: true });
});

test("gives the library's plan, checks it, and starts from it", async () => {
  const options = { iterations: 100, seed: 3 };
  const { body: plan } = await server.post('/solve', { problem, options });
  expect(plan.routes).toEqual((await solve(problem, options)).routes);
  const verdict = await server.post('/check', { problem, plan });
  expect(verdict.body).toMatchObject({ cost: expect.closeTo(plan.cost), missing: [], faults: [] });
  const again = { initial: plan, config: plan.run.config, iterations: 0 };
  expect((await server.post('/solve', { problem, options: again })).body.cost).toBeLessThan(
    plan.cost + 1e-6,
  );
  const short = { routes: [{ vehicle: problem.vehicles[0].id, stops: ['nowhere'] }] };
  expect((await server.post('/check', { problem, plan: short })).body.faults).not.toEqual([]);
});

test('its OpenAPI document describes what it takes and gives', async () => {
  const text = await (await fetch(`${server.url}/openapi.json`)).text();
  const { paths, components } = JSON.parse(text);
  expect(Object.keys(paths).sort()).toEqual([
    '/',
    '/check',
    '/health',
    '/openapi.json',
    '/optimization',
    '/solve',
  ]);
  for (const [, target] of text.matchAll(/"\$ref":"([^"]*)"/g))
    expect(Object.keys(components.schemas).map((name) => `#/components/schemas/${name}`)).toContain(
      target,
    );
  const fit = (name: string, value: unknown) =>
    expect(z.fromJSONSchema(components.schemas[name]).parse(value)).toEqual(value);
  const request = { ...generateRequest(3, 12), options: { l: 0.1, g: false } };
  fit('VroomRequest', request);
  fit('VroomResponse', (await server.post('/', request)).body);
  fit('Problem', problem);
  fit('VroomRequest', { ...onLine({ skills: null }, {}), shipments: null, options: { x: '9' } });
  const { body: plan } = await server.post('/solve', { problem, options: { iterations: 1 } });
  fit('Plan', plan);
  // Zod cannot read the conditions on each strategy's options.
  const plain = JSON.stringify(components.schemas.Config, (key, value) =>
    key === 'allOf' ? undefined : value,
  );
  const config = z.fromJSONSchema(JSON.parse(plain));
  expect(config.safeParse(plan.run.config).error).toBeUndefined();
  expect(config.safeParse({ plugins: ['mine.js'] }).success).toBe(false);
  fit('Error', (await server.post('/solve', {})).body);
});

test('answers in plan mode', async () => {
  const request = onLine({ capacity: [1], steps: [{ type: 'job', id: 1 }] }, { delivery: [2] }, {});
  const { body } = await server.post('/', { ...request, options: { c: true } });
  expect(body.summary).toMatchObject({ cost: 200, unassigned: 1, violations: [{ cause: 'load' }] });
});

const crowded = generateProblem({ stops: 21, depots: 1, seed: 1 });

test.for<[string, string, unknown, number, number]>([
  ['not JSON', '/', '{"jobs": [', 400, 2],
  ['Give an object', '/', 'null', 400, 2],
  ['Give an object', '/solve', '[]', 400, 2],
  ['jobs[0].service', '/', onLine({}, { service: -1 }), 400, 2],
  [
    'options.g',
    '/',
    {
      vehicles: [{ id: 1, start: [0, 0] }],
      jobs: [{ id: 1, location: [0, 1] }],
      options: { g: true },
    },
    400,
    2,
  ],
  ['20 tasks', '/', generateRequest(1, 21), 413, 4],
  ['20 stops', '/solve', { problem: crowded }, 413, 4],
  ['0.1 MiB', '/solve', ' '.repeat(110_000), 413, 4],
  ['options.time', '/solve', { problem, options: { time: 6 } }, 400, 2],
  ['options.threads', '/solve', { problem, options: { threads: 2 } }, 400, 2],
  ['options.config.threads', '/solve', { problem, options: { config: { threads: 2 } } }, 400, 2],
  ...Object.entries({ threads: 2, stop: 'budget', 'stop.time': 600 }).map(([path, value]) => [
    `options.config.set.${path}`,
    '/solve',
    { problem, options: { config: { set: { [path]: value } } } },
    400,
    2,
  ]),
  ['options.plugins', '/solve', { problem, options: { plugins: ['mine.js'] } }, 400, 2],
  ['options.osrm', '/solve', { problem, options: { osrm: 'mine' } }, 400, 2],
  [
    'options.config.plugins',
    '/check',
    { problem, plan: {}, options: { config: { plugins: ['mine.js'] } } },
    400,
    2,
  ],
  ['options.initial', '/solve', { problem, options: { initial: 'plan.json' } }, 400, 2],
  [
    'stops[0].demand',
    '/solve',
    { problem: { ...problem, stops: [{ id: 'a', demand: -1 }] } },
    400,
    2,
  ],
  ['Use GET', '/health', {}, 405, 2],
  ['no such path', '/other', {}, 404, 2],
])('refuses with "%s" at %s', async ([words, path, body, status, code]) => {
  expect(await server.post(path, body)).toMatchObject({
    status,
    body: { code, error: expect.stringContaining(words) },
  });
});

test('listens on loopback, takes only JSON, and sends no CORS headers', async () => {
  const headers = { 'content-type': 'text/plain', origin: 'http://localhost:8080' };
  const reply = await server.post('/solve', { problem }, { headers });
  expect([reply.status, reply.headers.get('access-control-allow-origin')]).toEqual([415, null]);
  expect(server.url).toContain('//127.0.0.1:');
});

test("requires its token, allows the operator's origin and roads, and logs nothing private", async ({
  box,
}) => {
  const osrm = await startOsrm({ snap: ([lon]) => (lon === 9 ? Infinity : 1) });
  const origin = 'https://example.com';
  const own = await startServer(box, ['--cors', origin, '--osrm', osrm.url], {
    POLYDEPOT_TOKEN: 'sesame',
  });
  const headers = { authorization: 'Bearer sesame', origin };
  const to = (location: number[]) => ({
    vehicles: [{ id: 1, start: [2, 48] }],
    jobs: [{ id: 7, location }],
    options: { g: true, l: 0 },
  });
  const mapped = {
    depots: [{ id: 'yard', lon: 2, lat: 48 }],
    vehicles: [{ id: 'van', depot: 'yard', end: null }],
    stops: [{ id: 'a', lon: 2.5, lat: 48.25 }],
  };
  try {
    expect((await fetch(`${own.url}/health`)).status).toBe(200);
    expect((await own.post('/?token=sesame', {})).status).toBe(401);
    expect((await own.post('/', {}, { headers: { authorization: 'Bearer other' } })).status).toBe(
      401,
    );
    const reply = await own.post('/', to([2.5, 48.25]), { headers });
    expect(reply.body.routes).toMatchObject([{ distance: 70_000, geometry: expect.any(String) }]);
    expect(reply.headers.get('access-control-allow-origin')).toBe(origin);
    expect(await own.post('/', to([9, 48]), { headers })).toMatchObject({
      status: 500,
      body: { code: 3, error: expect.stringContaining('"job 7"') },
    });
    const options = { iterations: 0, geometry: true };
    const { body } = await own.post('/solve', { problem: mapped, options }, { headers });
    expect(body.routes).toMatchObject([{ distance: 70, geometry: { length: 3 } }]);
  } finally {
    const { stderr } = await own.stop();
    expect(stderr).toMatch(/^(POST \/(solve)? \d{3} \d+ ms\n){5}$/);
  }
});

test('refuses bad flags, and a port that is taken', async ({ box }) => {
  expectRefusal(await box.run('serve', '--max-stops', '0'), '--max-stops');
  expectRefusal(
    await box.run('serve', '--workers', '1', '--port', new URL(server.url).port),
    'in use',
  );
});

test('refuses to start with an empty token', async ({ box }) => {
  box.env = { ...process.env, POLYDEPOT_TOKEN: '' };
  expectRefusal(await box.run('serve', '--port', '0'), 'POLYDEPOT_TOKEN');
});

test.for<[Record<string, string>, number]>([
  [{ host: 'example.com' }, 403],
  [{ host: '127.0.0.1.example.com:3000' }, 403],
  [{ origin: 'https://example.com' }, 403],
  [{ origin: 'null' }, 403],
  [{ host: 'LOCALHOST:3000', origin: 'http://localhost:3000' }, 200],
  [{ host: '[::1]:3000' }, 200],
])('without a token, answers %j with %i', async ([headers, status]) => {
  const { upload, status: answered } = server.begin('/solve', headers);
  upload.end(JSON.stringify({ problem, options: { iterations: 0 } }));
  expect(await answered).toBe(status);
});

test('unpacks a body, as far as the limit', async () => {
  const text = JSON.stringify({ ...onLine({}, {}), options: { l: 0 } });
  const packed = (body: Buffer, encoding = 'gzip') =>
    server.post('/', '', { body, headers: { 'content-encoding': encoding } });
  expect((await packed(gzipSync(text))).body.summary.cost).toBe(200);
  expect((await packed(deflateSync(text), 'deflate')).body.summary.cost).toBe(200);
  expect((await packed(gzipSync(text + ' '.repeat(5e6)))).status).toBe(413);
  expect((await packed(gzipSync(text).subarray(0, 40))).status).toBe(400);
  expect((await packed(Buffer.from(text), 'br')).status).toBe(415);
});

test('refuses a body past the limit that does not state its length', async () => {
  const { upload, status } = server.begin('/solve');
  upload.write(' '.repeat(110_000));
  expect(await status).toBe(413);
  upload.destroy();
});

test("answers at openrouteservice's path, and l does not lengthen the search", async () => {
  const request = { ...onLine({}, {}, {}), options: { l: '4', x: 9, t: '4' } };
  const { summary } = (await server.post('/optimization', request)).body;
  expect(summary.cost).toBe(400);
  expect(summary.computing_times.solving).toBeLessThan(3900);
});

test('lists only so many faults and issues', async () => {
  const stops = Array.from({ length: 5000 }, (_, at) => `no${at}`);
  const plan = { routes: [{ vehicle: problem.vehicles[0].id, stops }] };
  const { body } = await server.post('/check', { problem, plan });
  expect(body.faults.length).toBeLessThan(110);
  expect(body.faults.length + body.moreFaults).toBe((await check(problem, plan)).faults.length);
  const options = Object.fromEntries(stops.map((key) => [key, 1]));
  expect((await server.post('/solve', { problem, options })).body.issues).toHaveLength(100);
});

test('warns when it is open to others without a token', async ({ box }) => {
  const open = await startServer(box, ['--host', '0.0.0.0']);
  expect((await open.stop()).stderr).toContain('POLYDEPOT_TOKEN');
});
