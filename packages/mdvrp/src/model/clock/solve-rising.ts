const MOST_STEPS = 40;
const PRECISION = 1e-10;

/**
 * The point between `low` and `high` at which a rising function reaches a target, or the nearer end if it
 * does not. This is the Illinois method, which needs few steps where the function is piecewise linear.
 */
export function solveRising(
  valueAt: (point: number) => number,
  target: number,
  low: number,
  high: number,
): number {
  let above = valueAt(high) - target;
  if (above <= PRECISION) return high;
  let below = valueAt(low) - target;
  for (let step = 0, side = 0; step < MOST_STEPS && below < -PRECISION; step++) {
    const point = low + ((high - low) * below) / (below - above);
    const miss = valueAt(point) - target;
    if (Math.abs(miss) <= PRECISION) return point;
    if (miss < 0) [low, below, above] = [point, miss, side < 0 ? above / 2 : above];
    else [high, above, below] = [point, miss, side > 0 ? below / 2 : below];
    side = miss;
  }
  return low;
}
