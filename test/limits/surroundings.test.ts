import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { promisify } from 'node:util';
import { expect } from 'vitest';
import { BAKERY, CLI, type Result, ROOT, test } from '../cli/sandbox.ts';

const SOLVE = `"${process.execPath}" "${CLI}" solve "${BAKERY}" --iterations 1`;

function shell(cwd: string, command: string) {
  return new Promise<Result>((resolve) => {
    const child = execFile('sh', ['-c', command], { cwd }, (_, stdout, stderr) =>
      resolve({ code: child.exitCode, stdout, stderr }),
    );
  });
}

/** Runs a script on the built library, with the collector at hand. */
async function script(body: string) {
  const source = `
    import { getEventListeners } from 'node:events';
    import { solve } from 'polydepot';
    import { generateProblem } from 'polydepot/mdvrp';
    const problemOf = (seed, stops = 60) => generateProblem({ stops, depots: 3, seed });
    console.log(JSON.stringify(await (async () => { ${body} })()));`;
  const flags = ['--expose-gc', '--input-type=module', '--eval', source];
  const { stdout, stderr } = await promisify(execFile)(process.execPath, flags, { cwd: ROOT });
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

test('a write that fails halfway leaves the old output, and prints the plan', async ({
  box,
  skip,
}) => {
  skip(process.platform === 'win32', 'It needs a POSIX shell.');
  box.write('plan.json', 'old');
  const { code, stdout, stderr } = await shell(box.folder, `ulimit -f 1; ${SOLVE} --out plan.json`);
  expect([code, box.files(), box.read('plan.json')]).toEqual([2, ['plan.json'], 'old']);
  expect(stderr).toContain('plan.json: Cannot write it: ');
  expect(JSON.parse(stdout).status).toBe('complete');
});

test('a full disk is reported for standard output, and passed over for notes', async ({
  box,
  skip,
}) => {
  skip(!existsSync('/dev/full'), 'It needs /dev/full.');
  const lost = await shell(box.folder, `${SOLVE} --json > /dev/full`);
  expect(lost).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('Cannot write to standard output'),
  });
  expect(lost.stderr).not.toMatch(/^\s+at /m);
  const quiet = await shell(box.folder, `${SOLVE} --json 2> /dev/full`);
  expect([quiet.code, JSON.parse(quiet.stdout).status]).toEqual([0, 'complete']);
});

test('with both pipes closed, the plan is still saved and the exit code holds', async ({ box }) => {
  for (const [file, code] of [
    [BAKERY, 0],
    ['absent.json', 2],
  ] as const) {
    const { child, result } = box.start('solve', file, '--iterations', '50', '--out', 'plan.json');
    child.stdout.destroy();
    child.stderr.destroy();
    expect((await result).code).toBe(code);
  }
  expect(JSON.parse(box.read('plan.json')).status).toBe('complete');
});

test('calls at once, on one signal, give what each gives alone', async () => {
  const { alone, together, listeners } = await script(`
    const { signal } = new AbortController();
    const run = async (index) => {
      const preset = index % 3 ? 'default' : 'ivnds';
      const options = { seed: index, preset, iterations: index % 3 ? 300 : 10, threads: index < 2 ? 2 : 1, signal };
      const { routes, cost } = await solve(problemOf(index % 4), options);
      return { routes, cost };
    };
    const indices = [...Array(12).keys()];
    const together = await Promise.all(indices.map(run));
    const alone = [];
    for (const index of indices.toReversed()) alone[index] = await run(index);
    return { alone, together, listeners: getEventListeners(signal, 'abort').length };`);
  expect(together).toEqual(alone);
  expect(listeners).toBe(0);
});

test('calls in a row leave no problem, listener or thread behind', async () => {
  const left = await script(`
    const listeners = () => process.eventNames().map((name) => process.listenerCount(name)).join();
    let threads = 0;
    process.on('worker', (worker) => { threads++; worker.on('exit', () => threads--); });
    const { signal } = new AbortController();
    const kept = [];
    const plugin = { name: 'spy', setup: (hooks) => hooks.on('start', ({ solution }) => kept.push(new WeakRef(solution))) };
    const before = listeners();
    for (let seed = 1; seed <= 30; seed++)
      await solve(problemOf(seed), { iterations: 5, signal, plugins: [plugin], onProgress() {} });
    await solve(problemOf(1), { iterations: 5, signal, threads: 2 });
    for (let wait = 0; wait === 0 || (threads > 0 && wait < 500); wait++)
      await new Promise((resolve) => setTimeout(resolve, 20));
    gc();
    return { runs: kept.length, alive: kept.filter((ref) => ref.deref()).length, threads, same: before === listeners() };`);
  expect(left).toMatchObject({ runs: 30, threads: 0, same: true });
  // The engine's own caches may hold on to the last few.
  expect(left.alive).toBeLessThan(5);
});
