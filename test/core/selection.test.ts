import { createPart, type Outcome, Random } from '@polydepot/core';
import { type Entry, setUp } from '@polydepot/solver';
import { solve } from 'polydepot';
import { generateProblem } from 'polydepot/mdvrp';
import { describe, expect, it } from 'vitest';

function selector(selection: Entry, weights: number[]) {
  const context = { random: new Random(1), perturbations: weights.map((weight) => ({ weight })) };
  const { strategy } = createPart(setUp({ selection }, []).recipe.selection, context as never);
  return {
    reward: (...outcomes: Outcome[]) =>
      outcomes.forEach((outcome, index) => strategy.reward?.(index, outcome, 0, 1)),
    expectOdds(odds: number[]) {
      const draws = Array.from({ length: 40_000 }, () => strategy.select());
      const total = odds.reduce((sum, odd) => sum + odd);
      odds.forEach((odd, index) => {
        const share = draws.filter((drawn) => drawn === index).length / draws.length;
        expect(Math.abs(share - odd / total), `perturbation ${index}`).toBeLessThan(0.01);
      });
    },
  };
}

it.each(['weighted', 'adaptive'])('%s starts from the configured weights', (name) => {
  selector(name, [1, 3, 4]).expectOdds([1, 3, 4]);
});

describe('adaptive', () => {
  it('multiplies a weight by success: 3 for a new best, 1 for an improvement', () => {
    const { reward, expectOdds } = selector({ use: 'adaptive', period: 4, reaction: 1 }, [1, 2]);
    reward('best', 'improved');
    expectOdds([1, 2]);
    reward('best', 'improved');
    expectOdds([3, 2]);
  });

  it('blends a period into the rating, and keeps that of an uncalled perturbation', () => {
    const options = { use: 'adaptive', period: 2, reaction: 0.5 };
    const { reward, expectOdds } = selector(options, [1, 1, 1]);
    reward('best', 'accepted');
    expectOdds([2, 0.5, 1]);
  });

  it('lets a perturbation that failed come back', () => {
    const { reward, expectOdds } = selector({ use: 'adaptive', period: 2, reaction: 1 }, [1, 1]);
    reward('best', 'rejected');
    expectOdds([20, 1]);
    reward('rejected', 'improved');
    expectOdds([1, 20]);
    reward('rejected', 'rejected');
    expectOdds([1, 1]);
  });
});

it('a selection hears the gain and the effort of each call, and the same in every run', async () => {
  async function calls() {
    const heard = [];
    const create = ({ progress }) => ({
      select: () => progress.iterations % 2,
      reward: (index, outcome, gain, effort) =>
        heard.push({ index, outcome, gain, effort, from: progress.currentScore }),
    });
    const setup = (hooks) => {
      hooks.on('register', (registry) => registry.add('selection', { name: 'turns', create }));
      hooks.on('iteration', ({ score }) => (heard.at(-1).to = score));
    };
    const perturbations = [2, 25].map((size) => ({
      use: 'ruin-and-recreate',
      ruin: { use: 'random', least: size, most: size },
    }));
    const config = { selection: 'turns', perturbations };
    const problem = generateProblem({ stops: 60, depots: 2, seed: 1 });
    await solve(problem, { plugins: [{ name: 'turns', setup }], config, iterations: 60 });
    return heard;
  }
  const heard = await calls();
  expect(await calls()).toEqual(heard);
  expect(heard.map(({ gain }) => gain)).toEqual(heard.map(({ from, to }) => from - to));
  const [small, large] = [0, 1].map((chosen) =>
    heard.reduce((sum, { index, effort }) => sum + (index === chosen ? effort : 0), 0),
  );
  expect(small).toBeGreaterThanOrEqual(30);
  expect(large).toBeGreaterThan(2 * small);
});
