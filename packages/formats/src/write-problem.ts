import { InputError } from '@polydepot/core';
import { type AttributeSpec, type Problem, validateProblem } from '@polydepot/mdvrp';
import { checkAttributes, requireFormat } from './arguments.ts';
import type { Draft, ProblemFormat } from './common/problem-file.ts';
import { refusal } from './common/refusal.ts';
import { writeCordeau } from './cordeau/write.ts';
import { writeJson } from './json/write.ts';
import { findLosses } from './losses.ts';
import { readText } from './read-problem.ts';
import { withRounding } from './read-settings.ts';
import { writeVrplib } from './vrplib/write.ts';

function readBack(text: string, name: string, attributes: readonly AttributeSpec[]): Problem {
  try {
    const { problem, convention } = readText(text, attributes) as Draft;
    return validateProblem(withRounding(problem, undefined, convention).problem, attributes);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw refusal('', `As a ${name} file, the problem could not be read again (${error.message})`);
  }
}

/**
 * Writes a problem, or throws an `InputError` that says what would be lost. The text is
 * read back and compared, so no field of the model, present or future, can be dropped unnoticed.
 */
export function writeProblem(
  given: Problem,
  format: Exclude<ProblemFormat, 'solomon' | 'li-lim' | 'darp' | 'lrp' | 'table' | 'plugin'>,
  attributes: readonly AttributeSpec[] = [],
): string {
  requireFormat(format, ['json', 'vrplib', 'cordeau']);
  checkAttributes(attributes);
  const problem = validateProblem(given, attributes);
  if (format === 'json') return writeJson(given);
  const [name, text] =
    format === 'cordeau'
      ? ['Cordeau', writeCordeau(problem)]
      : ['VRPLIB', writeVrplib(problem, attributes)];
  const losses = findLosses(problem, readBack(text, name, attributes), name);
  if (losses.length > 0) throw new InputError(losses);
  return text;
}
