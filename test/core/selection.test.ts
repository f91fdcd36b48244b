import { createPart, type Outcome, Random } from '@polydepot/core';
import { type Entry, setUp } from '@polydepot/solver';
import { describe, expect, it } from 'vitest';

function selector(selection: Entry, weights: number[]) {
  const context = { random: new Random(1), perturbations: weights.map((weight) => ({ weight })) };
  const { strategy } = createPart(setUp({ selection }, []).recipe.selection, context as never);
  return {
    reward: (...outcomes: Outcome[]) =>
      outcomes.forEach((outcome, index) => strategy.reward?.(index, outcome)),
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
