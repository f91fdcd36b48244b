import { InputError } from '@polydepot/core';
import {
  type Attributes,
  type AttributeSpec,
  listOf,
  type Problem,
  type Units,
} from '@polydepot/mdvrp';
import type { Draft } from '../problem-file.ts';
import { openSheets } from '../sheet/open.ts';
import { compact } from '../text/absent.ts';
import { ExtraColumns } from './attributes.ts';
import { Conventions } from './conventions.ts';
import { findDimensions } from './dimensions.ts';
import { findTables, type SideTables } from './find-tables.ts';
import { Findings } from './findings.ts';
import { locateIssues } from './locate.ts';
import { hoursOf, readDepot, readStop, readVehicle } from './records.ts';
import { type Entries, releaseTypeColumns, sortRows } from './row-kinds.ts';
import type { Table } from './table.ts';
import { checkTimes } from './time-columns.ts';
import { headerScore } from './vocabulary.ts';

export interface TableOptions extends SideTables {
  readonly attributes?: readonly AttributeSpec[];
  /** Of the numbers whose header states none. */
  readonly units?: Units;
}

function withAttributes<Item extends object>(item: Item, attributes: Attributes | undefined): Item {
  return attributes ? Object.assign(item, { attributes }) : item;
}

function requireColumns(table: Table, hasMatrix: boolean): void {
  const titles = `The columns found are ${table.columns.map(({ title }) => `"${title}"`).join(', ')}.`;
  const lacks = (what: string): void =>
    table.headerFault(undefined, 'missing-column', `There is no column ${what}. ${titles}`);
  if (!table.column('id')) lacks('"id"');
  const has = (...fields: string[]): boolean => fields.every((field) => table.column(field));
  if (table.role !== 'vehicles' && !hasMatrix && !has('lat', 'lon') && !has('x', 'y'))
    lacks('pair "lat" and "lon", or "x" and "y", and no matrix');
}

/** Without a table of vehicles, each depot's row describes its own. */
function assemble(entries: Entries, hasFleet: boolean, extras: ExtraColumns): Problem {
  const depots = entries.depots.map((entry) =>
    withAttributes(readDepot(entry), extras.read(entry, 'depot')),
  );
  const hours = new Map(depots.map(({ id }, index) => [id, hoursOf(entries.depots[index])]));
  if (!hasFleet) entries.vehicles = entries.depots;
  const vehicles = entries.vehicles.map((entry, index) => {
    const column = entry.table.column('count');
    if (!hasFleet && column && entry.cell(column) === '')
      entry.fault(column, 'missing', 'It is empty. Say how many vehicles the depot has, or 0.');
    const vehicle = readVehicle(entry, hours, hasFleet ? undefined : depots[index].id);
    return withAttributes(vehicle, extras.read(entry, 'vehicle', hasFleet));
  });
  const depotIds = new Set(hours.keys());
  const stops = entries.stops.map((entry) =>
    withAttributes(readStop(entry, depotIds), extras.read(entry, 'stop')),
  );
  return { depots, vehicles, stops };
}

/** A forgotten weight would overload a vehicle. */
function blankDemands({ stops }: Problem): string[] {
  const blank = stops.filter(({ demand }) => demand === undefined).map(({ id }) => id);
  if (blank.length === 0 || blank.length === stops.length) return [];
  return [`No demand is given for ${listOf(blank)}, so it counts as 0. If that is right, write 0.`];
}

/** `undefined` for text that has no header of a table. */
export async function readTables(
  input: Uint8Array | string,
  options: TableOptions,
  hasMatrix: boolean,
): Promise<Draft | undefined> {
  const sheets = await openSheets(input, headerScore);
  if (sheets.length === 0) return undefined;
  const findings = new Findings();
  const found = await findTables(sheets, options, findings);
  const tables = [found.stops, found.depots, found.vehicles].filter((table) => table !== undefined);
  releaseTypeColumns(found);
  for (const table of tables) requireColumns(table, hasMatrix);
  const lacksColumns = findings.issues().some(({ code }) => code === 'missing-column');
  const dimensions = findDimensions(found.stops, tables);
  // Every row would repeat the fault.
  if (lacksColumns) throw new InputError(findings.issues());

  const conventions = new Conventions(tables, options.units, findings);
  const entries = sortRows(tables, { conventions, dimensions, findings });
  const hasClock = checkTimes(tables, conventions.geographic, findings);
  const extras = new ExtraColumns(tables, options.attributes ?? []);
  const problem = assemble(entries, found.vehicles !== undefined, extras);
  if (!found.vehicles && entries.depots.some(({ table }) => !table.column('count')))
    findings.warnings.push('There is no column "vehicles", so each depot has one vehicle.');
  findings.warnings.push(...blankDemands(problem));
  for (const { name, unit } of dimensions)
    if (unit) findings.notes.add(`${name ? `The load "${name}" is` : 'Loads are'} in ${unit}.`);
  const units = compact<Units>({
    distance: conventions.geographic ? undefined : conventions.distanceUnit,
    time: hasClock && !conventions.geographic ? (options.units?.time ?? 'min') : undefined,
    loads: dimensions.some(({ name }) => name) ? dimensions.map(({ name }) => name) : undefined,
  });
  return {
    format: 'table',
    problem: Object.keys(units).length > 0 ? { ...problem, units } : problem,
    separator: found.stops.sheet.separator,
    notes: [...findings.notes],
    warnings: [...findings.warnings, ...extras.warnings()],
    locate: (issues) => locateIssues(issues, entries, findings),
  };
}
