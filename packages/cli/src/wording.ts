const ITEMS_SHOWN = 10;

export function decimal(value: number): string {
  const rounded = Math.abs(value) >= 1 ? value.toFixed(2) : value.toPrecision(3);
  return String(Number(rounded));
}

/** An indented line for each of the first few items, and one for the rest. */
export function firstFew<Item>(items: readonly Item[], describe: (item: Item) => string): string[] {
  const lines = items.slice(0, ITEMS_SHOWN).map(describe);
  if (items.length > ITEMS_SHOWN) lines.push(`... and ${items.length - ITEMS_SHOWN} more`);
  return lines.map((line) => `  ${line}`);
}
