import {
  type AttributeSpec,
  type Depot,
  type Interval,
  requireAtMost,
  SIZE_LIMITS,
  type Stop,
} from '@polydepot/mdvrp';
import { compact, windowOrAbsent } from '../text/absent.ts';
import type { Row } from '../text/row.ts';
import { attributeReader, carried } from './attributes.ts';
import type { Document } from './document.ts';
import { numberedRows, soleAmount, type Subjects } from './numbered-rows.ts';

export interface Nodes {
  readonly depots: Depot[];
  readonly stops: Stop[];
  /** Each depot's window, by id, which is its vehicles' shift. */
  readonly shifts: ReadonlyMap<string, Interval | undefined>;
}

const END_OF_DEPOTS = -1;

function readDepotNumbers(document: Document, size: number): Set<number> {
  const section = document.sections.get('DEPOT_SECTION');
  if (!section) return new Set([1]);
  const numbers = new Set<number>();
  let ended = false;
  for (const row of section.rows) {
    for (const index of row.fields.keys()) {
      if (ended) throw row.error('surplus-value', 'DEPOT_SECTION goes on after its closing -1.');
      ended = row.number(index, 'a depot') === END_OF_DEPOTS;
      if (ended) continue;
      const number = row.integer(index, "a depot's node", 1, size);
      if (numbers.has(number))
        throw row.error('duplicate-row', `Depot ${number} is listed twice. Keep one.`);
      numbers.add(number);
    }
  }
  if (numbers.size > 0) return numbers;
  throw section.title.error('no-depot', 'DEPOT_SECTION lists no depot. Give at least one node.');
}

export function readNodes(
  document: Document,
  size: number,
  specs: readonly AttributeSpec[],
): Nodes {
  const nodes: Subjects = { noun: 'node', header: 'DIMENSION', count: size };
  const rowsOf = (
    name: string,
    optional?: (node: number) => boolean,
  ): Map<number, Row> | undefined => {
    const section = document.sections.get(name);
    return section && numberedRows(section, nodes, optional);
  };
  // Coordinates first: like weights, they prove DIMENSION before anything counts up to it.
  const points = rowsOf('NODE_COORD_SECTION') ?? rowsOf('DISPLAY_DATA_SECTION');
  const depotNumbers = readDepotNumbers(document, size);
  requireAtMost(depotNumbers.size, SIZE_LIMITS.depots, 'depot');
  requireAtMost(size - depotNumbers.size, SIZE_LIMITS.stops, 'stop');
  const isDepot = (node: number): boolean => depotNumbers.has(node);
  const windows = rowsOf('TIME_WINDOW_SECTION');
  const demands = rowsOf('DEMAND_SECTION');
  const services = rowsOf('SERVICE_TIME_SECTION');
  const prizes = rowsOf('PRIZE_SECTION');
  const commonService = document.amount('SERVICE_TIME');
  const stopAttributes = attributeReader(carried(specs, 'stop'), (name) => rowsOf(name, isDepot));
  const depotAttributes = attributeReader(carried(specs, 'depot'), (name) =>
    rowsOf(name, (node) => !isDepot(node)),
  );

  const pointOf = (node: number): { x: number; y: number } | undefined => {
    const row = points?.get(node);
    row?.expectFields(3, 'node, x, y');
    return row?.point(1);
  };
  const windowOf = (node: number): Interval | undefined => {
    const row = windows?.get(node);
    row?.expectFields(3, 'node, earliest, latest');
    return windowOrAbsent(row?.window(1));
  };

  const depots = [...depotNumbers].map((node): Depot => {
    for (const [what, rows] of Object.entries({
      'the demand': demands,
      'the service time': services,
      'the prize': prizes,
    })) {
      if (soleAmount(rows?.get(node), what)) rows?.get(node)?.expectZeroAtDepot(1, what);
    }
    return compact({ id: String(node), ...pointOf(node), attributes: depotAttributes(node) });
  });
  const stops: Stop[] = [];
  for (let node = 1; node <= size; node++) {
    if (isDepot(node)) continue;
    stops.push(
      compact({
        id: String(node),
        ...pointOf(node),
        demand: soleAmount(demands?.get(node), 'the demand'),
        service:
          (soleAmount(services?.get(node), 'the service time') ?? commonService) || undefined,
        window: windowOf(node),
        prize: soleAmount(prizes?.get(node), 'the prize'),
        attributes: stopAttributes(node),
      }),
    );
  }
  const shifts = new Map([...depotNumbers].map((node) => [String(node), windowOf(node)]));
  return { depots, stops, shifts };
}
