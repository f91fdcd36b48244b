/** A number for a sentence: no more digits than a reader needs. */
export function figure(value: number): string {
  const rounded = Math.abs(value) >= 100 ? value.toFixed(2) : value.toPrecision(5);
  return String(Number(rounded));
}

export function largest<Item>(items: readonly Item[], size: (item: Item) => number): Item {
  return items.reduce((best, item) => (size(item) > size(best) ? item : best));
}
