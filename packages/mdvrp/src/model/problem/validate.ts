import {
  InputError,
  type Issue,
  MAX_ISSUES,
  parseInput,
  refuseNewerVersion,
} from '@polydepot/core';
import { consistencyIssues } from './consistency.ts';
import { squareIssues } from './consistency-matrix.ts';
import { refuseOversize, refuseOversizeMatrix } from './oversize.ts';
import type { AttributeSpec, Matrix, Problem } from './problem.ts';
import { matrixSchema, PROBLEM_VERSION, problemSchema } from './schema.ts';

function refuse(found: Iterable<Issue>): void {
  const issues: Issue[] = [];
  for (const issue of found) if (issues.push(issue) === MAX_ISSUES) break;
  if (issues.length > 0) throw new InputError(issues);
}

/** The first half of validation, for a reader that adds to a problem before the second. */
export function parseProblem(input: unknown): Problem {
  refuseNewerVersion(input, PROBLEM_VERSION, 'problem');
  refuseOversize(input);
  return parseInput(problemSchema, input);
}

export function requireConsistent(problem: Problem, attributes: readonly AttributeSpec[]): Problem {
  refuse(consistencyIssues(problem, attributes));
  return problem;
}

/** Returns the problem with string ids, or throws an `InputError`. Matrix rows are not copied. */
export function validateProblem(
  input: unknown,
  attributes: readonly AttributeSpec[] = [],
): Problem {
  return requireConsistent(parseProblem(input), attributes);
}

export function parseMatrix(input: unknown): Matrix {
  refuseOversizeMatrix(input, '');
  const matrix = parseInput(matrixSchema, input);
  refuse(squareIssues(matrix, ''));
  return matrix;
}
