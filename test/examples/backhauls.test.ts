import { join } from 'node:path';
import { check, type Problem, solve } from 'polydepot';
import { testRule } from 'polydepot/testing';
import { expect, type TestContext } from 'vitest';
import backhauls from '../../examples/plugins/backhauls.ts';
import { expectRefusal, ROOT, test } from '../cli/sandbox.ts';
import { benchmarkPath } from '../support/benchmarks.ts';

const FILE = join(ROOT, 'examples/plugins/backhauls.ts');
const plugins = [backhauls];

const problem: Problem = {
  depots: [{ id: 'depot', x: 0, y: 0 }],
  vehicles: [{ id: 'van', depot: 'depot', count: 2, capacity: 10 }],
  stops: [
    { id: 'a', x: 1, y: 0, demand: 5 },
    { id: 'b', x: 3, y: 0, demand: 5 },
    { id: 'x', x: 2, y: 1, attributes: { backhaul: 5 } },
    { id: 'y', x: 2, y: 0, attributes: { backhaul: 5 } },
  ],
};

test('passes the testing kit, with stops that deliver, collect, or do both', () =>
  testRule(backhauls, 'backhauls', {
    runs: 50,
    prepare: (drawn, random) => ({
      ...drawn,
      stops: drawn.stops.map((stop) =>
        [
          stop,
          { ...stop, attributes: { backhaul: random.below(10) } },
          { ...stop, demand: undefined, attributes: { backhaul: random.below(10) } },
        ].at(random.below(3)),
      ),
    }),
  }));

test.for(['default', 'ivnds'] as const)(
  'under %s, a van goes out and back full',
  async (preset) => {
    const { routes, status } = await solve(problem, { plugins, preset, iterations: 200 });
    expect(status).toBe('complete');
    expect(routes.map(({ stops }) => stops.map(({ id }) => id).join(''))).toEqual(['abyx']);
  },
);

test.for([
  ['a delivery after a collection', ['axby'], 5],
  ['a route with no delivery', ['ab', 'xy'], 5],
  ['too much collected', ['abxy'], 6],
] as const)('check finds %s', async ([, routes, backhaul]) => {
  const stops = problem.stops.map((stop) =>
    stop.attributes ? { ...stop, attributes: { backhaul } } : stop,
  );
  const plan = {
    routes: routes.map((ids) => ({ vehicle: 'van', stops: [...ids].map((id) => ({ id })) })),
  };
  const { faults } = await check({ ...problem, stops }, plan, { plugins });
  expect(faults.map(({ message }) => message)).toEqual([expect.stringContaining('backhauls')]);
});

test.for([
  ['X-n524-50-k125', 154156],
  ['X-n1001-66-k28', 55789],
])('the published plan for %s is valid', async ([name, cost], { box, skip }) => {
  const path = benchmarkPath({ skip } as TestContext, 'vrpb', name);
  const { stdout } = await box.run('check', `${path}.vrp`, `${path}.sol`, '--plugin', FILE);
  expect(stdout).toContain(`Valid plan, cost ${cost}.`);
});

test('a VRPB file is solved with the plugin, and refused without it', async ({ box, skip }) => {
  const file = benchmarkPath({ skip } as TestContext, 'vrpb', 'X-n524-50-k125.vrp');
  expectRefusal(await box.run('solve', file), 'BACKHAUL_SECTION');
  const { cost } = await box.solve(file, '--plugin', FILE, '--iterations', '20000');
  expect(cost).toBeGreaterThanOrEqual(154156);
  expect(cost).toBeLessThan(1.05 * 154156);
});
