import { showValue, suggest } from '@polydepot/core';
import { type Matrix, requireMatrixSize } from '@polydepot/mdvrp';
import type { Row } from '../text/row.ts';
import type { Document, Section } from './document.ts';

interface Layout {
  readonly cells: (size: number) => number;
  /** The first column that a row lists, and the one after its last. */
  readonly columns: (row: number, size: number) => [number, number];
}

const withDiagonal = (size: number): number => (size * (size + 1)) / 2;
const withoutDiagonal = (size: number): number => (size * (size - 1)) / 2;

const FULL: Layout = { cells: (size) => size * size, columns: (_, size) => [0, size] };
const LOWER: Layout = { cells: withoutDiagonal, columns: (row) => [0, row] };
const UPPER: Layout = { cells: withoutDiagonal, columns: (row, size) => [row + 1, size] };
const LOWER_DIAG: Layout = { cells: withDiagonal, columns: (row) => [0, row + 1] };
const UPPER_DIAG: Layout = { cells: withDiagonal, columns: (row, size) => [row, size] };

/** Triangles are symmetric, so one listed by columns is the other listed by rows. */
const LAYOUTS: ReadonlyMap<string, Layout> = new Map([
  ['FULL_MATRIX', FULL],
  ['LOWER_ROW', LOWER],
  ['UPPER_ROW', UPPER],
  ['LOWER_DIAG_ROW', LOWER_DIAG],
  ['UPPER_DIAG_ROW', UPPER_DIAG],
  ['LOWER_COL', UPPER],
  ['UPPER_COL', LOWER],
  ['LOWER_DIAG_COL', UPPER_DIAG],
  ['UPPER_DIAG_COL', LOWER_DIAG],
]);

const FROM_COORDINATES = ['EUC_2D', 'EXACT_2D', 'CEIL_2D', 'FLOOR_2D'];

function* piecesOf(rows: readonly Row[]): Generator<Row> {
  for (const row of rows) yield* row.pieces();
}

function readStream({ title, rows }: Section, expected: number, reason: string): number[] {
  const weights: number[] = [];
  for (const row of piecesOf(rows)) {
    for (let index = 0; index < row.fields.length; index++)
      weights.push(row.amount(index, 'a weight'));
    if (weights.length > expected) {
      throw row.error(
        'surplus-value',
        `EDGE_WEIGHT_SECTION goes on past the ${expected} weights of ${reason}.`,
      );
    }
  }
  if (weights.length === expected) return weights;
  throw (rows.at(-1) ?? title).error(
    'missing-value',
    `EDGE_WEIGHT_SECTION ends after ${weights.length} of the ${expected} weights of ${reason}.`,
  );
}

function readMatrix(document: Document, section: Section, size: number): Matrix {
  const format = document.word('EDGE_WEIGHT_FORMAT');
  if (!format)
    throw document.missing('EDGE_WEIGHT_FORMAT', 'which says how the weights are listed');
  const layout = LAYOUTS.get(format);
  if (!layout) {
    const advice = suggest(format, [...LAYOUTS.keys()]);
    throw document.error(
      'EDGE_WEIGHT_FORMAT',
      'unsupported',
      `EDGE_WEIGHT_FORMAT ${showValue(format)} cannot be read. ${advice}`,
    );
  }
  requireMatrixSize(size, `line ${section.title.line}`);
  const weights = readStream(section, layout.cells(size), `a ${format} with DIMENSION ${size}`);
  const distance = Array.from({ length: size }, () => new Array<number>(size).fill(0));
  let next = 0;
  for (let row = 0; row < size; row++) {
    const [from, to] = layout.columns(row, size);
    for (let column = from; column < to; column++) {
      distance[row][column] = weights[next++];
      if (layout !== FULL) distance[column][row] = distance[row][column];
    }
  }
  return { ids: distance.map((_, index) => String(index + 1)), distance };
}

/** The explicit weights, or nothing where legs come from coordinates. */
export function readWeights(document: Document, size: number): Matrix | undefined {
  const section = document.sections.get('EDGE_WEIGHT_SECTION');
  const type = document.word('EDGE_WEIGHT_TYPE') ?? (section ? 'EXPLICIT' : 'EUC_2D');
  if (type === 'EXPLICIT') {
    if (!section) throw document.missing('EDGE_WEIGHT_SECTION', 'which EXPLICIT weights need');
    return readMatrix(document, section, size);
  }
  if (!FROM_COORDINATES.includes(type)) {
    throw document.error(
      'EDGE_WEIGHT_TYPE',
      'unsupported',
      `EDGE_WEIGHT_TYPE ${showValue(type)} cannot be read. Use ${FROM_COORDINATES.join(', ')}, or list the weights as EXPLICIT.`,
    );
  }
  if (section) {
    throw section.title.error(
      'conflict',
      `EDGE_WEIGHT_TYPE is ${type}, yet weights are listed. Make it EXPLICIT, or remove this section.`,
    );
  }
  if (!document.sections.has('NODE_COORD_SECTION'))
    throw document.missing('NODE_COORD_SECTION', `which ${type} distances need`);
  return undefined;
}
