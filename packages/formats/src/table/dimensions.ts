import { showValue } from '@polydepot/core';
import { requireAtMost, SIZE_LIMITS } from '@polydepot/mdvrp';
import { converter, LOADS } from '../text/units.ts';
import type { Column, Table } from './table.ts';
import { LOAD_FIELDS } from './vocabulary.ts';

/** Titles that are plainly a load, so that a table with nothing to limit them is a mistake. */
const LOAD_WORDS = ['weight', 'volume', 'pallets'];

export interface Dimension {
  /** Empty for plain `demand` and `capacity`. */
  readonly name: string;
  /** That of its capacity, into which the others are converted. */
  readonly unit?: string;
}

type Found = readonly [table: Table, column: Column];

function columnsFor(tables: readonly Table[], fields: readonly string[]): Found[] {
  return tables.flatMap((table) =>
    table.columns
      .filter(({ meaning }) => meaning && fields.includes(meaning.field))
      .map((column): Found => [table, column]),
  );
}

function nameOf([, { meaning }]: Found): string {
  return meaning?.dimension ?? '';
}

/** A stop column called just `weight` is the demand for `capacity_weight`. */
function claimBareDemands(stops: Table, names: readonly string[]): void {
  for (const column of stops.columns) {
    const { words, unit } = column.heading;
    const dimension = words.join('_');
    const isFree = !column.meaning || column.meaning.field === 'demand';
    if (dimension && isFree && names.includes(dimension) && !stops.column('demand', dimension))
      stops.assign(column, { field: 'demand', dimension, unit, rank: 1 });
  }
}

export function loadConverter(
  from: string | undefined,
  to: string | undefined,
): ((amount: number) => number) | undefined {
  if (from === undefined || to === undefined || from === to) return (amount) => amount;
  return LOADS.map((units) => converter(units, from, to)).find(Boolean);
}

/** Pairs each demand with a capacity. One without the other would leave a vehicle unlimited. */
export function findDimensions(stops: Table, tables: readonly Table[]): Dimension[] {
  const capacities = columnsFor(tables, ['capacity']);
  const names = [...new Set(capacities.map(nameOf))];
  requireAtMost(names.length, SIZE_LIMITS.loadDimensions, 'load dimension');
  claimBareDemands(stops, columnsFor(tables, LOAD_FIELDS).length > 0 ? names : LOAD_WORDS);
  const loads = columnsFor(tables, LOAD_FIELDS);
  const all = tables.flatMap(({ columns }) => columns.map(({ title }) => showValue(title)));
  const found = `The columns found are ${[...new Set(all)].join(', ')}.`;
  // In a fixed order, so that the order of the columns cannot change a plan.
  const dimensions = names.sort().map((name) => ({
    name,
    unit: [...capacities, ...loads].find(
      (load) => nameOf(load) === name && load[1].meaning?.unit,
    )?.[1].meaning?.unit,
  }));
  for (const load of loads) {
    const [table, column] = load;
    const name = nameOf(load);
    const title = (field: string): string => (name ? `${field}_${name}` : field);
    const dimension = dimensions.find((other) => other.name === name);
    if (!dimension) {
      const message = `Nothing limits this load. Give the vehicles a column "${title('capacity')}". ${found}`;
      table.headerFault(column, 'no-capacity', message);
    } else if (!stops.column('demand', name)) {
      const message = `No stop has a demand for it. Give the stops a column "${title('demand')}". ${found}`;
      table.headerFault(column, 'no-demand', message);
    } else if (!loadConverter(column.meaning?.unit, dimension.unit)) {
      const message = `Its unit cannot be converted to ${showValue(dimension.unit)}, which the capacity has. Use one unit for both.`;
      table.headerFault(column, 'unknown-unit', message);
    }
  }
  return dimensions;
}
