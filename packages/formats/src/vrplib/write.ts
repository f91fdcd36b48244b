import {
  type AttributeSpec,
  type Matrix,
  placesOf,
  type Problem,
  type Stop,
} from '@polydepot/mdvrp';
import { byNodeNumber, firstDimension, refusal, requireNodeNumbers } from '../refusal.ts';
import { ALWAYS } from '../text/absent.ts';
import { carried, writeValue } from './attributes.ts';
import { Draft } from './draft.ts';
import { writeFleet } from './write-fleet.ts';

/** The type decides the rounding, so the rounding decides the type. */
function typeOf({ metric, depots, stops }: Problem, timed: boolean): string {
  if (metric?.round === 'nearest') return 'CVRP';
  if (metric?.round === 'dimacs')
    return stops.some(({ prize }) => prize !== undefined) ? 'PCVRPTW' : 'VRPTW';
  if (depots.length > 1) return timed ? 'MDVRPTW' : 'MDVRP';
  return 'VRP';
}

function weightRows({ ids, distance, duration }: Matrix): string[] {
  const rows = distance ?? duration ?? [];
  if (rows.some((row) => row.includes(null))) {
    throw refusal(
      'matrix',
      'Legs that cannot be driven (null) would be lost: a VRPLIB file has a weight for every leg.',
    );
  }
  if (duration?.some((row, from) => row.some((cell, to) => cell !== rows[from][to]))) {
    throw refusal(
      'matrix.duration',
      'The durations would be lost: a VRPLIB file has only one matrix.',
    );
  }
  const order = [...ids.keys()].sort((one, other) => Number(ids[one]) - Number(ids[other]));
  return order.map((from) => order.map((to) => rows[from][to]).join(' '));
}

/** Writes what the format can hold; `writeProblem` finds out whether that is everything. */
export function writeVrplib(problem: Problem, specs: readonly AttributeSpec[]): string {
  const { depots, vehicles, stops, matrix } = problem;
  const nodes: Stop[] = placesOf(problem).sort(byNodeNumber);
  requireNodeNumbers('VRPLIB', 'depots', depots, 1, nodes.length);
  requireNodeNumbers('VRPLIB', 'stops', stops, 1, nodes.length);
  const shifts = new Map(vehicles.map(({ depot, shift }) => [depot, shift]));
  const timed = stops.some(({ window }) => window) || vehicles.some(({ shift }) => shift);
  const type = typeOf(problem, timed);

  const draft = new Draft();
  const column = (name: string, valueOf: (node: Stop) => unknown): void =>
    draft.numbered(name, nodes.map(valueOf));
  draft.header('NAME', `n${nodes.length}-d${depots.length}`);
  draft.header('TYPE', type);
  draft.header('DIMENSION', nodes.length);
  draft.header('EDGE_WEIGHT_TYPE', matrix ? 'EXPLICIT' : 'EUC_2D');
  if (matrix) {
    draft.header('EDGE_WEIGHT_FORMAT', 'FULL_MATRIX');
    draft.section('EDGE_WEIGHT_SECTION', weightRows(matrix));
  }
  if (!matrix || nodes.every(({ x }) => x !== undefined))
    column('NODE_COORD_SECTION', ({ x, y }) => `${x ?? 0} ${y ?? 0}`);
  column('DEMAND_SECTION', ({ demand }) => firstDimension(demand) ?? 0);
  if (stops.some(({ service }) => service))
    column('SERVICE_TIME_SECTION', ({ service }) => service ?? 0);
  if (timed || type.endsWith('TW'))
    column('TIME_WINDOW_SECTION', ({ id, window }) =>
      (window ?? shifts.get(id) ?? ALWAYS).join(' '),
    );
  if (stops.some(({ prize }) => prize !== undefined))
    column('PRIZE_SECTION', ({ prize }) => prize ?? 0);
  for (const { name, section } of [...carried(specs, 'stop'), ...carried(specs, 'depot')]) {
    if (nodes.some(({ attributes }) => attributes?.[name] !== undefined))
      column(section, ({ attributes }) => writeValue(attributes?.[name]));
  }
  for (const { name, section } of carried(specs, 'problem')) {
    if (problem.attributes?.[name] !== undefined)
      draft.header(section, writeValue(problem.attributes[name]));
  }
  writeFleet(draft, problem, specs);
  draft.section('DEPOT_SECTION', [...depots.map(({ id }) => id), '-1']);
  return draft.toString();
}
