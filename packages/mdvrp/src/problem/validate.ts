import { InputError, type Issue, parseInput, refuseNewerVersion } from '@polydepot/core';
import { consistencyIssues } from './consistency.ts';
import type { AttributeSpec, Problem } from './problem.ts';
import { PROBLEM_VERSION, problemSchema } from './schema.ts';

/** One mistake repeated on every stop should not take longer to report than to solve. */
const MAX_ISSUES = 1000;

/** Returns the problem with string ids, or throws an `InputError`. Matrix rows are not copied. */
export function validateProblem(
  input: unknown,
  attributes: readonly AttributeSpec[] = [],
): Problem {
  refuseNewerVersion(input, PROBLEM_VERSION, 'problem');
  const problem = parseInput(problemSchema, input);
  const issues: Issue[] = [];
  for (const issue of consistencyIssues(problem, attributes)) {
    if (issues.push(issue) === MAX_ISSUES) break;
  }
  if (issues.length > 0) throw new InputError(issues);
  return problem;
}
