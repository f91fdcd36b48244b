import type { Matrix, MatrixRows, Problem } from '@polydepot/mdvrp';
import type { Scenario } from './scenario.ts';

const LISTS = ['stops', 'vehicles', 'depots'] as const;
/** Keys that no problem does without, and `attributes`, which the plugin may count on. */
const KEPT = new Set<string>([...LISTS, 'id', 'depot', 'x', 'y', 'matrix', 'attributes']);

function without<Holder extends object>(holder: Holder, key: string): Holder {
  return Object.fromEntries(Object.entries(holder).filter(([name]) => name !== key)) as Holder;
}

function withoutRow(matrix: Matrix, id: string): Matrix {
  const row = matrix.ids.indexOf(id);
  if (row < 0) return matrix;
  const cut = (rows: MatrixRows): MatrixRows =>
    rows.toSpliced(row, 1).map((cells) => cells.toSpliced(row, 1));
  return {
    ids: matrix.ids.toSpliced(row, 1),
    ...(matrix.distance && { distance: cut(matrix.distance) }),
    ...(matrix.duration && { duration: cut(matrix.duration) }),
  };
}

function* fewerItems(scenario: Scenario): Generator<Scenario> {
  const { problem } = scenario;
  for (const list of LISTS) {
    for (const [index, { id }] of problem[list].entries()) {
      const routes = scenario.routes
        .map((route) => ({ ...route, stops: route.stops.filter((stop) => stop !== id) }))
        .filter(({ vehicle, stops }) => vehicle !== id && stops.length > 0);
      const matrix = problem.matrix && { matrix: withoutRow(problem.matrix, id) };
      const smaller = { ...problem, [list]: problem[list].toSpliced(index, 1), ...matrix };
      yield { ...scenario, problem: smaller, routes };
    }
  }
}

function* fewerFields(problem: Problem): Generator<Problem> {
  const optional = (holder: object): string[] =>
    Object.keys(holder).filter((key) => !KEPT.has(key));
  for (const key of optional(problem)) yield without(problem, key);
  if (problem.matrix?.duration) yield { ...problem, matrix: without(problem.matrix, 'duration') };
  for (const list of LISTS) {
    const items: readonly object[] = problem[list];
    for (const [index, item] of items.entries()) {
      for (const key of optional(item))
        yield { ...problem, [list]: items.with(index, without(item, key)) };
    }
  }
}

/** Scenarios that are one step simpler, the largest steps first. Some are not valid. */
export function* simplerThan(scenario: Scenario): Generator<Scenario> {
  const { routes } = scenario;
  yield* fewerItems(scenario);
  if (scenario.penalised) yield { ...scenario, penalised: false };
  for (const [index, route] of routes.entries()) {
    if (route.locked) yield { ...scenario, routes: routes.with(index, without(route, 'locked')) };
  }
  for (const problem of fewerFields(scenario.problem)) yield { ...scenario, problem };
}
