import type { Rounding } from '@polydepot/mdvrp';
import type { Convention } from '../common/problem-file.ts';
import type { Document } from './document.ts';

const ROUNDING_BY_TYPE: ReadonlyMap<string, Rounding> = new Map([
  ['CVRP', 'nearest'],
  ['TSP', 'nearest'],
  ['VRPB', 'nearest'],
  ['GVRP', 'nearest'],
  ['VRPTW', 'dimacs'],
  ['CVRPTW', 'dimacs'],
  ['PCVRPTW', 'dimacs'],
  ['MTVRPTWR', 'dimacs'],
]);

/** These say CVRP, but their results are published unrounded. */
const UNROUNDED_SETS: readonly [set: string, name: RegExp][] = [
  ['CMT', /^(?:CMT|VRPNC)[-_]?\d+(?:\.VRP)?$/],
  ['Golden', /^GOLDEN[-_]?\d+(?:\.VRP)?$/],
  ['Li', /^LI[-_]?\d+(?:\.VRP)?$/],
  ['Taillard', /^TAI[-_]?\d+[A-D]?(?:\.VRP)?$/],
];

const MOST_SCALE = 1e9;

/** LKH multiplies every length and time by SCALE before it rounds, so that only adds precision. */
export function conventionOf(document: Document): Convention {
  const [name = '', type, weights] = ['NAME', 'TYPE', 'EDGE_WEIGHT_TYPE'].map((header) =>
    document.word(header),
  );
  const scale = document.count('SCALE', MOST_SCALE, 'part') ?? 1;
  if (weights === 'CEIL_2D') return { round: 'up', of: weights, scale };
  if (weights === 'FLOOR_2D') return { round: 'down', of: weights, scale };
  if (weights === 'EXACT_2D') return { round: 'none', of: weights };
  if (scale > 1) return { round: 'none', of: `files with a SCALE, which only sets a precision` };
  const [set] = UNROUNDED_SETS.find(([, pattern]) => type === 'CVRP' && pattern.test(name)) ?? [];
  if (set) return { round: 'none', of: `the ${set} set` };
  if (!type) return { round: 'none', of: 'files without a TYPE' };
  return { round: ROUNDING_BY_TYPE.get(type) ?? 'none', of: `TYPE ${type}` };
}
