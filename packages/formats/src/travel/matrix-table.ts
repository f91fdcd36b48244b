import { InputError, inputError, type Issue, showValue } from '@polydepot/core';
import type { MatrixRows } from '@polydepot/mdvrp';
import { headingOf } from '../sheet/heading.ts';
import { agreedMark, type DecimalMark, marksIn, readNumber } from '../sheet/numbers.ts';
import { findHeader, openSheets } from '../sheet/open.ts';
import { type Cell, isBlank, issueAt, type Sheet } from '../sheet/sheet.ts';

export type Quantity = 'distance' | 'duration';

/** One quantity, for the problem's ids in their order. */
export interface LegTable {
  readonly quantity: Quantity;
  readonly unit?: string;
  readonly rows: MatrixRows;
}

const TITLES = {
  from: /^(from|fromid|origin|source)$/,
  to: /^(to|toid|destination|target)$/,
  distance: /^(distance|distances|length)$/,
  duration: /^(duration|durations|time|times|traveltime)$/,
};
const NO_ROAD = /^(|null|none|-|x|inf|infinity|∞)$/i;
const MAX_ISSUES = 100;

function columnOf(row: readonly Cell[], title: keyof typeof TITLES): number {
  return row.slice(0, 100).findIndex((cell) => TITLES[title].test(headingOf(cell).key));
}

function isList(row: readonly Cell[]): boolean {
  return columnOf(row, 'from') >= 0 && columnOf(row, 'to') >= 0;
}

/** A matrix as a square with ids along both edges, or as a list with a row for each leg. */
class MatrixSheet {
  private readonly issues: Issue[] = [];
  private readonly titles: readonly Cell[];
  private readonly body: number[];
  private marks: Set<DecimalMark> | undefined;

  constructor(
    private readonly sheet: Sheet,
    private readonly header: number,
    private readonly indices: ReadonlyMap<string, number>,
  ) {
    this.titles = sheet.rows[header];
    this.body = [...sheet.rows.keys()].filter((row) => row > header && !isBlank(sheet.rows[row]));
  }

  read(): LegTable[] {
    const tables = isList(this.titles) ? this.readList() : [this.readSquare()];
    if (this.issues.length > 0) throw new InputError(this.issues);
    return tables;
  }

  private readSquare(): LegTable {
    const { sheet, titles, body } = this;
    const columns = this.locate(titles.slice(1), 'column', () => this.header);
    const rows = this.locate(
      body.map((row) => sheet.rows[row][0]),
      'row',
      (index) => body[index],
    );
    const width = titles.findLastIndex((cell) => cell !== '') + 1;
    for (const row of body) {
      const { length } = sheet.rows[row];
      if (length < width || !isBlank(sheet.rows[row].slice(width)))
        this.fault(
          row,
          undefined,
          'matrix-size',
          `It has ${length} cells, but the header has ${width}.`,
        );
    }
    if (this.issues.length > 0) throw new InputError(this.issues);
    // The corner says what the cells are; a workbook's sheet can say so too.
    const corner = headingOf(titles[0]);
    const isTime = [corner.key, headingOf(sheet.name ?? '').key].some((key) =>
      TITLES.duration.test(key),
    );
    return {
      quantity: isTime ? 'duration' : 'distance',
      unit: corner.unit,
      rows: rows.map((row, from) =>
        columns.map((column, to) => (from === to ? 0 : this.leg(body[row], column + 1))),
      ),
    };
  }

