import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  estimateShift,
  holm,
  signedRankTest,
} from '../../packages/lab/src/statistics/signed-rank.ts';
import { cases } from './reference.json';

test.each(cases)('as in SciPy: $name', ({ differences, statistic, p, effect, ...shift }) => {
  const found = signedRankTest(differences);
  expect(found.statistic).toBe(statistic);
  expect(found.p / p).toBeCloseTo(1, 6);
  expect(found.effect).toBeCloseTo(effect, 12);
  const { estimate, interval } = estimateShift(differences);
  expect(estimate).toBeCloseTo(shift.estimate, 12);
  if (shift.interval) expect(interval).toEqual(shift.interval);
  if (differences.length < 6) expect(interval).toBeUndefined();
});

test('differences that are all zero show nothing', () => {
  expect(signedRankTest([0, 0, 0, 0, 0, 0, 0])).toMatchObject({ p: 1, effect: 0 });
});

test("Holm's p is the worst Bonferroni p of any family that holds the test", () => {
  const probability = fc.integer({ min: 0, max: 40 }).map((step) => (step / 40) ** 2);
  const property = fc.property(fc.array(probability, { maxLength: 7 }), (values) => {
    const worst = values.map(() => 0);
    for (let members = 1; members < 1 << values.length; members++) {
      const family = [...values.keys()].filter((index) => members & (1 << index));
      const p = Math.min(1, family.length * Math.min(...family.map((index) => values[index])));
      for (const index of family) worst[index] = Math.max(worst[index], p);
    }
    expect(holm(values)).toEqual(worst);
  });
  fc.assert(property, { seed: 1 });
});
