/** NaN for no values. */
export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

/** In percent. */
export function gap(cost: number, reference: number): number {
  return 100 * (cost / reference - 1);
}

/** A dash stands for a figure that is missing. */
export function fixed(value: number | undefined, digits: number = 2): string {
  if (value === undefined || !Number.isFinite(value)) return '–';
  return value.toFixed(digits).replace(/^-(?=[0.]+$)/, '');
}

/** Says so when some instances have no gap, since the mean of the rest would flatter. */
export function meanGap(gaps: readonly number[]): string {
  const known = gaps.filter(Number.isFinite);
  const partial = known.length > 0 && known.length < gaps.length;
  return fixed(mean(known)) + (partial ? ` (${known.length} of ${gaps.length})` : '');
}

/** Prints Markdown. The first `labels` columns are words, and the rest figures. */
export function printTable(header: string[], rows: string[][], labels: number = 1): void {
  const widths = header.map((title, at) =>
    Math.max(3, title.length, ...rows.map((row) => row[at].length)),
  );
  const rule = widths.map((width, at) => '-'.repeat(width - 1) + (at < labels ? '-' : ':'));
  const pad = (cell: string, at: number): string =>
    at < labels ? cell.padEnd(widths[at]) : cell.padStart(widths[at]);
  for (const row of [header, rule, ...rows]) console.log(`| ${row.map(pad).join(' | ')} |`);
  console.log();
}
