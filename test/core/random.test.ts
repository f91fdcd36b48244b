import { Random } from '@polydepot/core';
import { expect, test } from 'vitest';

function draws(random: Random, count = 2000) {
  return Array.from({ length: count }, () => random.next());
}

function shares(count: number, draw: () => unknown) {
  const seen = new Map<unknown, number>();
  for (let index = 0; index < count; index++) {
    const value = draw();
    seen.set(value, (seen.get(value) ?? 0) + 1 / count);
  }
  return seen;
}

test('a seed and a stream fix the draws', () => {
  expect(draws(new Random(7))).toEqual(draws(new Random(7, 0)));
  expect(draws(new Random(7))).not.toEqual(draws(new Random(8)));
  expect(draws(new Random(7))).not.toEqual(draws(new Random(7, 1)));
  expect(draws(new Random(1, 11))).not.toEqual(draws(new Random(11, 1)));
});

test('draws lie in [0, 1) and do not repeat by the batch', () => {
  const values = draws(new Random(1));
  expect(values.every((value) => value >= 0 && value < 1)).toBe(true);
  expect(new Set(values).size).toBe(values.length);
});

test('the first draws of consecutive seeds are spread evenly', () => {
  let seed = 0;
  const quarters = shares(2000, () => new Random(seed++).below(4));
  for (const share of quarters.values()) expect(share).toBeCloseTo(0.25, 1);
});

test('between includes both ends, evenly', () => {
  const random = new Random(1);
  const seen = shares(50_000, () => random.between(-1, 2));
  expect(new Set(seen.keys())).toEqual(new Set([-1, 0, 1, 2]));
  for (const share of seen.values()) expect(share).toBeCloseTo(0.25, 2);
});

test('shuffle gives every order of the first items, evenly', () => {
  const random = new Random(1);
  const seen = shares(60_000, () => {
    const items = [1, 2, 3, 4];
    random.shuffle(items, 3);
    return items.join('');
  });
  expect([...seen.keys()].sort()).toEqual(['1234', '1324', '2134', '2314', '3124', '3214']);
  for (const share of seen.values()) expect(share).toBeCloseTo(1 / 6, 2);
});
