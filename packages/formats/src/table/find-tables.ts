import { inputError, showValue } from '@polydepot/core';
import type { HeaderScore } from '../sheet/csv.ts';
import { findHeader, inSideFile, openSheets } from '../sheet/open.ts';
import { type Cell, isBlank, type NamedInput, type Sheet } from '../sheet/sheet.ts';
import type { Findings } from './findings.ts';
import type { Mapping } from './mapping.ts';
import { Table } from './table.ts';
import { headerScore, meaningOf, type Role } from './vocabulary.ts';

export interface Tables {
  readonly stops: Table;
  readonly depots?: Table;
  readonly vehicles?: Table;
}

export type SideTables = Partial<Record<'depots' | 'vehicles', NamedInput>>;

/** How headers and the names of sheets are recognised. */
interface Recogniser {
  readonly score: HeaderScore;
  readonly names: readonly (readonly [Role, RegExp])[];
}

const SHEET_NAMES: Recogniser['names'] = [
  ['stops', /stop|customer|client|deliver|order/i],
  ['vehicles', /vehicle|fleet|\bvans?\b|truck/i],
  ['depots', /depot|warehouse/i],
  [
    'stops',
    /pedido|parada|entrega|auftr[aä]g|kunde|commande|livraison|encomenda|ordini|consegn|klant/i,
  ],
  [
    'vehicles',
    /veh[ií]culo|flot+[ae]|furgon|fahrzeug|fuhrpark|véhicule|ve[ií]c[uo]l|frota|voertuig/i,
  ],
  ['depots', /almac[eé]n|dep[oó]sit|lager|dépôt|entrep[oô]t|armaz[eé]|magazzin|magazijn/i],
];

const EXAMPLES: Readonly<Record<Role, string>> = {
  stops: 'id, lat, lon, demand',
  depots: 'id, lat, lon, vehicles, capacity',
  vehicles: 'id, depot, count, capacity',
};

export function recogniserOf(mapping: Mapping): Recogniser {
  const score: HeaderScore = (row) =>
    headerScore(row, (heading, role) => {
      const mapped = mapping.find(role, heading) ?? mapping.find('depots', heading);
      return (mapped?.meaning ?? meaningOf(heading, role) ?? meaningOf(heading, 'depots'))?.field;
    });
  return { score, names: SHEET_NAMES };
}

/** For a table whose titles are all strange: its header is the first row with the most words. */
export function wordCount(row: readonly Cell[]): number {
  const words = new Set(row.filter((cell) => /\p{L}/u.test(String(cell))));
  return words.size > 1 ? words.size : 0;
}

function theOnly(sheets: readonly Sheet[], role: Role): Sheet | undefined {
  const exact = sheets.filter(({ name }) => name?.trim().toLowerCase() === role);
  if (sheets.length < 2 || exact.length === 1) return exact[0] ?? sheets[0];
  const names = sheets.map(({ name }) => showValue(name)).join(', ');
  const message = `The sheets ${names} could each hold the ${role}. Name the right one "${role}".`;
  throw inputError('ambiguous-sheet', '', message);
}

/** The sheet that is named for the role; or else, if there must be one, the one that is left. */
function pick(
  sheets: readonly Sheet[],
  role: Role,
  isRequired: boolean,
  { score, names }: Recogniser,
): [sheet: Sheet, header: number] | undefined {
  const roleOf = ({ name = '' }: Sheet): Role | undefined =>
    names.find(([, pattern]) => pattern.test(name))?.[0];
  const visible = sheets.filter(({ isHidden }) => !isHidden);
  const searches = [
    [visible, score],
    [sheets, score],
    [visible, wordCount],
  ] as const;
  for (const [among, scoreOf] of searches) {
    const tabular = among.filter((sheet) => findHeader(sheet, scoreOf) >= 0);
    const unnamed =
      tabular.length === 1 && (among.length === sheets.length || !roleOf(tabular[0]))
        ? tabular
        : tabular.filter((sheet) => !roleOf(sheet));
    const fitting = tabular.filter((sheet) => roleOf(sheet) === role);
    const sheet = theOnly(fitting.length === 0 && isRequired ? unnamed : fitting, role);
    if (sheet) return [sheet, findHeader(sheet, scoreOf)];
  }
  const named = visible.find((sheet) => roleOf(sheet) === role && !sheet.rows.every(isBlank));
  if (!isRequired && !named) return undefined;
  const message = `Found no header for the ${role}. Give a row of titles such as: ${EXAMPLES[role]}.`;
  throw inputError('no-header', named?.name === undefined ? '' : `sheet "${named.name}"`, message);
}

/** Sorts the main input's sheets and the side files into the three tables. */
export async function findTables(
  sheets: readonly Sheet[],
  sides: SideTables,
  recogniser: Recogniser,
  findings: Findings,
): Promise<Tables> {
  const unused = new Set(sheets);
  const take = (role: Role, isRequired: boolean): Table | undefined => {
    const found = pick([...unused], role, isRequired, recogniser);
    if (found) unused.delete(found[0]);
    return found && new Table(...found, role, findings);
  };
  const find = async (role: keyof SideTables): Promise<Table | undefined> => {
    const side = sides[role];
    if (!side) return take(role, false);
    const found = await inSideFile(side, async () => {
      const known = await openSheets(side.content, recogniser.score);
      const opened = known.length > 0 ? known : await openSheets(side.content, wordCount);
      return pick(opened, role, true, recogniser);
    });
    return found && new Table({ ...found[0], file: side.name }, found[1], role, findings);
  };
  const stops = take('stops', true) as Table;
  const tables = { stops, depots: await find('depots'), vehicles: await find('vehicles') };
  const unread = [...unused].filter((sheet) => !sheet.rows.every(isBlank));
  const names = unread.map(({ name, isHidden }) => `"${name}"${isHidden ? ' (hidden)' : ''}`);
  if (unread.length > 0) findings.warnings.push(`Sheets not read: ${names.join(', ')}.`);
  return tables;
}