  private readList(): LegTable[] {
    const { sheet, titles, indices } = this;
    const quantities = (['distance', 'duration'] as const).filter(
      (name) => columnOf(titles, name) >= 0,
    );
    if (quantities.length === 0)
      this.fault(
        this.header,
        undefined,
        'missing-column',
        'Add a column "distance", "duration" or both.',
      );
    const [fromColumn, toColumn] = [columnOf(titles, 'from'), columnOf(titles, 'to')];
    const origins = new Map<number, Map<number, number>>();
    const listed = new Set<Cell>();
    for (const row of this.body) {
      const ends = [fromColumn, toColumn].map((column) => String(sheet.rows[row][column] ?? ''));
      for (const id of ends) listed.add(id);
      if (!isBlank(sheet.rows[row].slice(titles.length)))
        this.fault(row, undefined, 'surplus-value', 'It has more cells than the header.');
      const [from, to] = ends.map((id) => indices.get(id));
      if (from === undefined || to === undefined) continue;
      const legs = origins.get(from) ?? new Map<number, number>();
      const first = legs.get(to);
      if (first !== undefined)
        this.fault(
          row,
          undefined,
          'duplicate-id',
          `This leg is already on row ${first + 1}. Keep one.`,
        );
      origins.set(from, legs.set(to, row));
    }
    this.locate([...listed], 'leg', () => undefined);
    if (this.issues.length > 0) return [];
    const places = [...indices.values()];
    return quantities.map((quantity) => {
      const column = columnOf(titles, quantity);
      const leg = (row: number | undefined): number | null =>
        row === undefined ? null : this.leg(row, column);
      const rows = places.map((from) =>
        places.map((to) => (from === to ? 0 : leg(origins.get(from)?.get(to)))),
      );
      return { quantity, unit: headingOf(titles[column]).unit, rows };
    });
  }

  /** Where each of the problem's ids is among some cells. Other ids are passed over. */
  private locate(
    cells: readonly Cell[],
    what: string,
    rowOf: (index: number) => number | undefined,
  ): number[] {
    const found = new Map<string, number>();
    cells.map(String).forEach((id, index) => {
      if (found.has(id) && this.indices.has(id))
        this.fault(
          rowOf(index),
          undefined,
          'duplicate-id',
          `${showValue(id)} has more than one ${what}. Keep one.`,
        );
      found.set(id, index);
    });
    return [...this.indices.keys()].map((id) => {
      if (!found.has(id))
        this.fault(
          undefined,
          undefined,
          'missing-id',
          `There is no ${what} for ${showValue(id)}. Add it, spelt as in the problem.`,
        );
      return found.get(id) ?? 0;
    });
  }

  private leg(row: number, column: number): number | null {
    const cell = this.sheet.rows[row][column] ?? '';
    if (typeof cell === 'string' && NO_ROAD.test(cell)) return null;
    const value = readNumber(cell, (text) => {
      this.marks ??= marksIn(this.legCells());
      return agreedMark(this.marks, text, this.sheet.separator);
    });
    if (typeof value === 'number' && value >= 0) return value;
    const message =
      typeof value === 'string'
        ? value
        : `${value} is below 0. Leave the cell empty for a leg that cannot be driven.`;
    this.fault(row, String(this.titles[column]), 'matrix-cell', message);
    return null;
  }

  private *legCells(): Generator<Cell> {
    const { titles } = this;
    const idColumns = isList(titles) ? [columnOf(titles, 'from'), columnOf(titles, 'to')] : [0];
    for (const row of this.body)
      yield* this.sheet.rows[row].filter((_, at) => !idColumns.includes(at));
  }

  private fault(
    row: number | undefined,
    column: string | undefined,
    code: string,
    message: string,
  ): void {
    if (this.issues.length < MAX_ISSUES)
      this.issues.push(issueAt(this.sheet, [row, column], code, message));
  }
}

/** A workbook may have a sheet for each quantity. */
export async function readMatrixTables(
  content: Uint8Array | string,
  ids: readonly string[],
): Promise<LegTable[]> {
  const indices = new Map(ids.map((id, index) => [id, index]));
  // The first row with an id is the header: later rows may hold numbers that look like ids.
  const score = (row: readonly Cell[]): number =>
    isList(row) ? 2 : Number(row.slice(1).some((cell) => indices.has(String(cell))));
  const tables = (await openSheets(content, score)).flatMap((sheet) => {
    const header = findHeader(sheet, score);
    return header < 0 ? [] : new MatrixSheet(sheet, header, indices).read();
  });
  if (tables.length === 0) {
    const message = `Found no header with the problem's ids, such as ${showValue(ids[0])}. Put the ids along the first row and column, or give the columns from, to, distance, duration.`;
    throw inputError('no-header', '', message);
  }
  if (new Set(tables.map(({ quantity }) => quantity)).size < tables.length) {
    const message = 'Two sheets give the same quantity. Name them "distance" and "duration".';
    throw inputError('ambiguous-sheet', '', message);
  }
  return tables;
}
