import { type Shipment, SIZE_LIMITS, type Stop, unnamedTypeId } from '@polydepot/mdvrp';
import { compact } from '../common/absent.ts';
import type { Reading } from '../common/problem-file.ts';
import { type Row, rowAt } from '../text/row.ts';

const NODE_FIELDS = 7;
const NODE_LAYOUT = 'number, x, y, service time, load, earliest, latest';

/** Cordeau's other files open with four numbers, and these with five and then node 0. */
export function isDialARide([first, second]: readonly Row[]): boolean {
  return (
    /^\d+\s+\d+(?:\s+[\d.]+){3}$/.test(first.text) && /^0(?:\s+\S+){2}/.test(second?.text ?? '')
  );
}

function readNode(row: Row, number: number): Stop & Required<Pick<Stop, 'window'>> {
  row.expectNumbered(number, 'node');
  row.expectFields(NODE_FIELDS, NODE_LAYOUT);
  return compact({
    id: String(number),
    ...row.point(1),
    service: row.amount(3, 'the service time') || undefined,
    window: row.window(5),
  });
}

function readDepot(row: Row, number: number): ReturnType<typeof readNode> {
  const depot = readNode(row, number);
  row.expectZeroAtDepot(3, 'the service time');
  row.expectZeroAtDepot(4, 'the load');
  return depot;
}

/** The header counts either the requests or their ends, so the rows that load tell which. */
function countRequests(rows: readonly Row[]): number {
  const [header] = rows;
  const stated = header.integer(1, 'the number of requests or of their ends', 1);
  const lastCounted = rowAt(rows, stated + 1, `node ${stated}`);
  const countsEnds = lastCounted.number(4, 'the load') < 0 || rows.length <= stated + 2;
  const requests = countsEnds ? Math.ceil(stated / 2) : stated;
  header.requireAtMost(2 * requests, SIZE_LIMITS.stops, 'stop');
  return requests;
}

function readShipment(pickup: Row, delivery: Row, maxRide: number): Shipment {
  const amount = pickup.amount(4, "a pickup's load");
  const [from, to] = [pickup, delivery].map((row) => String(row.number(0, 'the node')));
  const unloaded = delivery.number(4, 'the load');
  if (unloaded === -amount) return { pickup: from, delivery: to, amount, maxRide };
  const message = `Node ${to} delivers what node ${from} collects, so its load must be ${-amount}, not ${unloaded}.`;
  throw delivery.error('conflict', message);
}

export function readDialARide(rows: readonly Row[]): Reading {
  const [header, first, ...rest] = rows;
  const count = header.integer(0, 'the number of vehicles', 1);
  header.requireAtMost(count, SIZE_LIMITS.vehiclesOfAType, 'vehicle');
  const maxDuration = header.amount(2, "a route's longest duration");
  const capacity = header.amount(3, 'the capacity');
  const maxRide = header.amount(4, 'the longest ride');
  const { id, x, y, window } = readDepot(first, 0);
  const requests = countRequests(rows);
  const ends = 2 * requests;
  rowAt(rows, ends + 1, `node ${ends}`);
  const stops = rest.slice(0, ends).map((row, index) => readNode(row, index + 1));
  const shipments = rest
    .slice(0, requests)
    .map((row, index) => readShipment(row, rest[index + requests], maxRide));

  // Some copies repeat the depot, with the time by which routes are back.
  const end = rest.length > ends ? readDepot(rest[ends], ends + 1) : { x, y, window };
  if (end.x !== x || end.y !== y)
    throw rest[ends].error(
      'conflict',
      `Node ${ends + 1} repeats the depot, so it must be at ${x}, ${y}.`,
    );
  if (rest.length > ends + 1)
    throw rest[ends + 1].error(
      'surplus-value',
      `The header has ${requests} requests, but the nodes go on. Correct it, or delete this row.`,
    );
  const shift = [window[0], Math.min(window[1], end.window[1])] as const;
  return {
    problem: {
      depots: [{ id, x, y }],
      vehicles: [{ id: unnamedTypeId(0), depot: id, count, capacity, maxDuration, shift }],
      stops,
      shipments,
    },
    convention: { round: 'none', of: 'dial-a-ride files' },
  };
}
