import { showValue, suggest } from '@polydepot/core';
import { listOf } from '@polydepot/mdvrp';
import { unaccented } from '../sheet/heading.ts';
import { isUnit } from '../text/units.ts';
import type { Column, Table } from './table.ts';
import { among, DAY_WORDS, LIMIT_WORDS, PAST_WORDS } from './usual-headers.ts';
import { fieldsOf, meaningOf, unitOf } from './vocabulary.ts';

const [isLimitWord, isDayWord, isPastWord] = [LIMIT_WORDS, DAY_WORDS, PAST_WORDS].map(among);
const NO_LIMITS = ['id', 'type', 'location', 'lat', 'lon', 'x', 'y', 'from'];
const DATE = /^\d{1,4}[-/.]\d{1,2}[-/.]\d{2,4}/;

function looksLikeLimit({ role }: Table, { heading }: Column): boolean {
  const field = meaningOf(heading, role)?.field;
  if (field) return !NO_LIMITS.includes(field);
  return heading.words.map(unaccented).some(isLimitWord) || isUnit(unitOf(heading) ?? '');
}

/** Orders for several days would all be planned for one. */
function dateWarnings(table: Table, column: Column): string[] {
  const words = column.heading.words.map(unaccented);
  if (table.role !== 'stops' || !words.some(isDayWord) || words.some(isPastWord)) return [];
  const cells = table.rows.map((row) => table.text(row, column)).filter(Boolean);
  const days = [...new Set(cells.map((cell) => DATE.exec(cell)?.[0] ?? cell))];
  if (days.length < 2) return [];
  return [
    `The orders have ${days.length} different dates in ${showValue(column.title)} (${listOf(days)}), but all are planned for one day. Keep only that day's rows.`,
  ];
}

/** A warning for each column that may be a limit, and one for the rest. A mapping's `null` needs none. */
export function unusedColumnWarnings(carried: ReadonlyMap<Table, readonly Column[]>): string[] {
  const [warnings, names] = [new Set<string>(), new Set<string>()];
  for (const [table, columns] of carried) {
    const absent = fieldsOf(table.role).filter((field) => field.length > 3 && !table.column(field));
    for (const column of columns) {
      for (const warning of dateWarnings(table, column)) warnings.add(warning);
      if (column.mapped) continue;
      const title = showValue(column.title);
      const spelt = column.heading.words.join('_');
      const others = absent.filter((field) => field !== spelt);
      const hint = suggest(spelt, others);
      const named = title + (hint.startsWith('Did you mean') ? ` (${hint})` : '');
      if (!looksLikeLimit(table, column)) names.add(named);
      else
        warnings.add(
          `The column ${named} looks like a limit, but is not used: the plan may break it. Say what it means with the option "columns".`,
        );
    }
  }
  const rest = `Columns not used for planning, only carried along: ${[...names].join(', ')}.`;
  return [...warnings, ...(names.size > 0 ? [rest] : [])];
}
