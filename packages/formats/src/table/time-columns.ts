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

/** `800` and `1700`: each could be a clock time, and as minutes some would fall on the next day. */
function lackColons(values: readonly number[]): boolean {
  return (
    values.every((value) => value % 100 < 60 && value <= 100 * HOURS_IN_DAY) &&
    values.some((value) => value > 60 * HOURS_IN_DAY)
  );
}

/**
 * Refuses the times that could be misread: a bare number among clock times, numbers that are
 * probably hours or `0830`, and several dates. Says whether any cell is a clock time.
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
  const values = bare.map(([, value]) => value);
  const isOfDay = geographic || clocked.size > 0;
  const isSuspect =
    (isOfDay && (values.every((value) => value <= HOURS_IN_DAY) || lackColons(values))) ||
    bare.some(([{ cell }]) => /^0\d[0-5]\d$/.test(String(cell)));
  for (const [spot] of bare) {
    if (!isSuspect && !clocked.has(spot.column)) continue;
    const title = spot.column.title;
    fault(
      spot,
      `may not be minutes after midnight. Write a time such as 8:30, or a header such as "${title} (h)" or "${title} (min)".`,
    );
  }
  return clocked.size > 0;
}
