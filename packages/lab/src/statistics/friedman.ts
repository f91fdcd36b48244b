import jStat from 'jstat';
import { ALPHA } from './signed-rank.ts';

export interface FriedmanTest {
  /** Each treatment's sum of ranks. */
  readonly sums: readonly number[];
  readonly p: number;
  /** By Conover's test, sums that differ by more are different. Infinite unless `p` is small. */
  readonly margin: number;
}

const sumOfSquares = (values: readonly number[]): number => jStat.sum(values.map((x) => x * x));

/** From 1. Equal items share the mean of their ranks. */
export function ranksOf<Item>(
  items: readonly Item[],
  compare: (one: Item, other: Item) => number,
): number[] {
  return items.map((item) =>
    items.reduce((rank, other) => rank + (1 + Math.sign(compare(item, other))) / 2, 0.5),
  );
}

/** Friedman's test, corrected for ties. Each row has the ranks within one block. */
export function friedmanTest(ranks: readonly (readonly number[])[]): FriedmanTest {
  const [blocks, size] = [ranks.length, ranks[0].length];
  const sums = ranks[0].map((_, at) => jStat.sum(ranks.map((row) => row[at])));
  const squares = jStat.sum(ranks.map(sumOfSquares));
  const variation = squares - (blocks * size * (size + 1) ** 2) / 4;
  if (blocks < 2 || variation === 0) return { sums, p: 1, margin: Infinity };
  const scatter = sumOfSquares(sums.map((sum) => sum - (blocks * (size + 1)) / 2));
  const p = 1 - jStat.chisquare.cdf(((size - 1) * scatter) / variation, size - 1);
  if (p >= ALPHA) return { sums, p, margin: Infinity };
  const freedom = (blocks - 1) * (size - 1);
  const error = Math.sqrt((2 * (blocks * squares - sumOfSquares(sums))) / freedom);
  return { sums, p, margin: jStat.studentt.inv(1 - ALPHA / 2, freedom) * error };
}
