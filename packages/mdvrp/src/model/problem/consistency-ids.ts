import { type Issue, showValue, suggest } from '@polydepot/core';
import { placePath, placesOf } from './places.ts';
import type { Problem } from './problem.ts';

export function* duplicateIssues(
  ids: readonly string[],
  pathOf: (index: number) => string,
): Generator<Issue> {
  const firstIndex = new Map<string, number>();
  for (let index = 0; index < ids.length; index++) {
    const first = firstIndex.get(ids[index]);
    if (first === undefined) {
      firstIndex.set(ids[index], index);
      continue;
    }
    yield {
      code: 'duplicate-id',
      path: pathOf(index),
      message: `${showValue(ids[index])} is already used by ${pathOf(first)}. Each id may appear only once.`,
    };
  }
}

function* unknownDepotIssues({ depots, vehicles, stops }: Problem): Generator<Issue> {
  const known = new Set(depots.map(({ id }) => id));
  const unknown = (path: string, id: string): Issue => ({
    code: 'unknown-depot',
    path,
    message: `There is no depot ${showValue(id)}. ${suggest(id, [...known])}`,
  });
  for (const [index, { depot, end, reload }] of vehicles.entries()) {
    if (!known.has(depot)) yield unknown(`vehicles[${index}].depot`, depot);
    if (typeof end === 'string' && !known.has(end)) yield unknown(`vehicles[${index}].end`, end);
    for (const [position, id] of reload?.depots?.entries() ?? [])
      if (!known.has(id)) yield unknown(`vehicles[${index}].reload.depots[${position}]`, id);
  }
  for (const [index, stop] of stops.entries())
    for (const [position, id] of stop.depots?.entries() ?? [])
      if (!known.has(id)) yield unknown(`stops[${index}].depots[${position}]`, id);
}

function* unknownVehicleIssues({ vehicles, stops }: Problem): Generator<Issue> {
  const known = new Set(vehicles.map(({ id }) => id));
  function* among(ids: readonly string[], path: string): Generator<Issue> {
    for (const [position, id] of ids.entries()) {
      if (known.has(id)) continue;
      const message = `There is no vehicle ${showValue(id)}. ${suggest(id, [...known])}`;
      yield { code: 'unknown-vehicle', path: `${path}[${position}]`, message };
    }
  }
  for (const [index, { vehicles: pinned, prefer }] of stops.entries()) {
    if (pinned) yield* among(pinned, `stops[${index}].vehicles`);
    if (prefer) yield* among(prefer.vehicles, `stops[${index}].prefer.vehicles`);
  }
}

/** Ids are unique, and every reference to a depot or a vehicle finds one. */
export function* idIssues(problem: Problem): Generator<Issue> {
  yield* duplicateIssues(
    placesOf(problem).map(({ id }) => id),
    (index) => `${placePath(problem, index)}.id`,
  );
  yield* duplicateIssues(
    problem.vehicles.map(({ id }) => id),
    (index) => `vehicles[${index}].id`,
  );
  if (problem.depots.length > 0) yield* unknownDepotIssues(problem);
  if (problem.vehicles.length > 0) yield* unknownVehicleIssues(problem);
}
