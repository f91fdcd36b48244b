import { spawnSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { generateProblem } from 'polydepot/mdvrp';
import { expect, vi } from 'vitest';
import { type Sandbox, test } from '../cli/sandbox.ts';
import { startServer } from './server.ts';

const problem = generateProblem({ stops: 12, depots: 2, seed: 1 });
const QUICK = { problem, options: { iterations: 1 } };

/** Leaves a file named after the request once it is searching, and then misbehaves as it is told. */
const PLUGIN = `
import { writeFileSync } from 'node:fs';
let act;
export default { name: 'moody', setup(hooks) {
  hooks.on('start', ({ instance }) => (act = instance.problem.attributes?.act));
  hooks.on('progress', () => {
    if (act) writeFileSync(act, String(process.pid));
    if (act === 'exit') process.exit(1);
    if (act === 'throw') throw new Error('12 Secret Street');
    if (act === 'abort') process.kill(process.pid, 'SIGKILL');
    for (const end = Date.now() + 60_000; act === 'hang' && Date.now() < end; );
    // Up to 1 GB, on the heap or outside it.
    const kept = [];
    while (act === 'heap' && kept.length < 1000) kept.push(Array(125_000).fill(0.5));
    while (act === 'buffers' && kept.length < 1000) kept.push(new Uint8Array(1e6).fill(1));
  });
} };`;

function acting(act: string, time = 600) {
  return { problem: { ...problem, attributes: { act } }, options: { time } };
}

async function moodyServer(box: Sandbox, onTestFinished, ...flags: string[]) {
  box.write('moody.mjs', PLUGIN);
  const server = await startServer(box, ['--plugin', 'moody.mjs', '--max-time', '600', ...flags]);
  onTestFinished(server.stop);
  const begun = (act: string) => vi.waitUntil(() => box.files().includes(act), 30_000);
  const pidOf = (act: string) => vi.waitUntil(() => Number(box.read(act)), 30_000);
  return { ...server, begun, pidOf };
}

test.concurrent(
  'a full queue is refused, and SIGTERM answers with the best plan',
  async ({ box, onTestFinished }) => {
    const server = await moodyServer(box, onTestFinished, '--queue', '1');
    const running = server.post('/solve', acting('run'));
    await server.begun('run');
    const rivals = [server.post('/solve', QUICK), server.post('/solve', QUICK)];
    const refused = await Promise.race(rivals);
    expect([refused.status, refused.headers.get('retry-after')]).toEqual([503, '1']);
    expect((await fetch(`${server.url}/health`)).status).toBe(200);
    // A terminal or systemd signals the worker as well.
    process.kill(await server.pidOf('run'), 'SIGTERM');
    expect((await server.stop()).code).toBe(0);
    expect((await running).body).toMatchObject({ status: 'complete', run: { stopped: 'aborted' } });
    for (const { status } of await Promise.all(rivals)) expect([200, 503]).toContain(status);
  },
);

test.concurrent(
  'a client that leaves frees its worker, and a fault fails only its own request',
  async ({ box, onTestFinished }) => {
    const server = await moodyServer(box, onTestFinished);
    for (const act of ['run', 'hang']) {
      const client = new AbortController();
      const abandoned = server.post('/solve', acting(act), { signal: client.signal });
      await server.begun(act);
      client.abort();
      await expect(abandoned).rejects.toThrow('abort');
      expect((await server.post('/solve', QUICK)).status).toBe(200);
    }
    for (const act of ['exit', 'abort', 'throw']) {
      const replies = await Promise.all(
        [acting(act), QUICK].map((body) => server.post('/solve', body)),
      );
      expect(replies).toMatchObject([{ status: 500, body: { code: 1 } }, { status: 200 }]);
    }
    const { stderr } = await server.stop();
    expect(stderr).toMatch(/"moody" failed: Error at .*moody.mjs/);
    expect(stderr).not.toContain('Secret');
  },
);

test.concurrent(
  'the limit on time ends a search, and replaces a worker that overruns',
  async ({ box, onTestFinished }) => {
    const server = await moodyServer(box, onTestFinished, '--max-time', '0.5');
    const endless = await server.post('/solve', { problem, options: { iterations: 1e12 } });
    expect(endless.body.run.stopped).toBe('aborted');
    expect((await server.post('/solve', acting('hang', 0.5))).status).toBe(504);
    expect((await server.post('/solve', QUICK)).status).toBe(200);
  },
);

test.concurrent(
  'a request that runs out of memory fails alone',
  async ({ box, onTestFinished }) => {
    const server = await moodyServer(box, onTestFinished, '--workers', '2', '--max-memory', '256');
    const bystander = server.post('/solve', acting('run'));
    await server.begun('run');
    for (const act of ['heap', 'buffers']) {
      expect(await server.post('/solve', acting(act, 5))).toMatchObject({
        status: 500,
        body: { error: expect.stringContaining('256 MiB') },
      });
      expect((await server.post('/solve', QUICK)).status).toBe(200);
    }
    await server.stop();
    expect((await bystander).body.status).toBe('complete');
  },
);

test.concurrent(
  "a stuck request fails by its own time limit, not the service's",
  async ({ box, onTestFinished }) => {
    const server = await moodyServer(box, onTestFinished);
    const stuck = server.post('/solve', acting('hang', 1));
    await server.begun('hang');
    expect(await Promise.all([stuck, server.post('/solve', QUICK)])).toMatchObject([
      { status: 504, body: { error: expect.stringContaining('its time limit') } },
      { status: 200 },
    ]);
  },
);

test.concurrent(
  'a stuck worker ends when the service is killed',
  async ({ box, onTestFinished }) => {
    const server = await moodyServer(box, onTestFinished);
    const stuck = server.post('/solve', acting('hang')).catch(() => 'cut off');
    await server.begun('hang');
    const pid = await server.pidOf('hang');
    server.child.kill('SIGKILL');
    expect(await stuck).toBe('cut off');
    // Z is a process that has ended, and that nothing has collected yet.
    const state = () =>
      spawnSync('ps', ['-o', 'stat=', '-p', String(pid)])
        .stdout.toString()
        .trim();
    await vi.waitUntil(() => /^(Z|$)/.test(state()), { timeout: 20_000, interval: 200 });
  },
);

test.concurrent(
  'uploads count in the queue, and stalled ones give way and end',
  async ({ box, onTestFinished }) => {
    const server = await moodyServer(box, onTestFinished, '--queue', '1');
    const statuses = Array.from({ length: 6 }, () => {
      const { upload, status } = server.begin('/solve', { 'content-length': '1000000' });
      upload.write(' '.repeat(50_000));
      return status;
    });
    expect(await Promise.race(statuses)).toBe(503);
    await sleep(1500);
    expect((await server.post('/solve', QUICK)).status).toBe(200);
    expect((await Promise.all(statuses)).sort()).toEqual([408, 408, 503, 503, 503, 503]);
  },
);
