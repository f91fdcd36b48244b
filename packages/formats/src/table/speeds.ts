import { showValue } from '@polydepot/core';
import { metricOf, type Problem } from '@polydepot/mdvrp';
import { converter, SPEED } from '../text/units.ts';
import type { Entry } from './entry.ts';
import type { TableOptions } from './layout.ts';
import { columnsFor } from './load-pairs.ts';
import type { Table } from './table.ts';

/** A vehicle's speed replaces the one that times are estimated at, so there has to be one. */
export function checkSpeeds(tables: readonly Table[], options: TableOptions): void {
  const hasLegs = (options.matrix ?? options.profiles) !== undefined || options.routed;
  if (!hasLegs && tables.some((table) => table.column('lat'))) return;
  for (const [table, column] of columnsFor(tables, ['speed'])) {
    if (![...table.cellsOf(column)].some(Boolean)) continue;
    const message = `A speed is used only where legs are estimated from lat and lon. For a slower or faster vehicle, give a column speed_factor. To plan without this one, map it so: ${table.role}: { ${JSON.stringify(column.title)}: null }`;
    table.headerFault(column, 'misplaced', message);
  }
}

/** In km/h. */
function readSpeed(entry: Entry): number | undefined {
  const column = entry.table.column('speed');
  const usual = entry.context.conventions.distanceUnit === 'mi' ? 'mph' : 'km/h';
  const unit = column?.meaning?.unit ?? usual;
  const convert = converter(SPEED, unit, 'km/h');
  if (convert) return entry.amount(column, convert);
  const message = `The unit ${showValue(unit)} is not known. Use km/h or mph.`;
  return entry.fault(column, 'unknown-unit', message);
}

/** A vehicle's speed becomes a factor of the problem's. `entries` are the vehicles' rows. */
export function withSpeeds(problem: Problem, entries: readonly Entry[], given?: number): Problem {
  const common = given ?? metricOf(problem).speed;
  const vehicles = problem.vehicles.map((vehicle, index) => {
    const speed = readSpeed(entries[index]);
    if (speed === undefined || common === undefined) return vehicle;
    return { ...vehicle, speedFactor: ((vehicle.speedFactor ?? 1) * speed) / common };
  });
  return { ...problem, vehicles };
}
