import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { solve } from 'polydepot';
import { generateProblem } from 'polydepot/mdvrp';
import { testRule } from 'polydepot/testing';
import { expect, it } from 'vitest';
import cumulative from '../../examples/plugins/cumulative.ts';

const read = (name: string) =>
  JSON.parse(
    readFileSync(join(import.meta.dirname, '../fixtures/objectives', `${name}.json`), 'utf8'),
  );

it('the cumulative example passes the testing kit', async () => {
  await expect(testRule(cumulative, 'latency', { runs: 20 })).resolves.toBeUndefined();
});

it('the cumulative objective serves the near stops first', async () => {
  const problem = {
    depots: [{ id: 'D', x: 0, y: 0 }],
    vehicles: [{ id: 'van', depot: 'D', distanceCost: 0 }],
    stops: [10, -1, -2].map((x) => ({ id: `at ${x}`, x, y: 0 })),
    attributes: { latency: 2 },
  };
  const { cost } = await solve(problem, { plugins: [cumulative], iterations: 20 });
  expect(cost).toBe(2 * (1 + 2 + 14));
});

it.for([0.001, 1, 1000])(
  "a plugin's objective is searched as well in units of %d",
  async (latency) => {
    const problem = { ...read('cumulative'), attributes: { latency } };
    const { cost } = await solve(problem, { plugins: [cumulative], iterations: 1500 });
    // The `hgs` preset finds 12,765 in a long run. The first plan costs 13,925.
    expect(cost / latency).toBeLessThan(1.02 * 12_765);
  },
);

it.for([1, 2, 3])('one huge priority leaves out no more stops, with the seed %i', async (seed) => {
  const { unassigned } = await solve(read('one-huge-priority'), { seed, iterations: 2000 });
  expect(unassigned).toHaveLength(6);
});

it('a huge fixed cost gives routes as short as a large one does', async () => {
  const problem = generateProblem({ stops: 80, depots: 2, seed: 1 });
  const planAt = (fixedCost: number) =>
    solve(
      { ...problem, vehicles: problem.vehicles.map((type) => ({ ...type, fixedCost })) },
      { iterations: 2000 },
    );
  const [large, huge] = [await planAt(1e4), await planAt(1e12)];
  expect(huge.routes).toHaveLength(large.routes.length);
  expect(huge.costs.distance).toBeLessThan(1.01 * large.costs.distance);
});
