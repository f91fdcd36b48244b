import { showValue } from '@polydepot/core';
import type { AttributeSpec } from '@polydepot/mdvrp';
import { wordIn } from '../sheet/heading.ts';
import { TIME } from '../text/units.ts';
import { readersOf } from './attributes.ts';
import type { Findings } from './findings.ts';
import type { Mapping } from './mapping.ts';
import { isDepotType } from './row-kinds.ts';
import type { Column, Table } from './table.ts';
import { among, ORDER_NUMBERS } from './usual-headers.ts';
import {
  fieldsOf,
  LOAD_FIELDS,
  type Meaning,
  meaningOf,
  secondMeaningOf,
  unitOf,
} from './vocabulary.ts';

interface Claim {
  readonly column: Column;
  readonly meaning: Meaning;
}

const LIKE_A_CLOCK = /\d[:.,hu]\d\d|\d\s*(?:h|u|am|pm)/i;
const FLEET_FIELDS = fieldsOf('vehicles').filter(
  (field) => !['id', 'skills', 'hours'].includes(field),
);
const isOrderNumber = among(ORDER_NUMBERS);

function claimsOf(
  columns: readonly Column[],
  meaningFor: (column: Column) => Meaning | undefined,
): Claim[] {
  return columns
    .flatMap((column) => {
      const meaning = meaningFor(column);
      return meaning ? [{ column, meaning }] : [];
    })
    .sort((a, b) => a.meaning.rank - b.meaning.rank);
}

function grant(table: Table, claims: readonly Claim[]): void {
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
    const rival = table.column(meaning.field, meaning.dimension);
    if (!rival) table.assign(column, meaning);
    else if (rival.meaning?.rank === meaning.rank && meaning.source !== 'usual') {
      const message = `It repeats the column ${showValue(rival.title)}. Keep one, or rename the other.`;
      table.headerFault(column, 'duplicate-column', message);
    }
  }
  const isGeographic = table.column('lat') && table.column('lon');
  for (const planar of isGeographic ? [table.column('x'), table.column('y')] : [])
    if (planar) table.assign(planar);
}

/** Short words such as "from", "to" and "van" are times only where the cells are. */
function fitted(table: Table, column: Column, meaning: Meaning): Meaning | undefined {
  const cells = (): string[] => table.rows.map((row) => table.text(row, column)).filter(Boolean);
  if (meaning.field === 'type')
    return meaning.rank === 0 || cells().some(isDepotType) ? meaning : undefined;
  if (
    meaning.field === 'from' &&
    cells().some((cell) => /^\d\d?[:.]\d\d(?::\d\d)?(?: ?[ap]m)?$/i.test(cell))
  )
    return { ...meaning, field: 'open' };
  if (meaning.rank === 0 || !/^(open|close|shift_)/.test(meaning.field)) return meaning;
  const isTime = (cell: string): boolean =>
    LIKE_A_CLOCK.test(cell) || (/^\d+$/.test(cell) && column.heading.key !== 'van');
  return TIME.has(meaning.unit ?? '') || cells().some(isTime) ? meaning : undefined;
}

function repeats(table: Table, column: Column): boolean {
  const cells = [...table.cellsOf(column)];
  return new Set(cells).size < cells.length;
}

/** A customer with two orders cannot be the id. */
function preferOrderNumbers(table: Table): void {
  const id = table.column('id');
  if (!id?.meaning || id.meaning.rank <= 0 || table.role !== 'stops' || !repeats(table, id)) return;
  const meaning: Meaning = { field: 'id', dimension: '', rank: 0, source: 'usual' };
  const order = table.columns.find(
    (column) =>
      !column.meaning &&
      !column.mapped &&
      isOrderNumber(wordIn(column.title)) &&
      !repeats(table, column),
  );
  if (!order) return;
  table.assign(id);
  table.assign(order, meaning);
}

/** What the mapping says, and then what the titles say. A column that a plugin reads stays its own. */
export function assignMeanings(
  table: Table,
  mapping: Mapping,
  specs: readonly AttributeSpec[],
  hasDepots: boolean,
  findings: Findings,
): void {
  const { role, columns } = table;
  for (const column of columns) column.mapped = mapping.find(role, column.written, column.title);
  const claims = claimsOf(columns, (column) => {
    const { mapped, heading } = column;
    if (mapped)
      return mapped.meaning && { ...mapped.meaning, unit: mapped.meaning.unit ?? unitOf(heading) };
    const meaning = readersOf(table, column, specs).length === 0 && meaningOf(heading, role);
    return meaning ? fitted(table, column, meaning) : undefined;
  });
  const onlyStops =
    role === 'stops' && hasDepots && !claims.some(({ meaning }) => meaning.field === 'type');
  const isOfFleet = ({ meaning }: Claim): boolean =>
    meaning.source === 'usual' && FLEET_FIELDS.includes(meaning.field);
  grant(
    table,
    claims.filter((claim) => !(onlyStops && isOfFleet(claim))),
  );
  preferOrderNumbers(table);
  const left = claims
    .map(({ column }) => column)
    .filter(({ meaning, mapped }) => !meaning && !mapped);
  grant(
    table,
    claimsOf(left, ({ heading }) => secondMeaningOf(heading, role)),
  );
  for (const absent of mapping.of(role)) {
    if ((absent.meaning ?? absent.attribute) && !columns.some(({ mapped }) => mapped === absent))
      findings.warnings.push(
        `The mapping names ${showValue(absent.title)}, but the ${role} have no such column.`,
      );
  }
}
