import { showValue } from '@polydepot/core';
import { type AttributeSpec, type Problem, type Rounding, validateProblem } from '@polydepot/mdvrp';
import { isCordeau, readCordeau } from './cordeau/read.ts';
import { isJson, parseJson } from './json/parse.ts';
import type { ProblemFile, ProblemFormat, Reading } from './problem-file.ts';
import { isSolomon, readSolomon } from './solomon/read.ts';
import { compact } from './text/absent.ts';
import { decode } from './text/decode.ts';
import { type Row, rowsOf } from './text/row.ts';
import { isVrplib } from './vrplib/document.ts';
import { readVrplib } from './vrplib/read.ts';

export interface ReadOptions {
  /** Overrides the file's rounding. */
  readonly round?: Rounding;
  /** The attributes that plugins read. */
  readonly attributes?: readonly AttributeSpec[];
}

const ROUNDING_WORDS: Readonly<Record<Rounding, string>> = {
  none: 'not rounded (none)',
  nearest: 'rounded to the nearest integer (nearest)',
  dimacs: 'truncated to one decimal (dimacs)',
};

function readRows(
  rows: readonly Row[],
  attributes: readonly AttributeSpec[],
): [ProblemFormat, Reading] {
  if (isSolomon(rows)) return ['solomon', readSolomon(rows)];
  if (isVrplib(rows)) return ['vrplib', readVrplib(rows, attributes)];
  if (isCordeau(rows)) return ['cordeau', readCordeau(rows)];
  throw rows[0].error(
    'unknown-format',
    `${showValue(rows[0].text)} opens no known format. Give a problem as JSON, or as a Cordeau, VRPLIB or Solomon file.`,
  );
}

function rounded(
  problem: Problem,
  asked?: Rounding,
  convention?: Reading['convention'],
): Pick<ProblemFile, 'problem' | 'notes'> {
  const round = asked ?? convention?.round;
  if (!round) return { problem, notes: [] };
  if (problem.matrix) {
    return { problem, notes: ["The file's own distances are used as they are, with no rounding."] };
  }
  const note = `Distances are ${ROUNDING_WORDS[round]}, as ${asked ? 'asked' : `is usual for ${convention?.of}`}.`;
  if (round === (problem.metric?.round ?? 'none')) return { problem, notes: [note] };
  return { problem: { ...problem, metric: { ...problem.metric, round } }, notes: [note] };
}

/** Reads any of the formats that are plain text. */
export function readProblemText(
  text: string,
  { round, attributes = [] }: ReadOptions,
): ProblemFile {
  if (isJson(text)) {
    return { format: 'json', ...rounded(validateProblem(parseJson(text), attributes), round) };
  }
  const [format, { problem, convention, numbering }] = readRows(rowsOf(text), attributes);
  return compact({
    format,
    ...rounded(validateProblem(problem, attributes), round, convention),
    numbering,
  });
}

/** Tells the format from the content. Rejects with an `InputError`, which lacks the file's name. */
export function readProblem(
  input: Uint8Array | string,
  options: ReadOptions = {},
): Promise<ProblemFile> {
  return new Promise((resolve) => resolve(readProblemText(decode(input), options)));
}
