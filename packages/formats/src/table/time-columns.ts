import { showValue } from '@polydepot/core';
import { readNumber } from '../sheet/numbers.ts';
import type { Cell } from '../sheet/sheet.ts';
import { parseClock } from '../text/clock.ts';
import { TIME } from '../text/units.ts';
import type { Findings } from './findings.ts';
import type { Column, Table } from './table.ts';

const TIME_FIELDS = ['open', 'close', 'window_start', 'window_end', 'shift_start', 'shift_end'];
const DATED = /^(\d{4}-\d\d-\d\d)[T ](.*?)Z?$/;
const HOURS_IN_DAY = 24;

/** Seconds since midnight. A date before the time is set aside; `checkTimes` sees to dates. */
export function clockIn(cell: Cell): number | undefined {
  return typeof cell === 'string' ? parseClock(cell.replace(DATED, '$2')) : undefined;
}

interface Spot {
  readonly table: Table;
  readonly column: Column;
  readonly row: number;
  readonly cell: Cell;
}

function* timeCells(tables: readonly Table[]): Generator<Spot> {
  for (const table of tables) {
    for (const column of TIME_FIELDS.flatMap((field) => table.column(field) ?? [])) {
      for (const row of table.rows) {
        const cell = table.cell(row, column);
        if (cell !== '') yield { table, column, row, cell };
      }
    }
  }
}

/**
 * Refuses the times that could be misread: a bare `8` or `830` among clock times, small numbers
 * that are probably hours, and several dates. Says whether any cell is a clock time.
 */
export function checkTimes(
  tables: readonly Table[],
  geographic: boolean,
  findings: Findings,
): boolean {
  const fault = ({ table, column, row, cell }: Spot, reason: string): void =>
    findings.fault(table.sheet, [row, column.title], 'ambiguous', `${showValue(cell)} ${reason}`);
  const clocked = new Set<Column>();
  const bare: [Spot, number][] = [];
  let day: string | undefined;
  for (const spot of timeCells(tables)) {
    const { cell, column } = spot;
    const date = DATED.exec(String(cell))?.[1];
    if (date && date !== (day ??= date))
      fault(spot, `is not on ${day}. Plan one day, and write times after midnight as 25:30.`);
    const value = clockIn(cell) === undefined ? readNumber(cell, () => '.') : undefined;
    if (value === undefined) clocked.add(column);
    else if (typeof value === 'number' && value > 0 && !TIME.has(column.meaning?.unit ?? ''))
      bare.push([spot, value]);
  }
  const likeHours =
    (geographic || clocked.size > 0) && bare.every(([, value]) => value <= HOURS_IN_DAY);
  for (const [spot] of bare) {
    if (!likeHours && !clocked.has(spot.column)) continue;
    const title = spot.column.title;
    fault(
      spot,
      `may not be minutes after midnight. Write a time such as 8:30, or a header such as "${title} (h)" or "${title} (min)".`,
    );
  }
  return clocked.size > 0;
}
