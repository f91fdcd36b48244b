import { showValue } from '@polydepot/core';
import { parsePlan, type StatedPlan } from '@polydepot/mdvrp';
import { isRes, readRes } from './cordeau/res.ts';
import { isJson, parseJson } from './json/parse.ts';
import { restoreVehicle } from './numbering.ts';
import type { ProblemFile } from './problem-file.ts';
import { decode } from './text/decode.ts';
import { rowsOf } from './text/row.ts';
import { isSol, readSol } from './vrplib/sol.ts';

/** What a plan file states, with the problem's vehicle types. Judging it is left to the checker. */
export function readPlan(input: Uint8Array | string, file: ProblemFile): StatedPlan {
  const text = decode(input);
  if (isJson(text)) {
    const plan = parsePlan(parseJson(text));
    return { ...plan, routes: plan.routes.map((route) => restoreVehicle(route, file)) };
  }
  const rows = rowsOf(text);
  if (isSol(rows)) return readSol(rows, file);
  if (isRes(rows)) return readRes(rows, file.problem);
  throw rows[0].error(
    'unknown-format',
    `${showValue(rows[0].text)} opens no known format. Give a plan as JSON, or as a .sol or .res file.`,
  );
}
