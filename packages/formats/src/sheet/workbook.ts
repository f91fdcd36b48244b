import { InputError, inputError } from '@polydepot/core';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import type { Cell, Sheet } from './sheet.ts';

const MAX_UNPACKED_MEBIBYTES = 100;
/** Rows times columns, over all sheets: the parser fills the gaps between cells. */
const MAX_CELLS = 10_000_000;
const DAY_MS = 86_400_000;
/** A cell that holds only a time counts its days from one of these. */
const EPOCHS = [Date.UTC(1904, 0, 1), Date.UTC(1899, 11, 30)];
const LONGEST_DAYS = 60;

function tooLarge(what: string): InputError {
  const message = `The workbook ${what}. Remove what is not needed, or save the sheets as CSV.`;
  return inputError('too-large', '', message);
}

function unpack(bytes: Uint8Array): Record<string, Uint8Array> {
  let unpacked = 0;
  return unzipSync(bytes, {
    // A part is never unpacked past the size that it declares.
    filter({ name, size, originalSize }) {
      if (!/\.(xml|rels)$/.test(name)) return false;
      unpacked += Math.max(size, originalSize);
      if (unpacked <= MAX_UNPACKED_MEBIBYTES * 2 ** 20) return true;
      throw tooLarge(`unpacks to more than ${MAX_UNPACKED_MEBIBYTES} MiB`);
    },
  });
}

/** The area of the grid that the parser would build. It drops empty cells that end a row. */
function extentOf(xml: string): number {
  let [rows, columns] = [0, 1];
  for (const [, letters, row, rest] of xml.matchAll(
    /\sr\s*=\s*["']([^\d"'<>]*)([^"'<>]*)["']([^<>]*)/g,
  )) {
    rows = Math.max(rows, Number(row) || 0);
    if (rest.endsWith('/')) continue;
    const column = [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0);
    columns = Math.max(columns, column);
  }
  return rows * columns;
}

/** The parser reads `#N/A`, and a formula that was never calculated, as empty: as no limit. */
function withErrorsAsText(xml: string): string {
  return xml
    .replace(/(<(?:\w+:)?c\s[^<>]*?\bt=["'])e(["'])/g, '$1str$2')
    .replace(
      /<c\s([^<>]*)><f[^<>]*(?:\/>|>[^<>]*<\/f>)(?:<v\s*\/>|<v><\/v>)?<\/c>/g,
      (cell, attributes: string) =>
        /\bt="str"/.test(attributes) && /<v/.test(cell)
          ? cell
          : `<c ${attributes.replace(/\bt="\w*"/, '')} t="str"><v>#UNCALCULATED</v></c>`,
    );
}

function prepare(bytes: Uint8Array): ArrayBuffer {
  const parts = unpack(bytes);
  if (!('xl/workbook.xml' in parts)) {
    const message = 'This is an archive, but not an .xlsx workbook. Save it as .xlsx or CSV.';
    throw inputError('unknown-format', '', message);
  }
  let cells = 0;
  for (const name of Object.keys(parts)) {
    const xml = strFromU8(parts[name]);
    if (!/<(?:\w+:)?sheetData/.test(xml)) continue;
    cells += extentOf(xml);
    if (!(cells <= MAX_CELLS)) throw tooLarge(`spans more than ${MAX_CELLS} cells`);
    const marked = withErrorsAsText(xml);
    if (marked !== xml) parts[name] = strToU8(marked);
  }
  return zipSync(parts, { level: 0 }).buffer;
}

/** Time cells become the text that a person would type, so that one reader serves all formats. */
function timeText(date: Date): string {
  const time = Math.round(date.getTime() / 1000) * 1000;
  if (!(Math.abs(time) < 1e14)) return '#DATE';
  const iso = new Date(time).toISOString();
  const epoch = EPOCHS.find((start) => time >= start && time < start + LONGEST_DAYS * DAY_MS);
  const minutes = iso.slice(13, 19).replace(/(:\d\d):00$/, '$1');
  if (epoch !== undefined) return `${Math.floor((time - epoch) / 3_600_000)}${minutes}`;
  return time % DAY_MS === 0
    ? iso.slice(0, 10)
    : `${iso.slice(0, 10)} ${iso.slice(11, 13)}${minutes}`;
}

function cellOf(value: unknown): Cell {
  if (value instanceof Date) return timeText(value);
  if (typeof value === 'boolean') return String(value);
  return typeof value === 'number' || typeof value === 'string' ? value : '';
}

export async function readWorkbook(bytes: Uint8Array): Promise<Sheet[]> {
  try {
    const sheets = await readXlsxFile(prepare(bytes));
    return sheets.map(({ sheet, data }) => ({
      name: sheet,
      rows: data.map((row) => row.map(cellOf)),
    }));
  } catch (error) {
    if (error instanceof InputError) throw error;
    const message = `The workbook cannot be read (${(error as Error).message}). Save it again, as .xlsx or CSV.`;
    throw inputError('syntax', '', message);
  }
}
