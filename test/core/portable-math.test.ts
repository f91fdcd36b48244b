import { exp, log } from '@polydepot/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';

test('log agrees with Math.log', () => {
  const positive = fc.double({ min: Number.MIN_VALUE, max: Number.MAX_VALUE, noNaN: true });
  fc.assert(
    fc.property(positive, (value) => Math.abs(log(value) - Math.log(value)) < 1e-10),
    { seed: 1, numRuns: 2000 },
  );
});

test('exp agrees with Math.exp', () => {
  for (let power = -700; power <= 700; power += 0.37)
    expect(exp(power) / Math.exp(power)).toBeCloseTo(1, 10);
});

test('special values are those of Math', () => {
  for (const value of [1, 0, -1, Infinity, NaN]) expect(log(value)).toBe(Math.log(value));
  for (const power of [0, -5000, 5000, -Infinity, Infinity, NaN])
    expect(exp(power)).toBe(Math.exp(power));
});
