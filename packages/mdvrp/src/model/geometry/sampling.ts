/** Up to `most` evenly spread indices below `count`. */
export function sampleIndices(count: number, most: number): number[] {
  const length = Math.min(count, most);
  return Array.from({ length }, (_, index) => Math.floor((index * count) / length));
}

/** The middle value, or 0 of none. Unlike a mean, it ignores the 2147483647 that stands for "no road". */
export function median(values: readonly number[]): number {
  return Float64Array.from(values).sort()[values.length >> 1] ?? 0;
}
