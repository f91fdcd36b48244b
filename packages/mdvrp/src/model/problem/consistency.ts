import { type Issue, showValue, suggest } from '@polydepot/core';
import { attributeIssues } from './consistency-attributes.ts';
import { hoursIssues } from './consistency-hours.ts';
import { idIssues } from './consistency-ids.ts';
import { locationIssues } from './consistency-locations.ts';
import { legTableIssues, matrixIssues } from './consistency-matrix.ts';
import { requestIssues } from './consistency-requests.ts';
import type { AttributeSpec, Load, Problem } from './problem.ts';
import { linkIssues } from './consistency-links.ts';

function* fleetIssues({ depots, vehicles }: Problem): Generator<Issue> {
  if (depots.length === 0) {
    yield { code: 'no-depot', path: 'depots', message: 'There is no depot. Add at least one.' };
  }
  if (vehicles.every(({ count }) => count === 0)) {
    const message =
      vehicles.length === 0
        ? 'There is no vehicle. Add at least one, with an id and a depot.'
        : 'There is no vehicle: every count is 0. Raise at least one.';
    yield { code: 'no-vehicle', path: 'vehicles', message };
  }
}

function* loadIssues({ depots, vehicles, stops, shipments = [] }: Problem): Generator<Issue> {
  const columns: [list: string, key: string, loads: (Load | undefined)[]][] = [
    ['vehicles', 'capacity', vehicles.map(({ capacity }) => capacity)],
    ['depots', 'capacity', depots.map(({ capacity }) => capacity)],
    ['stops', 'demand', stops.map(({ demand }) => demand)],
    ['stops', 'pickup', stops.map(({ pickup }) => pickup)],
    ...vehicles.flatMap(({ breaks = [] }, index): typeof columns => [
      [`vehicles[${index}].breaks`, 'maxLoad', breaks.map(({ maxLoad }) => maxLoad)],
    ]),
    ['shipments', 'amount', shipments.map(({ amount }) => amount)],
  ];
  let first: { path: string; dimensions: number } | undefined;
  for (const [list, key, loads] of columns) {
    for (const [index, load] of loads.entries()) {
      if (load === undefined) continue;
      const dimensions = typeof load === 'number' ? 1 : load.length;
      if (dimensions === first?.dimensions) continue;
      const path = `${list}[${index}].${key}`;
      if (first) {
        yield {
          code: 'load-dimensions',
          path,
          message: `${showValue(load)} has ${dimensions} load dimension${dimensions === 1 ? '' : 's'}, but ${first.path} has ${first.dimensions}. Give every demand and capacity the same number.`,
        };
      }
      first ??= { path, dimensions };
    }
  }
}

/** A misspelt class would silently get the ordinary times. Each is named once. */
function* classIssues({ vehicles, stops }: Problem): Generator<Issue> {
  const classes = [...new Set(vehicles.flatMap((type) => type.class ?? []))];
  const seen = new Set(classes);
  for (const [index, stop] of stops.entries())
    for (const key of ['serviceBy', 'setupBy'] as const)
      for (const name in stop[key]) {
        if (seen.has(name)) continue;
        seen.add(name);
        yield {
          code: 'unknown-class',
          path: `stops[${index}].${key}.${name}`,
          message: `No vehicle has the class ${showValue(name)}. Give it to one, which may have a count of 0, or leave this time out. ${suggest(name, classes)}`,
        };
      }
}

/** What is wrong between the values of a problem that has the right shape. */
export function* consistencyIssues(
  problem: Problem,
  attributes: readonly AttributeSpec[],
): Generator<Issue> {
  yield* fleetIssues(problem);
  yield* idIssues(problem);
  yield* loadIssues(problem);
  yield* locationIssues(problem);
  yield* matrixIssues(problem);
  yield* legTableIssues(problem);
  yield* classIssues(problem);
  yield* hoursIssues(problem);
  yield* requestIssues(problem);
  yield* linkIssues(problem);
  for (const spec of attributes) yield* attributeIssues(problem, spec);
}
