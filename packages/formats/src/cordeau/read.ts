import {
  type Depot,
  type Interval,
  listOf,
  SIZE_LIMITS,
  type Stop,
  unnamedTypeId,
  type VehicleType,
} from '@polydepot/mdvrp';
import { compact, limitOrAbsent, windowOrAbsent } from '../common/absent.ts';
import type { Reading } from '../common/problem-file.ts';
import { type Row, rowAt } from '../text/row.ts';

export const MDVRP = 2;
export const MDVRPTW = 6;

const OTHER_TYPES: Readonly<Record<number, string>> = {
  0: 'a single-depot problem (VRP)',
  3: 'a site-dependent problem (SDVRP)',
  4: 'a single-depot problem with time windows (VRPTW)',
  5: 'a periodic problem with time windows (PVRPTW)',
  7: 'a site-dependent problem with time windows (SDVRPTW)',
};

/** `i x y service demand f a`, which a list of `a` values follows. */
const FIXED_FIELDS = 7;

export function isCordeau([first]: readonly Row[]): boolean {
  return /^\d+(?:\s|$)/.test(first.text);
}

function readType(header: Row): number {
  const type = header.integer(0, 'the problem type');
  if (type === MDVRP || type === MDVRPTW) return type;
  throw header.error(
    'unsupported',
    `Cordeau type ${type} is ${OTHER_TYPES[type] ?? 'not known'}. Only types 2 (MDVRP) and 6 (MDVRPTW) can be read.`,
  );
}

/** Checks a customer's or a depot's row, and returns its window. */
function checkNode(row: Row, number: number, what: string, timed: boolean): Interval | undefined {
  row.expectNumbered(number, what);
  const listEnd = FIXED_FIELDS + row.integer(FIXED_FIELDS - 1, "the length of the node's list");
  const layout = `number, x, y, service, demand, frequency, a list's length, the list${timed ? ', window' : ''}`;
  row.expectFields(listEnd + (timed ? 2 : 0), layout);
  row.integer(5, 'the visit frequency', 0, 1);
  for (let index = FIXED_FIELDS; index < listEnd; index++) row.number(index, 'a visit combination');
  return timed ? windowOrAbsent(row.window(listEnd)) : undefined;
}

/**
 * The positions of the depots that may serve a customer, unless all may. Each number in its list
 * stands for one depot, as a string of bits in which the first depot's is the leftmost.
 */
function allowedDepots(row: Row, depotCount: number): number[] | undefined {
  const listed = row.fields.slice(
    FIXED_FIELDS,
    FIXED_FIELDS + Number(row.fields[FIXED_FIELDS - 1]),
  );
  if (listed.length === 0 || listed.length >= depotCount) return undefined;
  return listed.map((code) => {
    const bit = Math.log2(Number(code));
    if (Number.isInteger(bit) && bit >= 0 && bit < depotCount) return depotCount - bit;
    throw row.error(
      'unknown-depot',
      `The visit combination ${code} is none of the ${depotCount} depots. Give a power of two for each depot that may serve the customer, or an empty list for all.`,
    );
  });
}

export function readCordeau(rows: readonly Row[]): Reading {
  const [header] = rows;
  header.expectFields(4, "a Cordeau file's type, vehicles per depot, customers and depots");
  const timed = readType(header) === MDVRPTW;
  const count = header.integer(1, 'the number of vehicles per depot', 1);
  const customerCount = header.integer(2, 'the number of customers');
  const depotCount = header.integer(3, 'the number of depots', 1);
  header.requireAtMost(count, SIZE_LIMITS.vehiclesOfAType, 'vehicle');
  header.requireAtMost(customerCount, SIZE_LIMITS.stops, 'stop');
  header.requireAtMost(depotCount, SIZE_LIMITS.depots, 'depot');

  let position = 1;
  const limits: Pick<VehicleType, 'capacity' | 'maxDuration'>[] = [];
  while (limits.length < depotCount) {
    const row = rowAt(
      rows,
      position++,
      `the limits of depot ${limits.length + 1} of ${depotCount}`,
    );
    row.expectFields(
      2,
      `maximum duration and capacity at depot ${limits.length + 1} of ${depotCount}`,
    );
    const maxDuration = row.amount(0, 'the maximum duration') || undefined;
    limits.push({ capacity: limitOrAbsent(row.amount(1, 'the capacity')), maxDuration });
  }

  const stops: Stop[] = [];
  for (let number = 1; number <= customerCount; number++) {
    const row = rowAt(rows, position++, `customer ${number} of ${customerCount}`);
    const window = checkNode(row, number, 'customer', timed);
    const service = row.amount(3, 'the service time') || undefined;
    const demand = row.amount(4, 'the demand');
    const depots = allowedDepots(row, depotCount)?.map((at) => String(customerCount + at));
    stops.push(compact({ id: String(number), ...row.point(1), demand, service, window, depots }));
  }

  const depots: Depot[] = [];
  const vehicles = limits.map((limit, index): VehicleType => {
    const number = customerCount + index + 1;
    const row = rowAt(rows, position++, `depot ${index + 1} of ${depotCount}`);
    const shift = checkNode(row, number, 'depot', timed);
    row.expectZeroAtDepot(3, 'the service time');
    row.expectZeroAtDepot(4, 'the demand');
    depots.push({ id: String(number), ...row.point(1) });
    return compact({ id: unnamedTypeId(index), depot: String(number), count, ...limit, shift });
  });

  if (position < rows.length) {
    throw rows[position].error(
      'surplus-row',
      `The file goes on after the ${customerCount} customers and ${depotCount} depots that line ${header.line} announces. Correct the counts, or remove the rest.`,
    );
  }
  const bound = stops.filter((stop) => stop.depots).map(({ id }) => id);
  const warning = `The visit combinations leave out some depots for ${listOf(bound)}. Only those listed serve them.`;
  return {
    problem: { depots, vehicles, stops },
    warnings: bound.length > 0 ? [warning] : [],
    convention: { round: 'none', of: 'Cordeau files' },
  };
}
