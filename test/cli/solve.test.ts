import { once } from 'node:events';
import { expect, type TestContext } from 'vitest';
import { benchmarkPath } from '../support/benchmarks.ts';
import { afterReading, BAKERY, test } from './sandbox.ts';

test('with no budget, it picks a time and says so', async ({ box }) => {
  const { code, stdout, stderr } = await box.run('solve', BAKERY);
  expect(code).toBe(0);
  expect(afterReading(stderr)).toMatch(/^Searching for [\d.]+ s.*\n$/);
  expect(stdout).toMatch(/^Complete plan: 20 stops on \d routes/);
});

test('--quiet prints nothing', async ({ box }) => {
  expect(await box.run('solve', BAKERY, '--quiet')).toEqual({ code: 0, stdout: '', stderr: '' });
});

test('each kind of stop is reported', async ({ box }) => {
  expect((await box.solve(BAKERY, '--time', '0.5')).run.stopped).toBe('time');
  expect((await box.solve(BAKERY, '--preset', 'ivnds')).run).toMatchObject({
    stopped: 'criterion',
    threads: 1,
  });
  const { run } = await box.solve(BAKERY, '--time', '600', '--iterations', '7');
  expect(run).toMatchObject({ stopped: 'iterations', iterations: 7, threads: 1 });
});

test.for(['1', '2'])('the seed decides the routes on %s threads', async (threads, { box }) => {
  await box.run('generate', '--stops', '150', '--depots', '3', '--out', 'problem.json');
  const solve = (seed: string) =>
    box.solve('problem.json', '--iterations', '1000', '--threads', threads, '--seed', seed);
  const { routes, run } = await solve('5');
  expect(run.threads).toBe(Number(threads));
  expect((await solve('5')).routes).toEqual(routes);
  expect((await solve('6')).routes).not.toEqual(routes);
});

test('--self-check does not change the routes', async ({ box }) => {
  const checked = await box.solve(BAKERY, '--iterations', '50', '--self-check');
  expect(checked.run.config.selfCheck).toBe(true);
  expect(checked.routes).toEqual((await box.solve(BAKERY, '--iterations', '50')).routes);
});

test('a configuration with two neighbourhoods runs just those', async ({ box }) => {
  box.write('search.yaml', 'preset: ivnds\nneighbourhoods: [two-opt, one-point-move]\n');
  const { run } = await box.solve(BAKERY, '--config', 'search.yaml');
  const perturbations = (run.config.perturbations as { use: string }[]).map(({ use }) => use);
  expect(run.operators.map(({ name }) => name)).toEqual([
    'two-opt',
    'one-point-move',
    ...perturbations,
  ]);
  expect(Math.min(run.operators[0].calls, run.operators[1].calls)).toBeGreaterThan(0);
});

test('a Cordeau instance gives a .res file that check accepts', async ({ box, skip }) => {
  const instance = benchmarkPath({ skip } as TestContext, 'cordeau', 'p01');
  await box.solve(instance, '--preset', 'ivnds', '--out', 'p01.res');
  expect((await box.run('check', instance, 'p01.res')).code).toBe(0);
});

test.for([
  ['SIGINT', '1'],
  ['SIGTERM', '1'],
  ['SIGINT', '2'],
] as const)(
  '%s on %s threads writes the best plan and exits with 130',
  async ([signal, threads], { box }) => {
    box.write(
      'ready.mjs',
      `export default { name: 'ready', setup: (hooks) => hooks.on('progress', () => console.error('ready')) };`,
    );
    const flags = [
      '--time',
      '600',
      '--threads',
      threads,
      '--plugin',
      'ready.mjs',
      '--out',
      'plan.json',
      '--quiet',
    ];
    const { child, result } = box.start('solve', BAKERY, ...flags);
    await Promise.race([once(child.stderr, 'data'), result]);
    child.kill(signal);
    expect((await result).code).toBe(130);
    expect(JSON.parse(box.read('plan.json')).run.stopped).toBe('aborted');
    expect((await box.run('check', BAKERY, 'plan.json')).stdout).toMatch(/^Valid/);
  },
);
