import type { AttributeSpec, Units } from '@polydepot/mdvrp';
import { openSheets } from '../sheet/open.ts';
import type { NamedInput, Sheet } from '../sheet/sheet.ts';
import {
  wordCount,
  findTables,
  recogniserOf,
  type SideTables,
  type Tables,
} from './find-tables.ts';
import { Findings } from './findings.ts';
import { claimBareDemands, pairLoads } from './load-pairs.ts';
import { Mapping, ROLES } from './mapping.ts';
import { assignMeanings } from './meanings.ts';
import { siftRows } from './other-rows.ts';
import { releaseTypeColumns } from './row-kinds.ts';
import type { Table } from './table.ts';

export interface TableOptions extends SideTables {
  readonly attributes?: readonly AttributeSpec[];
  /** Of the numbers whose header states none. */
  readonly units?: Units;
  readonly matrix?: NamedInput;
  readonly profiles?: Readonly<Record<string, NamedInput>>;
}

/** The main input, opened, and what it is to be read with. */
export interface Source {
  readonly sheets: readonly Sheet[];
  readonly mapping: Mapping;
  readonly options: TableOptions;
}

/** Which rows hold data, and what each column means. No value has been read yet. */
export interface Layout extends Tables {
  readonly tables: readonly Table[];
  readonly findings: Findings;
}

/** `undefined` for text without a header. With `anyHeader`, its titles need not be known. */
export async function openTables(
  input: Uint8Array | string,
  options: TableOptions & { readonly columns?: unknown },
  anyHeader: boolean = false,
): Promise<Source | undefined> {
  const mapping = new Mapping(options.columns, options.attributes);
  const sheets = await openSheets(input, anyHeader ? wordCount : recogniserOf(mapping).score);
  return sheets.length > 0 ? { sheets, mapping, options } : undefined;
}

export async function layOut({ sheets, mapping, options }: Source): Promise<Layout> {
  const findings = new Findings();
  const found = await findTables(sheets, options, recogniserOf(mapping), findings);
  const tables = ROLES.flatMap((role) => found[role] ?? []);
  for (const table of tables)
    assignMeanings(table, mapping, options.attributes ?? [], found.depots !== undefined, findings);
  for (const role of ROLES.filter((each) => !found[each] && mapping.of(each).length > 0))
    findings.warnings.push(
      `The mapping of the ${role} is not used: they have no table of their own.`,
    );
  releaseTypeColumns(found);
  claimBareDemands(found.stops, tables);
  for (const table of tables) siftRows(table, findings);
  pairLoads(found.stops, tables, findings);
  return { ...found, tables, findings };
}
