// Looks at a table that need not be readable yet. The table reader is loaded only when it is needed.
import type { RowDraft } from './table/draft-rows.ts';
import type { TableOptions } from './table/layout.ts';
import type { ColumnMapping } from './table/mapping.ts';
import type { TableSurvey } from './table/contents.ts';

export type { RowDraft };

/** What a table holds; nothing if it is not one. */
export async function surveyTable(
  content: Uint8Array | string,
  columns?: ColumnMapping,
): Promise<TableSurvey | undefined> {
  return (await import('./table/contents.ts')).survey(content, columns);
}

/** The choices that there are of a table's header and rows. */
export async function draftRows(
  content: Uint8Array | string,
  options: TableOptions,
): Promise<RowDraft | undefined> {
  return (await import('./table/draft-rows.ts')).rowsToChoose(content, options);
}
