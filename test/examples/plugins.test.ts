import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Problem, type RoutingContext, solve } from 'polydepot';
import { testNeighbourhood, testRule } from 'polydepot/testing';
import { expect } from 'vitest';
import eject from '../../examples/plugins/eject.ts';
import softWindows from '../../examples/plugins/soft-windows.ts';
import threshold from '../../examples/plugins/threshold.ts';
import { afterReading, BAKERY, ROOT, test } from '../cli/sandbox.ts';

const FOLDER = join(ROOT, 'examples/plugins');
const loading = (name: string) => ['--plugin', join(FOLDER, name)];

test.for(readdirSync(FOLDER))('%s imports only types, from "polydepot"', (name) => {
  const imports = readFileSync(join(FOLDER, name), 'utf8').match(/^import [^;]*;/gm);
  expect(imports).toEqual([expect.stringMatching(/^import type [^;]* from 'polydepot';$/)]);
});

test('eject passes the testing kit', () => testNeighbourhood(eject, 'eject', { runs: 75 }));

test.for(['default', 'ivnds'])('eject finds improvements under %s', async (preset, { box }) => {
  box.write('search.json', { preset, neighbourhoods: ['eject'], selfCheck: true });
  const flags = ['--config', 'search.json', '--iterations', '200'];
  const { run } = await box.solve(BAKERY, ...loading('eject.ts'), ...flags);
  expect(run.operators.find(({ name }) => name === 'eject').improvements).toBeGreaterThan(0);
});

test('the margin of threshold shrinks with the phase', () => {
  const progress = { phase: 0 };
  const context = { solution: { scale: 10 }, progress } as RoutingContext;
  let acceptance;
  const add = (_kind, { create }) => (acceptance = create(context, { start: 2 }));
  threshold.setup({ on: (_event, listener) => listener({ add }) });
  const verdicts = (phase: number) => {
    progress.phase = phase;
    return [100, 110, 120, 121].map((candidate) => acceptance.judge(candidate, 100));
  };
  expect(verdicts(0)).toEqual(['accept', 'accept', 'accept', 'reject']);
  expect(verdicts(0.5)).toEqual(['accept', 'accept', 'reject', 'reject']);
  expect(verdicts(1)).toEqual(['accept', 'reject', 'reject', 'reject']);
});

test('threshold improves on the first solution', async ({ box }) => {
  box.write('search.yaml', 'acceptance: { use: threshold, start: 2 }\n');
  const flags = [...loading('threshold.ts'), '--config', 'search.yaml', '--iterations'];
  const { cost, run } = await box.solve(BAKERY, ...flags, '2000');
  expect(run.config.acceptance).toEqual({ use: 'threshold', start: 2 });
  expect(cost).toBeLessThan((await box.solve(BAKERY, ...flags, '0')).cost);
});

const line: Problem = {
  depots: [{ id: 'depot', x: 0, y: 0 }],
  vehicles: [{ id: 'van', depot: 'depot', end: null }],
  stops: [
    { id: 'near', x: 1, y: 0, service: 5 },
    { id: 'far', x: 4, y: 0, attributes: { softWindow: [5, 6] } },
  ],
};

test('soft-windows passes the testing kit', () =>
  testRule(softWindows, 'soft-windows', { runs: 50 }));

test.for([
  [0.5, ['near', 'far'], 4 + 3 * 0.5],
  [10, ['far', 'near'], 7 + 1],
] as const)('at a price of %s for lateness, the order is %j', async ([late, ids, cost]) => {
  const config = { rules: [{ use: 'soft-windows', late }] };
  const plan = await solve(line, { plugins: [softWindows], config, iterations: 100 });
  expect(plan.routes[0].stops.map(({ id }) => id)).toEqual(ids);
  expect(plan.cost).toBeCloseTo(cost);
});

test('soft-windows is turned on by its data, and has a line in the costs', async ({ box }) => {
  box.write('line.json', line);
  const plan = await box.solve('line.json', ...loading('soft-windows.ts'), '--iterations', '100');
  expect(plan.costs).toEqual({ distance: 4, 'soft-windows': 3 });
});

test.for(['1', '2'])('convergence logs one table on %s threads', async (threads, { box }) => {
  const flags = ['--iterations', '3000', '--threads', threads, '--json'];
  const { stdout, stderr } = await box.run('solve', BAKERY, ...loading('convergence.ts'), ...flags);
  const [heading, ...rows] = afterReading(stderr).trim().split('\n');
  expect(heading).toBe('seconds,iterations,cost,missing');
  const costs = rows.map((row) => Number(row.split(',')[2]));
  expect(costs.length).toBeGreaterThan(2);
  expect(costs).toEqual(costs.toSorted((a, b) => b - a));
  expect(costs.at(-1)).toBeCloseTo(JSON.parse(stdout).cost, 1);
});
