// What a form needs to let its user choose a table's header and rows.
import { InputError } from '@polydepot/core';
import { groupBy } from '@polydepot/mdvrp';
import { refusalOr } from '../common/input-errors.ts';
import { OPENING_ROWS } from '../sheet/csv.ts';
import { shownIn } from '../sheet/sheet.ts';
import { layOut, openTables, type TableOptions } from './layout.ts';
import { isDepotType } from './row-kinds.ts';
import type { Table } from './table.ts';

const CELLS_SHOWN = 6;
const MOST_VALUES = 100;
const DATE_BEFORE_TIME = /^\d{1,4}[-/.]\d{1,2}[-/.]\d{1,4}(?=[ T])/;

export interface RowDraft {
  /** The first cells of each row that could be the stops' header. */
  readonly opening: readonly (readonly string[])[];
  /** The one that is taken for it, counted from 1. */
  readonly headerRow?: number;
  readonly hasHiddenRows: boolean;
  /** The columns by which rows can be chosen, with how many rows have each value. */
  readonly columns: readonly { title: string; values: (readonly [string, number])[] }[];
}

/** Each cell with its title. A date stands for its whole day. A depot's empty cell chooses nothing. */
function cellsIn(table: Table): (readonly [title: string, value: string])[] {
  const isDepot = (row: number): boolean =>
    table.role === 'depots' || isDepotType(table.text(row, table.column('type')));
  return table.columns
    .filter(
      ({ title, meaning }) => !/=|!$/.test(title) && !/^(lat|lon|x|y)$/.test(meaning?.field ?? ''),
    )
    .flatMap((column) =>
      table.rows.flatMap((row) => {
        const text = table.text(row, column);
        const isMoot = (text === '' || column === table.column('type')) && isDepot(row);
        return isMoot ? [] : [[column.title, DATE_BEFORE_TIME.exec(text)?.[0] ?? text] as const];
      }),
    );
}

/** Of all the rows, whichever the options choose. Nothing if the input is not a table. */
export async function rowsToChoose(
  content: Uint8Array | string,
  given: TableOptions,
): Promise<RowDraft | undefined> {
  const options = { ...given, where: [], hiddenRows: 'use' } as const;
  const source = (await openTables(content, options)) ?? (await openTables(content, options, true));
  if (!source) return undefined;
  const layout = await refusalOr(() => layOut(source));
  const tables = layout instanceof InputError ? [] : layout.tables;
  const stops = tables.at(0);
  const sheet = stops?.sheet ?? source.sheets.find(({ isHidden }) => !isHidden) ?? source.sheets[0];
  const columns = [...groupBy(tables.flatMap(cellsIn), ([title]) => title)].map(
    ([title, cells]) => ({
      title,
      values: [...groupBy(cells, ([, value]) => value)].map(
        ([value, rows]) => [value, rows.length] as const,
      ),
    }),
  );
  return {
    opening: sheet.rows.slice(0, OPENING_ROWS).map((cells, row) =>
      cells
        .map((_, column) => shownIn(sheet, row, column))
        .filter(Boolean)
        .slice(0, CELLS_SHOWN),
    ),
    headerRow: stops && stops.header + 1,
    hasHiddenRows: tables.some((table) =>
      table.rows.some((row) => table.sheet.hiddenRows?.has(row)),
    ),
    columns: columns.filter(({ values }) => values.length > 1 && values.length <= MOST_VALUES),
  };
}
