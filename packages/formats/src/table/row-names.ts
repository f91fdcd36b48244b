import { placeIn, type Sheet } from '../sheet/sheet.ts';

const RUNS_NAMED = 20;

/** Ascending rows for a sentence, such as `row 3, rows 5 to 9 of sheet "Monday"`. */
export function nameRows(sheet: Sheet, rows: readonly number[]): string {
  const runs: [first: number, last: number][] = [];
  for (const row of rows) {
    const run = runs.at(-1);
    if (run?.[1] === row) run[1]++;
    else runs.push([row + 1, row + 1]);
  }
  const named = runs
    .slice(0, RUNS_NAMED)
    .map(([first, last]) => (first === last ? `row ${first}` : `rows ${first} to ${last}`));
  const more = runs.slice(RUNS_NAMED).reduce((sum, [first, last]) => sum + last - first + 1, 0);
  const file = [placeIn(sheet), sheet.file].map((name) => (name ? ` of ${name}` : '')).join('');
  return named.join(', ') + (more > 0 ? ` and ${more} more` : '') + file;
}
