import { type Issue, showValue } from '@polydepot/core';
import type { Problem } from '@polydepot/mdvrp';
import { lossIssue } from './refusal.ts';
import { ALWAYS, NO_LIMIT } from './text/absent.ts';

type Facts = Map<string, unknown>;

/** What a key means when it is absent. */
const DEFAULTS: Readonly<Record<string, unknown>> = {
  count: 1,
  demand: 0,
  service: 0,
  fixedCost: 0,
  distanceCost: 1,
  durationCost: 0,
  capacity: NO_LIMIT,
  maxDuration: NO_LIMIT,
  maxDistance: NO_LIMIT,
  window: ALWAYS,
  shift: ALWAYS,
  skills: [],
  'metric.round': 'none',
};

const GROUPS = ['attributes', 'metric', 'units'];

/** A record's values by path, spelt so that equal meanings compare equal. */
function factsOf(record: object): Facts {
  const facts: Facts = new Map();
  for (const [key, value] of Object.entries(record) as [string, unknown][]) {
    if (value === undefined) continue;
    if (GROUPS.includes(key)) {
      for (const [name, member] of Object.entries(value as object))
        facts.set(`${key}.${name}`, member);
    } else if (Array.isArray(value) && key === 'skills') {
      facts.set(key, [...new Set(value)].sort());
    } else {
      const isPlainLoad = Array.isArray(value) && value.length === 1 && key !== 'depots';
      facts.set(key, isPlainLoad ? value[0] : value);
    }
  }
  if (facts.get('end') === facts.get('depot')) facts.delete('end');
  return facts;
}

function* changes(before: object, after: object): Generator<[key: string, change: string]> {
  const [given, kept] = [factsOf(before), factsOf(after)];
  for (const key of new Set([...given.keys(), ...kept.keys()])) {
    const [was, is] = [given, kept].map((facts) =>
      facts.has(key) ? facts.get(key) : DEFAULTS[key],
    );
    if (was === is || JSON.stringify(was) === JSON.stringify(is)) continue;
    const subject = given.has(key) ? showValue(was) : 'Its absence';
    yield [key, `${subject} would ${kept.has(key) ? `become ${showValue(is)}` : 'be lost'}`];
  }
}

/** All but the lists, the file's own markers, and the matrix, which its writer checks. */
function settingsOf({ metric, units, attributes, matrix }: Problem): object {
  // Beside a matrix there are no coordinates to round.
  return { metric: matrix ? { ...metric, round: 'none' } : metric, units, attributes };
}

/** How `kept` falls short of `given`: the first case of each kind. Order is not information. */
export function findLosses(given: Problem, kept: Problem, format: string): Issue[] {
  const losses = new Map<string, Issue>();
  const report = (kind: string, path: string, change: string): void => {
    if (!losses.has(kind)) losses.set(kind, lossIssue(path, `${change} in a ${format} file.`));
  };
  for (const [key, change] of changes(settingsOf(given), settingsOf(kept)))
    report(key, key, change);
  if (given.matrix && !kept.matrix) report('matrix', 'matrix', 'The matrix would be lost');
  for (const list of ['depots', 'vehicles', 'stops'] as const) {
    const survivors = new Map<string, object>(kept[list].map((item) => [item.id, item]));
    for (const [index, item] of given[list].entries()) {
      const survivor = survivors.get(item.id);
      const found = survivor
        ? changes(item, survivor)
        : [['id', `The id ${showValue(item.id)} would be lost`]];
      for (const [key, change] of found)
        report(`${list}.${key}`, `${list}[${index}].${key}`, change);
    }
  }
  return [...losses.values()];
}
