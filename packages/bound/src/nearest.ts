/** Of the numbers below `size`, the `count` with the lowest finite scores, lowest first. */
export function nearest(count: number, size: number, score: (each: number) => number): number[] {
  const chosen: number[] = [];
  const scores: number[] = [];
  for (let each = 0; each < size; each++) {
    const value = score(each);
    if (!(value < (scores[count - 1] ?? Infinity))) continue;
    let at = Math.min(chosen.length, count - 1);
    for (; at > 0 && scores[at - 1] > value; at--) {
      chosen[at] = chosen[at - 1];
      scores[at] = scores[at - 1];
    }
    chosen[at] = each;
    scores[at] = value;
  }
  return chosen;
}
