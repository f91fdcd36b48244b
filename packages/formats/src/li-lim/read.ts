import { SIZE_LIMITS, type Stop, unnamedTypeId } from '@polydepot/mdvrp';
import { compact } from '../common/absent.ts';
import type { Reading } from '../common/problem-file.ts';
import { type Row, rowAt } from '../text/row.ts';
import { readShipments } from '../text/siblings.ts';

const NODE_FIELDS = 9;
const NODE_LAYOUT = 'number, x, y, demand, earliest, latest, service time, pickup, delivery';

/** A Cordeau file with a value missing also opens with three numbers, but goes on with two. */
export function isLiLim([first, second]: readonly Row[]): boolean {
  return /^\d+\s+[\d.]+\s+[\d.]+$/.test(first.text) && /^0(?:\s+\S+){2}/.test(second?.text ?? '');
}

function readStop(row: Row, number: number): Stop {
  row.expectNumbered(number, 'node');
  row.expectFields(NODE_FIELDS, NODE_LAYOUT);
  return compact({
    id: String(number),
    ...row.point(1),
    service: row.amount(6, 'the service time') || undefined,
    window: row.window(4),
  });
}

export function readLiLim(rows: readonly Row[]): Reading {
  const [fleet, depot, ...rest] = rows;
  const count = fleet.integer(0, 'the number of vehicles', 1);
  fleet.requireAtMost(count, SIZE_LIMITS.vehiclesOfAType, 'vehicle');
  const capacity = fleet.amount(1, 'the capacity');
  const speed = fleet.amount(2, 'the speed');
  // The published files have a speed of 0 or 1, and in both time equals distance.
  const speedFactor = speed === 0 || speed === 1 ? undefined : speed;
  const { id, x, y, window: shift } = readStop(depot, 0);
  depot.expectZeroAtDepot(3, 'the demand');
  depot.expectZeroAtDepot(6, 'the service time');
  rowAt(rows, 2, 'the first stop');
  rows[rows.length - 1].requireAtMost(rest.length, SIZE_LIMITS.stops, 'stop');
  const stops = rest.map((row, index) => readStop(row, index + 1));
  const numbered = new Map(rest.map((row, index) => [index + 1, row]));
  return {
    problem: {
      depots: [{ id, x, y }],
      vehicles: [compact({ id: unnamedTypeId(0), depot: id, count, capacity, shift, speedFactor })],
      stops,
      shipments: readShipments(numbered, { demand: 3, pickup: 7, delivery: 8 }),
    },
    convention: { round: 'none', of: 'Li & Lim files' },
  };
}
