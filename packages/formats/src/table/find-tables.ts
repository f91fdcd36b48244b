import { inputError, showValue } from '@polydepot/core';
import { findHeader, inSideFile, openSheets } from '../sheet/open.ts';
import { isBlank, type NamedInput, type Sheet } from '../sheet/sheet.ts';
import type { Findings } from './findings.ts';
import { Table } from './table.ts';
import { headerScore, type Role } from './vocabulary.ts';

export interface Tables {
  readonly stops: Table;
  readonly depots?: Table;
  readonly vehicles?: Table;
}

export interface SideTables {
  readonly depots?: NamedInput;
  readonly vehicles?: NamedInput;
}

const SHEET_NAMES: readonly [Role, RegExp][] = [
  ['stops', /stop|customer|client|deliver|order/i],
  ['vehicles', /vehicle|fleet|\bvans?\b|truck/i],
  ['depots', /depot|warehouse/i],
];

const EXAMPLES: Readonly<Record<Role, string>> = {
  stops: 'id, lat, lon, demand',
  depots: 'id, lat, lon, vehicles, capacity',
  vehicles: 'id, depot, count, capacity',
};

function roleOf({ name = '' }: Sheet): Role | undefined {
  return SHEET_NAMES.find(([, pattern]) => pattern.test(name))?.[0];
}

function hasHeader(sheet: Sheet): boolean {
  return findHeader(sheet, headerScore) >= 0;
}

function theOnly(sheets: readonly Sheet[], role: Role): Sheet | undefined {
  const exact = sheets.filter(({ name }) => name?.trim().toLowerCase() === role);
  if (sheets.length < 2 || exact.length === 1) return exact[0] ?? sheets[0];
  const names = sheets.map(({ name }) => showValue(name)).join(', ');
  const message = `The sheets ${names} could each hold the ${role}. Name the right one "${role}".`;
  throw inputError('ambiguous-sheet', '', message);
}

/** The sheet that is named for the role; or else, if there must be one, the one that is left. */
function pick(sheets: readonly Sheet[], role: Role, isRequired: boolean): Sheet | undefined {
  const tabular = sheets.filter(hasHeader);
  const named = sheets.filter((sheet) => roleOf(sheet) === role && !sheet.rows.every(isBlank));
  const unnamed = tabular.length === 1 ? tabular : tabular.filter((sheet) => !roleOf(sheet));
  const fitting = named.filter(hasHeader);
  const sheet = theOnly(fitting.length === 0 && isRequired ? unnamed : fitting, role);
  if (sheet || (!isRequired && named.length === 0)) return sheet;
  const place = named[0]?.name === undefined ? '' : `sheet "${named[0].name}"`;
  const message = `Found no header for the ${role}. Give a row of titles such as: ${EXAMPLES[role]}.`;
  throw inputError('no-header', place, message);
}

/** Sorts the main input's sheets and the side files into the three tables. */
export async function findTables(
  sheets: readonly Sheet[],
  sides: SideTables,
  findings: Findings,
): Promise<Tables> {
  const used = new Set<Sheet>();
  const tableOf = (sheet: Sheet, role: Role): Table => {
    used.add(sheet);
    return new Table(sheet, findHeader(sheet, headerScore), role, findings);
  };
  const stops = tableOf(pick(sheets, 'stops', true) as Sheet, 'stops');
  const find = async (role: keyof SideTables): Promise<Table | undefined> => {
    const side = sides[role];
    const sheet = side
      ? await inSideFile(side, async () =>
          pick(await openSheets(side.content, headerScore), role, true),
        )
      : pick(
          sheets.filter((other) => !used.has(other)),
          role,
          false,
        );
    return sheet && tableOf(side ? { ...sheet, file: side.name } : sheet, role);
  };
  const tables = { stops, depots: await find('depots'), vehicles: await find('vehicles') };
  const unread = sheets.filter((sheet) => !used.has(sheet) && !sheet.rows.every(isBlank));
  if (unread.length > 0)
    findings.warnings.push(`Sheets not read: ${unread.map(({ name }) => `"${name}"`).join(', ')}.`);
  return tables;
}
