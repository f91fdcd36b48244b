import { Random } from '@polydepot/core';
import { configure } from '@polydepot/solver';
import { expect, test } from 'vitest';
import { keyOfRun } from '../../packages/lab/src/folder/folder.ts';
import { namedConfig } from '../../packages/lab/src/grid/configurations.ts';
import { Grid } from '../../packages/lab/src/grid/grid.ts';
import { friedmanTest, ranksOf } from '../../packages/lab/src/statistics/friedman.ts';
import { allot } from '../../packages/lab/src/tune/allotment.ts';
import { IteratedRacing } from '../../packages/lab/src/tune/racing.ts';
import { Sampler } from '../../packages/lab/src/tune/sampler.ts';
import { readSpace } from '../../packages/lab/src/tune/space.ts';
import { judge } from '../../packages/lab/src/tune/verdict.ts';

const start = namedConfig('default', await configure({}));
const instancesOf = (length: number) =>
  Array.from({ length }, (_, at) => ({
    name: `i${at}`,
    problemFor: () => ({ hash: `h${at}`, stops: 10 + at }),
  }));
const grid = new Grid({ instances: instancesOf(4), configs: [start], seeds: 0, budget: {} });
const score = (cost: number, missing = 0) => ({ missing, routes: 0, cost });

/** Races on a formula in the place of runs. */
async function race(space: object, budget: number, costOf: (config) => number) {
  const scores = new Map();
  const noise = new Random(7);
  const trials = {
    get spent() {
      return scores.size;
    },
    has: (run) => scores.has(keyOfRun(run)),
    scoreOf: (run) => scores.get(keyOfRun(run)),
    async play(runs) {
      for (const run of runs)
        scores.set(keyOfRun(run), score(costOf(run.arm.setup.config) + 0.05 * noise.next()));
    },
  };
  const racing = new IteratedRacing(grid, readSpace(space, start), trials, budget, 1);
  const { arm } = await racing.run(() => {});
  return { config: arm.setup.config, spent: scores.size };
}

test('the races find the least of a noisy formula', async () => {
  const space = {
    'acceptance.start': { range: [0.01, 1000], log: true },
    neighbours: [5, 100],
    'controls.recombination': ['on', 'off'],
  };
  const { config, spent } = await race(
    space,
    500,
    ({ acceptance, neighbours, controls }) =>
      Math.abs(Math.log10(acceptance.start / 50)) +
      Math.abs(neighbours - 20) / 30 +
      controls.length,
  );
  expect(spent).toBeLessThanOrEqual(500);
  expect(Math.abs(Math.log10(config.acceptance.start / 50))).toBeLessThan(0.3);
  expect(Math.abs(config.neighbours - 20)).toBeLessThan(10);
  expect(config.controls).toHaveLength(3);
});

test.for([2, 3, 9, 41])('a budget of %i runs is kept', async (budget) => {
  for (const neighbours of [[5, 100], { choices: [50, 9] }]) {
    const { spent } = await race({ neighbours }, budget, () => 1);
    expect(spent).toBeGreaterThanOrEqual(2);
    expect(spent).toBeLessThanOrEqual(budget);
  }
});

test("an option is drawn only where its strategy is chosen, and the start's others stay", () => {
  const space = readSpace(
    {
      'acceptance.patience': [0.1, 1],
      'acceptance.start': [1, 4],
      acceptance: ['annealing', 'walk'],
    },
    start,
  );
  const drawn = new Sampler(grid, space, new Random(1)).draw(12, [], 0);
  const shapes = drawn.map(({ changes }) => Object.keys(changes).join());
  expect(new Set(shapes)).toEqual(new Set(['acceptance.start', 'acceptance,acceptance.patience']));
});

test.for([
  [{}, 'names nothing'],
  [{ 'acceptance.strat': [1, 2] }, 'Did you mean "start"?'],
  [{ 'acceptance.start': 3 }, 'Give [LOW, HIGH]'],
  [{ 'acceptance.start': [3, 1] }, 'lower end first'],
  [{ neighbours: { range: [0, 9], log: true } }, 'Begin above 0'],
  [{ neighbours: [1.5, 9] }, 'whole numbers'],
  [{ 'perturbations.string-removal.blink': [0, 2] }, '2 is too large'],
  [{ 'stop.time': [1, 2] }, 'same budget'],
] as const)('the space %j is refused', ([space, message]) => {
  expect(() => readSpace(space, start)).toThrow(message);
});

test("Friedman's test is SciPy's", () => {
  const rows = [
    [1, 2, 3],
    [1, 3, 2],
    [1, 1, 3],
    [2, 3, 9],
    [0, 5, 6],
  ];
  const { sums, p } = friedmanTest(rows.map((row) => ranksOf(row, (one, other) => one - other)));
  expect(sums).toEqual([5.5, 10.5, 14]);
  // scipy.stats.friedmanchisquare(*zip(*rows))
  expect(p).toBeCloseTo(0.021448399, 6);
});

test('races and the test share no instance, and together keep to the runs', () => {
  for (const length of [2, 3, 7, 12, 23])
    for (const runs of [4, 30, 1000]) {
      const instances = instancesOf(length);
      const { raced, tested, seeds, racing } = allot(instances, start, { runs, seed: 1 });
      expect(new Set([...raced, ...tested]).size).toBe(length);
      expect(raced.length + tested.length).toBe(length);
      expect(racing + 2 * seeds * tested.length).toBe(runs);
      expect(allot(instances.toReversed(), start, { runs, seed: 1 }).tested).toEqual(tested);
    }
  expect(allot(instancesOf(1), start, { runs: 50, seed: 1 }).isHeldOut).toBe(false);
  expect(() => allot(instancesOf(3), start, { runs: 3, seed: 1 })).toThrow('at least 4');
});

test('a gain must pass the test, and a cheap plan that leaves stops out loses', () => {
  const findingOf = (costs: number[], missing = 0) =>
    judge(
      costs.map((cost, at) => ({
        instance: `i${at}`,
        pairs: [[score(100), score(cost, missing)]],
      })),
      true,
    ).finding;
  expect(findingOf([99, 98, 97, 96, 95, 94])).toBe('better');
  expect(findingOf([99, 98, 97, 96, 95])).toBe('unproven');
  expect(findingOf([99, 102, 97, 104, 95, 101])).toBe('unproven');
  expect(findingOf([99, 98, 97, 96, 95, 94], 1)).toBe('worse');
});
