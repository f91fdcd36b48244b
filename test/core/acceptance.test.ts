import { createPart, Progress, Random, type SearchContext } from '@polydepot/core';
import { type Entry, setUp } from '@polydepot/solver';
import { describe, expect, it } from 'vitest';

const SCALE = 10;

/** Calls a criterion as the engine does, on scores alone. */
function criterion(acceptance: Entry, size = 50) {
  const progress = new Progress();
  const context = { state: { size, scale: SCALE }, random: new Random(1), progress };
  const { recipe } = setUp({ acceptance }, []);
  const { strategy } = createPart(recipe.acceptance, context as SearchContext as never);
  const accepts = (candidate: number, current: number) => {
    progress.iterations++;
    return strategy.judge(candidate, current) === 'accept';
  };
  return { progress, accepts };
}

describe('late-acceptance', () => {
  it.each([1, 3, 25])('compares with the score of %i iterations ago', (length) => {
    const { accepts } = criterion({ use: 'late-acceptance', length });
    const random = new Random(length);
    const scores = Array<number>(length).fill(1000);
    let worseAccepted = 0;
    for (let iteration = 0; iteration < 2000; iteration++) {
      const current = scores.at(-1)!;
      const candidate = current + random.between(-3, 6);
      const expected = candidate <= current || candidate < scores.at(-length)!;
      expect(accepts(candidate, current), `iteration ${iteration}`).toBe(expected);
      scores.push(expected ? candidate : current);
      if (expected && candidate > current) worseAccepted++;
    }
    expect(worseAccepted > 0).toBe(length > 1);
  });

  it('remembers longer under a larger budget', () => {
    const memoryUnder = (budget: number) => {
      const { accepts, progress } = criterion('late-acceptance');
      progress.budgeted = true;
      const step = (candidate: number, current: number) => {
        progress.fraction = progress.iterations / budget;
        return accepts(candidate, current);
      };
      while (progress.iterations < 1000) step(100, 100);
      step(0, 100);
      // Each of these passes only while a 100 is still in the history.
      let remembered = 0;
      while (step(50, 0)) remembered++;
      return remembered;
    };
    expect(memoryUnder(2000)).toBeGreaterThan(0);
    expect(memoryUnder(20_000)).toBeGreaterThan(5 * memoryUnder(2000));
  });
});

describe('annealing', () => {
  const options = { use: 'annealing', start: 2, end: 0.02 };

  it.each([
    [0, 2],
    [0.45, 0.2],
    [0.9, 0.02],
    [0.9999, 0.002],
  ])('at %f of the budget has a temperature of %f typical legs', (fraction, legs) => {
    const { accepts, progress } = criterion(options);
    Object.assign(progress, { budgeted: true, fraction });
    for (const ratio of [0.3, 1, 3]) {
      const draws = Array.from({ length: 20_000 }, () => accepts(100 + ratio * legs * SCALE, 100));
      const share = draws.filter(Boolean).length / draws.length;
      expect(Math.abs(share - Math.exp(-ratio))).toBeLessThan(0.015);
    }
  });

  it('accepts whatever is no worse, however cold', () => {
    const { accepts, progress } = criterion(options);
    Object.assign(progress, { budgeted: true, fraction: 0.9999 });
    expect([accepts(99, 100), accepts(100, 100), accepts(200, 100)]).toEqual([true, true, false]);
  });

  it('heats up again when there is no budget', () => {
    const { accepts } = criterion(options, 5);
    const counts = Array.from(
      { length: 400 },
      () => Array.from({ length: 100 }, () => accepts(100 + SCALE, 100)).filter(Boolean).length,
    );
    expect(Math.min(...counts.slice(200))).toBe(0);
    expect(Math.max(...counts.slice(200))).toBeGreaterThan(30);
  });
});
