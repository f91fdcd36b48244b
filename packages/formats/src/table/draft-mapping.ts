import { readersOf, specsFor } from './attributes.ts';
import { layOut, type Source } from './layout.ts';
import { type ColumnMapping, meaningsOf } from './mapping.ts';
import { spell } from './vocabulary.ts';

const ROWS_SHOWN = 5;

export interface ColumnDraft {
  /** Every header, with the meaning that it has now. */
  mapping: ColumnMapping;
  tables: {
    role: 'stops' | 'depots' | 'vehicles';
    headers: string[];
    /** The first few. */
    rows: string[][];
    /** What a column of this table may be mapped to. */
    meanings: string[];
  }[];
}

export async function draftMapping(source: Source): Promise<ColumnDraft> {
  const specs = source.options.attributes ?? [];
  const layout = await layOut(source);
  const draft: ColumnDraft = { mapping: {}, tables: [] };
  for (const table of layout.tables) {
    const { role, columns } = table;
    const meanings = columns.map((column) =>
      column.meaning
        ? spell(column.meaning, role)
        : (readersOf(table, column, specs).at(0)?.name ?? null),
    );
    draft.mapping[role] = Object.fromEntries(columns.map(({ title }, at) => [title, meanings[at]]));
    draft.tables.push({
      role,
      headers: columns.map(({ title }) => title),
      rows: table.rows
        .slice(0, ROWS_SHOWN)
        .map((row) => columns.map((column) => table.text(row, column))),
      meanings: [
        ...new Set([
          ...meaningsOf(role, specsFor(role, specs)),
          ...meanings.filter((name) => name !== null),
        ]),
      ],
    });
  }
  return draft;
}
