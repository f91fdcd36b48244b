import { showValue } from '@polydepot/core';
import { type Interval, type Load, MAX_COORDINATE } from '@polydepot/mdvrp';
import { readNumber } from '../sheet/numbers.ts';
import type { Cell } from '../sheet/sheet.ts';
import { NO_LIMIT } from '../text/absent.ts';
import { converter, TIME } from '../text/units.ts';
import type { Conventions, Convert } from './conventions.ts';
import { type Dimension, loadConverter } from './dimensions.ts';
import type { Findings } from './findings.ts';
import type { Column, Table } from './table.ts';
import { clockIn } from './time-columns.ts';

/** What every row is read with. */
export interface Reader {
  readonly conventions: Conventions;
  readonly dimensions: readonly Dimension[];
  readonly findings: Findings;
}

const CURRENCY = /^[€$£]\s*|\s?[€$£]$/g;
const DEGREES = /^([^°NSEW]*)°?\s*([NSEW])?$/;
const WITH_UNIT = /^([\d.,]+)\s*([a-z]+)\.?$/i;
const BOUNDS = { lat: 90, lon: 180 };

/** One row. An empty cell gives `undefined`; so does a faulty one, after its fault is noted. */
export class Entry {
  constructor(
    readonly table: Table,
    readonly row: number,
    readonly reader: Reader,
  ) {}

  cell(column: Column | undefined): Cell {
    return this.table.cell(this.row, column);
  }

  fault(column: Column | undefined, code: string, message: string): undefined {
    this.reader.findings.fault(this.table.sheet, [this.row, column?.title], code, message);
    return undefined;
  }

  text(field: string): string | undefined {
    return String(this.cell(this.table.column(field))) || undefined;
  }

  /** Items are parted by `;`, `,` or `|`. */
  list(field: string): string[] | undefined {
    const items = this.text(field)
      ?.split(/[;,|]/)
      .map((item) => item.trim());
    return items?.some(Boolean) ? items.filter(Boolean) : undefined;
  }

  number(column: Column | undefined, cell: Cell = this.cell(column)): number | undefined {
    if (!column || this.cell(column) === '') return undefined;
    const { conventions } = this.reader;
    const value = readNumber(cell, (text) => conventions.decimalMark(this.table, column, text));
    return typeof value === 'number' ? value : this.fault(column, 'not-a-number', value);
  }

  count(field: string): number | undefined {
    const column = this.table.column(field);
    const value = this.amount(column);
    if (value === undefined || Number.isSafeInteger(value)) return value;
    return this.fault(column, 'out-of-range', `${value} is not a whole number.`);
  }

  money(field: string, per?: 'time' | 'distance'): number | undefined {
    const column = this.table.column(field);
    const cell = this.cell(column);
    const convert = column && per && this.reader.conventions.rate(this.table, column, per);
    return this.amount(
      column,
      convert,
      typeof cell === 'string' ? cell.replace(CURRENCY, '') : cell,
    );
  }

  distance(field: string): number | undefined {
    const column = this.table.column(field);
    return column && this.amount(column, this.reader.conventions.distance(this.table, column));
  }

  coordinate(field: 'x' | 'y'): number | undefined {
    const column = this.table.column(field);
    const value = this.number(column);
    if (!column || value === undefined) return undefined;
    if (Math.abs(value) <= MAX_COORDINATE / 1e4)
      return this.reader.conventions.distance(this.table, column)(value);
    return this.fault(
      column,
      'out-of-range',
      `${value} is too far out. Scale the coordinates down.`,
    );
  }

  degrees(field: 'lat' | 'lon'): number | undefined {
    const column = this.table.column(field);
    const cell = this.cell(column);
    const [, digits, side = ''] = (typeof cell === 'string' && DEGREES.exec(cell)) || [];
    const fits =
      (field === 'lat' ? 'NS' : 'EW').includes(side) && !(side && digits.startsWith('-'));
    const value = this.number(column, digits && fits ? digits.trim() : cell);
    if (value === undefined) return undefined;
    const bound = BOUNDS[field];
    if (Math.abs(value) <= bound) return side === 'S' || side === 'W' ? -value : value;
    const hint =
      Math.abs(value) <= BOUNDS.lon ? 'Are lat and lon swapped?' : 'Is a decimal mark missing?';
    return this.fault(
      column,
      'out-of-range',
      `${value} is not between -${bound} and ${bound}. ${hint}`,
    );
  }

  /** A time of day or a length of time: `8:30`, `1:00 PM`, `15 min`, or a number. */
  time(field: string): number | undefined {
    const column = this.table.column(field);
    const cell = this.cell(column);
    if (!column || cell === '') return undefined;
    const { conventions } = this.reader;
    const from = (unit: string): Convert | undefined => converter(TIME, unit, conventions.timeUnit);
    const seconds = clockIn(cell);
    if (seconds !== undefined) return from('s')?.(seconds);
    const [, digits, unit = ''] = WITH_UNIT.exec(String(cell)) ?? [];
    const convert = from(unit.toLowerCase());
    if (convert) return this.amount(column, convert, digits);
    if (typeof cell === 'number' || /^[-+\d.,\s]+$/.test(cell))
      return this.amount(column, conventions.time(this.table, column));
    const message = `${showValue(cell)} is not a time. Write it as 8:30, 1:00 PM or 15 min.`;
    return this.fault(column, 'not-a-time', message);
  }

  /** Either end may be empty. */
  interval(startField: string, endField: string): Interval | undefined {
    const [start, end] = [this.time(startField), this.time(endField)];
    if (start === undefined && end === undefined) return undefined;
    if ((start ?? 0) <= (end ?? NO_LIMIT)) return [start ?? 0, end ?? NO_LIMIT];
    const [first, last] = [startField, endField].map((field) => showValue(this.text(field)));
    const message = `${last} is before ${first}, when it starts. Write times after midnight as 24:00 or 25:30.`;
    return this.fault(this.table.column(endField), 'inverted-interval', message);
  }

  /** `empty` stands in for an empty cell beside a filled one. */
  load(field: string, empty: number): Load | undefined {
    const amounts = this.reader.dimensions.map(({ name, unit }) => {
      const column = this.table.column(field, name);
      return column && this.amount(column, loadConverter(column.meaning?.unit, unit));
    });
    if (amounts.every((amount) => amount === undefined)) return undefined;
    return amounts.length === 1 ? amounts[0] : amounts.map((amount) => amount ?? empty);
  }

  private amount(column: Column | undefined, convert?: Convert, cell?: Cell): number | undefined {
    const value = this.number(column, cell);
    if (value === undefined) return undefined;
    if (value >= 0 && value <= NO_LIMIT) return convert ? convert(value) : value;
    const message = `${value} is out of range. Give a number from 0 to ${NO_LIMIT}.`;
    return this.fault(column, 'out-of-range', message);
  }
}
