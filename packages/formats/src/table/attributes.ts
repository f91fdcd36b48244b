import { showValue, suggest } from '@polydepot/core';
import type { Attributes, AttributeSpec } from '@polydepot/mdvrp';
import { headingOf } from '../sheet/heading.ts';
import { readNumber } from '../sheet/numbers.ts';
import type { Entry } from './entry.ts';
import type { Column, Table } from './table.ts';
import { fieldsOf } from './vocabulary.ts';

const TRUTHS = new Map([
  ...['true', 'yes', 'y', '1', 'x'].map((word) => [word, true] as const),
  ...['false', 'no', 'n', '0'].map((word) => [word, false] as const),
]);

const OWNERS = {
  stops: ['stop', 'depot', 'vehicle'],
  depots: ['depot', 'vehicle'],
  vehicles: ['vehicle'],
};

function readTyped(entry: Entry, column: Column, { type }: AttributeSpec): unknown {
  const text = String(entry.cell(column));
  if (type === 'string') return text;
  if (type === 'number') return entry.number(column);
  if (type === 'boolean') {
    const message = `${showValue(text)} is neither yes nor no.`;
    return TRUTHS.get(text.toLowerCase()) ?? entry.fault(column, 'wrong-type', message);
  }
  const numbers = text.split(/[;|\s]+/).map((item) => readNumber(item, () => undefined));
  if (numbers.every((item) => typeof item === 'number')) return numbers;
  const message = `${showValue(text)} is not a list of numbers. Part them with ";", as in 1;2.5.`;
  return entry.fault(column, 'wrong-type', message);
}

/** The columns that are not the product's own: those that plugins read, and those only carried. */
export class ExtraColumns {
  private readonly specs = new Map<Column, AttributeSpec[]>();
  private readonly carried = new Map<Table, Column[]>();

  constructor(tables: readonly Table[], specs: readonly AttributeSpec[]) {
    for (const table of tables) {
      for (const column of table.columns.filter(({ meaning }) => !meaning)) {
        const { key } = column.heading;
        const readers = specs.filter(
          ({ name, on }) => OWNERS[table.role].includes(on) && headingOf(name).key === key,
        );
        if (readers.length > 0) this.specs.set(column, readers);
      }
      const isCarried = (column: Column): boolean => !column.meaning && !this.specs.has(column);
      this.carried.set(table, table.columns.filter(isCarried));
    }
  }

  /** With `carry` off, only what plugins read: for the vehicles on a depot's row. */
  read(entry: Entry, on: AttributeSpec['on'], carry: boolean = true): Attributes | undefined {
    const { table } = entry;
    const values: [string, unknown][] = [];
    for (const column of carry ? (this.carried.get(table) ?? []) : [])
      if (entry.cell(column) !== '') values.push([column.title, entry.cell(column)]);
    for (const [column, specs] of this.specs) {
      if (!table.columns.includes(column) || entry.cell(column) === '') continue;
      const spec = specs.find((other) => other.on === on);
      if (spec) values.push([spec.name, readTyped(entry, column, spec)]);
      else if (carry) values.push([column.title, entry.cell(column)]);
    }
    return values.length > 0 ? Object.fromEntries(values) : undefined;
  }

  /** One warning for all the tables, or none. */
  warnings(): string[] {
    const names = [...this.carried].flatMap(([table, columns]) => {
      const absent = fieldsOf(table.role).filter(
        (field) => field.length > 3 && !table.column(field),
      );
      return columns.map(({ title, heading }) => {
        const hint = suggest(heading.words.join('_'), absent);
        return showValue(title) + (hint.startsWith('Did you mean') ? ` (${hint})` : '');
      });
    });
    if (names.length === 0) return [];
    return [
      `Columns not used for planning, only carried along: ${[...new Set(names)].join(', ')}.`,
    ];
  }
}
