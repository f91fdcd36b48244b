import { type AttributeSpec, SIZE_LIMITS, type Stop } from '@polydepot/mdvrp';
import type { Reading } from '../problem-file.ts';
import { compact } from '../text/absent.ts';
import type { Row } from '../text/row.ts';
import { problemAttributes } from './attributes.ts';
import { Document } from './document.ts';
import { readFleet } from './fleet.ts';
import { ROUNDING_BY_TYPE } from './keywords.ts';
import { readNodes } from './nodes.ts';
import { withSkills } from './skills.ts';
import { readWeights } from './weights.ts';

/** Types whose files look like ours, but mean another problem. */
const OTHER_PROBLEMS: ReadonlyMap<string, string> = new Map([
  ['OVRP', 'routes that do not return; write it as JSON, with "end": null'],
  ['SOP', 'precedences between stops'],
  ['HCP', 'a search for a Hamiltonian cycle'],
  ['TOUR', 'a solution, not a problem'],
]);

/** As EOF is optional, a file that was cut between two sections shows only by what it lacks. */
const SECTIONS_BY_TYPE: readonly [type: RegExp, section: string][] = [
  [/^(A?C|HF)VRP$/, 'DEMAND_SECTION'],
  [/TW$/, 'TIME_WINDOW_SECTION'],
  [/^PC/, 'PRIZE_SECTION'],
  [/^MD/, 'DEPOT_SECTION'],
  [/^VRPB$/, 'BACKHAUL_SECTION'],
  [/^SDVRPTW$/, 'VEHICLES_ALLOWED_CLIENTS_SECTION'],
];

function requireSections(document: Document, type: string, stops: readonly Stop[]): void {
  for (const [pattern, name] of SECTIONS_BY_TYPE) {
    if (pattern.test(type) && !document.sections.has(name))
      throw document.missing(name, `which TYPE ${type} needs`);
  }
  const hasCapacity = document.headers.has('CAPACITY') || document.sections.has('CAPACITY_SECTION');
  if (hasCapacity && !document.sections.has('DEMAND_SECTION')) {
    throw document.missing('DEMAND_SECTION', 'though vehicles have a capacity');
  }
  if (!hasCapacity && stops.some(({ demand }) => demand)) {
    throw document.missing('CAPACITY', 'though stops have demands');
  }
}

export function readVrplib(rows: readonly Row[], specs: readonly AttributeSpec[]): Reading {
  const document = new Document(rows, specs);
  const type = document.word('TYPE') ?? '';
  if (OTHER_PROBLEMS.has(type)) {
    throw document.error(
      'TYPE',
      'unsupported',
      `TYPE ${type} cannot be read. It means ${OTHER_PROBLEMS.get(type)}.`,
    );
  }
  const size = document.count('DIMENSION', SIZE_LIMITS.stops + SIZE_LIMITS.depots, 'node');
  if (!size) throw document.missing('DIMENSION', 'the number of nodes');
  const matrix = readWeights(document, size);
  const nodes = readNodes(document, size, specs);
  const { vehicles, allowed, numbering } = readFleet(document, nodes, specs);
  const { depots, stops } = nodes;
  requireSections(document, type, stops);
  const problem = compact({
    depots,
    vehicles,
    stops,
    matrix,
    attributes: problemAttributes(document, specs),
  });
  return {
    problem: allowed ? withSkills(problem, allowed) : problem,
    convention: {
      round: ROUNDING_BY_TYPE.get(type) ?? 'none',
      of: type ? `TYPE ${type}` : 'files without a TYPE',
    },
    numbering,
  };
}
