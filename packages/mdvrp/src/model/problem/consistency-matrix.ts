import { type Issue, showValue, suggest } from '@polydepot/core';
import { duplicateIssues } from './consistency-ids.ts';
import { locationOf, placePath, placesOf } from './places.ts';
import type { Matrix, Problem } from './problem.ts';
import { MAX_AMOUNT } from './schema.ts';

function* matrixIdIssues(problem: Problem, ids: readonly string[], root: string): Generator<Issue> {
  const places = placesOf(problem);
  const placeIds = places.map(locationOf);
  const known = new Set([...placeIds, ...places.map(({ id }) => id)]);
  for (const [index, id] of ids.entries()) {
    if (known.has(id)) continue;
    yield {
      code: 'unknown-id',
      path: `${root}ids[${index}]`,
      message: `${showValue(id)} is neither a depot nor a stop. Correct it, or remove its row and column.`,
    };
  }
  const listed = new Set(ids);
  for (const [index, id] of placeIds.entries()) {
    if (listed.has(id)) continue;
    yield {
      code: 'missing-id',
      path: `${root}ids`,
      message: `${showValue(id)} (${placePath(problem, index)}) is not listed. Add it, with its row and column.`,
    };
  }
}

function firstBadCell(row: readonly unknown[]): number {
  for (let column = 0; column < row.length; column++) {
    const cell = row[column];
    if (typeof cell === 'number' ? !(cell >= 0 && cell <= MAX_AMOUNT) : cell !== null)
      return column;
  }
  return -1;
}

function* tableIssues(rows: readonly unknown[], size: number, path: string): Generator<Issue> {
  const wrongSize = (at: string, length: number, part: string): Issue => ({
    code: 'matrix-size',
    path: at,
    message: `The number of ${part}s is ${length}, but ids lists ${size}. Give one ${part} for each id.`,
  });
  if (rows.length !== size) {
    yield wrongSize(path, rows.length, 'row');
    return;
  }
  for (const [index, row] of rows.entries()) {
    const at = `${path}[${index}]`;
    if (!Array.isArray(row)) {
      yield { code: 'wrong-type', path: at, message: `Found ${showValue(row)}. Give a list.` };
      continue;
    }
    if (row.length !== size) yield wrongSize(at, row.length, 'cell');
    const column = firstBadCell(row);
    if (column < 0) continue;
    yield {
      code: 'matrix-cell',
      path: `${at}[${column}]`,
      message: `Found ${showValue(row[column])}. Give a number from 0 to ${MAX_AMOUNT}, or null for a leg that cannot be driven.`,
    };
  }
}

/** The matrix is square, and its cells are legs. `root` starts each path. */
export function* squareIssues(matrix: Matrix, root: string): Generator<Issue> {
  yield* duplicateIssues(matrix.ids, (index) => `${root}ids[${index}]`);
  if (!matrix.distance && !matrix.duration) {
    const message = 'It has only ids. Give distance, duration or both.';
    yield { code: 'missing', path: root.slice(0, -1), message };
  }
  for (const table of ['distance', 'duration'] as const) {
    const rows = matrix[table];
    if (rows) yield* tableIssues(rows, matrix.ids.length, root + table);
  }
}

/** Each matrix is also over exactly the problem's locations, and each vehicle's profile is there. */
export function* matrixIssues(problem: Problem): Generator<Issue> {
  const { matrix, profiles = {}, vehicles } = problem;
  const matrices = Object.entries(profiles).map(
    ([name, each]) => [`profiles.${name}.`, each] as const,
  );
  for (const [root, each] of matrix ? [['matrix.', matrix] as const, ...matrices] : matrices) {
    yield* squareIssues(each, root);
    yield* matrixIdIssues(problem, each.ids, root);
  }
  for (const [index, { profile }] of vehicles.entries()) {
    if (profile === undefined || Object.hasOwn(profiles, profile)) continue;
    yield {
      code: 'unknown-profile',
      path: `vehicles[${index}].profile`,
      message:
        `There is no profile ${showValue(profile)}. Give its matrix under "profiles". ${matrices.length > 0 ? suggest(profile, Object.keys(profiles)) : ''}`.trim(),
    };
  }
}

/** The same for each of the `legTables`, and for the vehicles that name them. */
export function* legTableIssues(problem: Problem): Generator<Issue> {
  const { legTables = {}, vehicles } = problem;
  for (const [name, { ids, values }] of Object.entries(legTables)) {
    const root = `legTables.${name}.`;
    yield* duplicateIssues(ids, (index) => `${root}ids[${index}]`);
    yield* tableIssues(values, ids.length, `${root}values`);
    yield* matrixIdIssues(problem, ids, root);
  }
  for (const [index, { legSums = {} }] of vehicles.entries())
    for (const name of Object.keys(legSums).filter((each) => !Object.hasOwn(legTables, each)))
      yield {
        code: 'unknown-table',
        path: `vehicles[${index}].legSums.${name}`,
        message: `There is no table ${showValue(name)}. Give it under "legTables". ${suggest(name, Object.keys(legTables))}`,
      };
}
