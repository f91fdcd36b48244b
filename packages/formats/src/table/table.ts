import { showValue } from '@polydepot/core';
import { type Heading, headingOf } from '../sheet/heading.ts';
import { type Cell, columnLetter, isBlank, placeIn, type Sheet } from '../sheet/sheet.ts';
import type { Findings } from './findings.ts';
import { LOAD_FIELDS, type Meaning, meaningOf, type Role } from './vocabulary.ts';

const ROWS_NAMED = 5;

export interface Column {
  readonly index: number;
  /** Unique in its table. */
  readonly title: string;
  readonly heading: Heading;
  /** Absent for a column that is only carried along. */
  meaning?: Meaning;
}

function keyOf({ field, dimension }: Pick<Meaning, 'field' | 'dimension'>): string {
  return dimension ? `${field}:${dimension}` : field;
}

/** A sheet whose header has been found. */
export class Table {
  readonly columns: readonly Column[];
  /** The indices of the rows that hold data. */
  readonly rows: number[] = [];
  private readonly byField = new Map<string, Column>();

  constructor(
    readonly sheet: Sheet,
    readonly header: number,
    readonly role: Role,
    private readonly findings: Findings,
  ) {
    for (let row = header + 1; row < sheet.rows.length; row++)
      if (!isBlank(sheet.rows[row])) this.rows.push(row);
    this.columns = this.readHeader();
    this.assignMeanings();
    if (sheet.separator !== undefined) this.checkWidths();
  }

  column(field: string, dimension: string = ''): Column | undefined {
    return this.byField.get(keyOf({ field, dimension }));
  }

  cell(row: number, column: Column | undefined): Cell {
    return (column && this.sheet.rows[row][column.index]) ?? '';
  }

  *cellsOf(column: Column): Generator<Cell> {
    for (const row of this.rows) yield this.cell(row, column);
  }

  /** Gives a column a meaning, or with none takes its meaning away. */
  assign(column: Column, meaning?: Meaning): void {
    if (column.meaning) this.byField.delete(keyOf(column.meaning));
    if (meaning) this.byField.set(keyOf(meaning), column);
    column.meaning = meaning;
  }

  headerFault(column: Column | undefined, code: string, message: string): void {
    this.findings.fault(this.sheet, [this.header, column?.title], code, message);
  }

  private readHeader(): Column[] {
    const titles = new Set<string>();
    return this.sheet.rows[this.header].flatMap((cell, index) => {
      if (cell === '' && this.rows.every((row) => (this.sheet.rows[row][index] ?? '') === ''))
        return [];
      const given = String(cell);
      const isUsable = given !== '' && !titles.has(given);
      const title = isUsable ? given : `${given} column ${columnLetter(index)}`.trim();
      titles.add(title);
      return [{ index, title, heading: headingOf(cell) }];
    });
  }

  private assignMeanings(): void {
    const claims = this.columns
      .flatMap((column) => {
        const meaning = meaningOf(column.heading, this.role);
        return meaning ? [{ column, meaning }] : [];
      })
      .sort((a, b) => a.meaning.rank - b.meaning.rank);
    const isSplit = ({ field, dimension, unit, rank }: Meaning): boolean =>
      LOAD_FIELDS.includes(field) &&
      dimension === '' &&
      claims.some(
        ({ meaning: other }) =>
          other.field === field && other.rank === rank && !other.dimension && other.unit !== unit,
      );
    for (const { column, meaning: given } of claims) {
      // `demand (kg)` beside `demand (m3)` are two dimensions.
      const meaning = isSplit(given) ? { ...given, dimension: given.unit ?? '' } : given;
      const rival = this.column(meaning.field, meaning.dimension);
      if (!rival) this.assign(column, meaning);
      else if (rival.meaning?.rank === meaning.rank) {
        const message = `It repeats the column ${showValue(rival.title)}. Keep one, or rename the other.`;
        this.headerFault(column, 'duplicate-column', message);
      }
    }
    const isGeographic = this.column('lat') && this.column('lon');
    for (const planar of isGeographic ? [this.column('x'), this.column('y')] : [])
      if (planar) this.assign(planar);
  }

  /** A separator too many or too few puts values under the wrong titles. */
  private checkWidths(): void {
    const { sheet, findings } = this;
    const width = sheet.rows[this.header].length;
    const needed = (this.columns.at(-1)?.index ?? 0) + 1;
    for (const row of this.rows) {
      const surplus = sheet.rows[row].slice(width).find((cell) => cell !== '');
      if (surplus === undefined) continue;
      const message = `${showValue(surplus)} lies beyond the header's ${width} columns. Put quotes round any cell that has a ${showValue(sheet.separator)} in it.`;
      findings.fault(sheet, [row], 'surplus-value', message);
    }
    const short = this.rows.filter((row) => sheet.rows[row].length < needed);
    if (short.length === 0) return;
    const named = short.slice(0, ROWS_NAMED).map((row) => placeIn(sheet, row));
    const list = named.join(', ') + (short.length > ROWS_NAMED ? ', ...' : '');
    const file = sheet.file === undefined ? '' : ` of ${sheet.file}`;
    findings.warnings.push(
      `Fewer cells than the header, so the last columns are read as empty: ${list}${file}.`,
    );
  }
}
