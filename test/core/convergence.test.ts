import { Convergence } from '@polydepot/core';
import { expect, test } from 'vitest';

function pointsAfter(bests: number) {
  const convergence = new Convergence();
  for (let step = 0; step < bests; step++)
    convergence.add({ iterations: step, seconds: step / 100, cost: 1e6 - step, missing: 0 });
  return convergence.points().map(({ iterations }) => iterations);
}

test.each([0, 1, 2, 199])('a run with %i bests keeps them all', (bests) => {
  expect(pointsAfter(bests)).toEqual([...Array(bests).keys()]);
});

test.each([200, 201, 399, 400, 12_345])('%i bests are thinned evenly, with both ends', (bests) => {
  const points = pointsAfter(bests);
  expect(points.length).toBeGreaterThanOrEqual(100);
  expect(points.length).toBeLessThanOrEqual(200);
  expect([points[0], points.at(-1)]).toEqual([0, bests - 1]);
  const steps = points.slice(1).map((point, index) => point - points[index]);
  expect(new Set(steps.slice(0, -1)).size).toBe(1);
  expect(steps.at(-1)).toBeGreaterThan(0);
  expect(steps.at(-1)).toBeLessThanOrEqual(steps[0]);
});
