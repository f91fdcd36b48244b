import { generateProblem } from '@polydepot/mdvrp';
import { check, type Config, InputError, type Plan, solve, type SolveOptions } from 'polydepot';
import { expect, test } from 'vitest';

const problem = generateProblem({ stops: 20, depots: 2, seed: 1 });
const idle = { name: 'idle', setup() {} };

test.each<[object, string]>([
  [{ iteration: 5 }, 'options.iteration: Unknown key "iteration". Did you mean "iterations"?'],
  [{ time: '10' }, 'options.time: Found "10". Give a number'],
  [{ time: NaN }, 'not a finite number'],
  [{ threads: 0 }, 'options.threads: 0 is too small'],
  [{ signal: {} }, 'Give an AbortSignal'],
  [{ onProgress: true }, 'Give a function'],
  [{ config: 'search.yaml' }, 'Give a configuration as an object'],
  [{ plugins: [{ name: 'x' }] }, 'options.plugins[0]'],
  [{ plugins: ['absent.ts'] }, 'absent.ts: There is no such plugin file'],
  [{ plugins: [idle], threads: 2 }, 'The plugin "idle" is an object'],
  [{ plugins: [idle], config: { threads: 2 } }, 'The plugin "idle" is an object'],
])('solve refuses %j', async (options, message) => {
  const run = solve(problem, options as SolveOptions);
  await expect(run).rejects.toThrow(InputError);
  await expect(run).rejects.toThrow(message);
});

test("a plan's configuration repeats its run", async () => {
  const plan = await solve(problem, { iterations: 50, seed: 3 });
  const again = await solve(problem, { config: plan.run.config as Config });
  expect(again.routes).toEqual(plan.routes);
  expect(again.run).toMatchObject({ seed: 3, threads: 1, iterations: 50 });
});

test('solve warns of an unused plugin', async () => {
  const warnings: string[] = [];
  await solve(problem, {
    iterations: 1,
    plugins: [idle, idle],
    onWarning: (text) => warnings.push(text),
  });
  expect(warnings).toEqual([expect.stringContaining('"idle"')]);
});

test('check accepts a plan, finds faults in an altered one, and refuses what is no plan', async () => {
  const plan = await solve(problem, { iterations: 10 });
  expect(await check(problem, plan)).toMatchObject({
    cost: expect.closeTo(plan.cost),
    missing: [],
    faults: [],
  });
  const { faults } = await check(problem, { ...plan, routes: plan.routes.slice(1) });
  expect(new Set(faults.map(({ rule }) => rule))).toEqual(new Set(['visits', 'status', 'cost']));
  await expect(check(problem, {} as Plan)).rejects.toThrow('plan.routes: This is missing');
});
