import type { Problem } from '@polydepot/mdvrp';

const ITEMS_SHOWN = 10;

/** Grouped by hand, since loading `Intl` takes longer than a small problem does. */
export function count(amount: number, noun: string): string {
  const digits = String(amount).replace(/\B(?=(\d{3})+$)/g, ',');
  return `${digits} ${noun}${amount === 1 ? '' : 's'}`;
}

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

export function describeProblem({ stops, depots, vehicles }: Problem): string {
  const fleet = vehicles.reduce((total, type) => total + (type.count ?? 1), 0);
  return [count(stops.length, 'stop'), count(depots.length, 'depot'), count(fleet, 'vehicle')].join(
    ', ',
  );
}
