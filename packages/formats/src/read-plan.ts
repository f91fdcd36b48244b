import { inputError, showValue } from '@polydepot/core';
import { parseFigures, parsePlan, type PlanFigures } from '@polydepot/mdvrp';
import { checkReadPlanArguments } from './arguments.ts';
import { restoreVehicles } from './common/numbering.ts';
import type { PlanFile, ProblemFile } from './common/problem-file.ts';
import { isRes, readRes } from './cordeau/res.ts';
import { isJson, parseJson } from './json/parse.ts';
import { isWorkbook } from './sheet/is-workbook.ts';
import { decode } from './text/decode.ts';
import { rowsOf } from './text/row.ts';
import { isSol, readSol } from './vrplib/sol.ts';

const FORMATS =
  'Give a plan as JSON, .sol or .res, or a table with the columns "route" and "stop", or such as "Vehicle", "Drop No" and "Order No".';

/**
 * What a plan file states, with the problem's vehicle types. Judging it is left to the checker.
 * `onNote` hears how an edited sheet was understood.
 */
export async function readPlan(
  given: Uint8Array | ArrayBuffer | string,
  file: ProblemFile,
  onNote?: (note: string) => void,
): Promise<PlanFile> {
  const input = checkReadPlanArguments(given, file, onNote);
  const text = isWorkbook(input) ? '' : decode(input);
  if (isJson(text)) return restoreVehicles(parsePlan(parseJson(text)), file);
  const { readRouteSheet } = await import('./route-sheet/read.ts');
  const sheet = await readRouteSheet(text || input, file.problem);
  if (sheet) {
    for (const note of sheet.notes) onNote?.(note);
    return restoreVehicles(sheet.plan, file);
  }
  if (text === '') throw inputError('unknown-format', '', `No sheet holds routes. ${FORMATS}`);
  const rows = rowsOf(text);
  if (isSol(rows)) return readSol(rows, file);
  if (isRes(rows)) return readRes(rows, file);
  throw rows[0].error(
    'unknown-format',
    `${showValue(rows[0].text)} opens no known format. ${FORMATS}`,
  );
}

/** What a plan in JSON says of its own cost, distances and times. */
export function readFigures(input: Uint8Array): PlanFigures {
  const text = isWorkbook(input) ? '' : decode(input);
  const content = isJson(text) ? parseJson(text) : undefined;
  if (['cost', 'routes'].every((key) => Object.hasOwn(content ?? {}, key)))
    return parseFigures(content);
  const advice = 'Make one of any routes with "polydepot check FILE PLAN --out plan.json".';
  throw inputError('unknown-format', '', `This is not a timed and costed plan in JSON. ${advice}`);
}
