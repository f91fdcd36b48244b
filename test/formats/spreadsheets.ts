import Papa from 'papaparse';
import writeXlsxFile, { type SheetData } from 'write-excel-file/node';

export type Rows = string[][];

const DAY_MINUTES = 1440;

export function rowsOf(text: string): Rows {
  return Papa.parse<string[]>(text.trim().replace(/^\ufeff/, '')).data;
}

export function csv(rows: Rows, delimiter = ',') {
  return Papa.unparse(rows, { delimiter });
}

/** Cells as Excel keeps what is typed into it: numbers as numbers, and times as parts of a day. */
function typed(text: string, format: string) {
  const [, hours, minutes] = /^(\d+):(\d\d)$/.exec(text) ?? [];
  if (hours) return { value: (60 * Number(hours) + Number(minutes)) / DAY_MINUTES, format };
  if (/^-?(0|[1-9]\d*)(\.\d+)?$/.test(text)) return Number(text);
  return text || null;
}

export function xlsx(sheets: Record<string, Rows>, timeFormat = 'h:mm'): Promise<Buffer> {
  return writeXlsxFile(
    Object.entries(sheets).map(([sheet, rows]) => ({
      sheet,
      data: rows.map((row) => row.map((cell) => typed(cell, timeFormat))) as SheetData,
    })),
  ).toBuffer();
}
