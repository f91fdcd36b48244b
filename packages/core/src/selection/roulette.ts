import type { Random } from '../random.ts';

/** Draws an index with a chance in proportion to its weight. */
export function spin(weights: Float64Array, random: Random): number {
  let total = 0;
  for (let index = 0; index < weights.length; index++) total += weights[index];
  let rest = random.next() * total;
  for (let index = weights.length - 1; index > 0; index--) {
    rest -= weights[index];
    if (rest < 0) return index;
  }
  return 0;
}
