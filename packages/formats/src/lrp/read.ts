import { SIZE_LIMITS } from '@polydepot/mdvrp';
import type { Reading } from '../common/problem-file.ts';
import { type Row, rowAt } from '../text/row.ts';

/** Where costs are whole numbers, a leg costs its length times this, rounded up. */
const WHOLE_SCALE = 100;

/** The numbers of customers and of depots, each on a line of its own, and then a point. */
export function isLocationRouting([first, second, third]: readonly Row[]): boolean {
  return (
    /^\d+$/.test(first.text) &&
    /^\d+$/.test(second?.text ?? '') &&
    /^\S+\s+\S+$/.test(third?.text ?? '')
  );
}

export function readLocationRouting(rows: readonly Row[]): Reading {
  let next = 0;
  const take = (what: string, fields: number = 1): Row => {
    const row = rowAt(rows, next++, what);
    row.expectFields(fields, what);
    return row;
  };
  const amount = (what: string): number => take(what).amount(0, what);
  const size = (noun: string, limit: number): number => {
    const what = `the number of ${noun}s`;
    const row = take(what);
    const found = row.integer(0, what, 1);
    row.requireAtMost(found, limit, noun);
    return found;
  };
  const points = (length: number, firstId: number): { id: string; x: number; y: number }[] =>
    Array.from({ length }, (_, at) => ({
      id: String(firstId + at),
      ...take(`x and y of node ${firstId + at}`, 2).point(0),
    }));

  const [count, depotCount] = [size('stop', SIZE_LIMITS.stops), size('depot', SIZE_LIMITS.depots)];
  const [sites, customers] = [points(depotCount, count + 1), points(count, 1)];
  const capacity = amount("the vehicles' capacity");
  const stocks = sites.map(({ id }) => amount(`the capacity of depot ${id}`));
  const demands = customers.map(({ id }) => amount(`the demand of customer ${id}`));
  const openingCosts = sites.map(({ id }) => amount(`the opening cost of depot ${id}`));
  const fixedCost = amount('the cost of a route');
  const kind = 'the final 0 or 1';
  const isWhole = take(kind).integer(0, kind, 0, 1) === 0;
  if (next < rows.length)
    throw rows[next].error(
      'surplus-value',
      `The file goes on after ${kind}. Check its numbers of customers and depots.`,
    );

  const scale = isWhole ? WHOLE_SCALE : 1;
  const scaled = ({ id, x, y }: (typeof sites)[number]): (typeof sites)[number] => ({
    id,
    x: scale * x,
    y: scale * y,
  });
  return {
    problem: {
      depots: sites.map((site, at) => ({
        ...scaled(site),
        capacity: stocks[at],
        fixedCost: openingCosts[at],
      })),
      vehicles: sites.map(({ id }) => ({ id, depot: id, count, capacity, fixedCost })),
      stops: customers.map((customer, at) => ({ ...scaled(customer), demand: demands[at] })),
    },
    convention: isWhole
      ? {
          round: 'up',
          of: `location-routing files that end in 0, whose coordinates count ${WHOLE_SCALE} times`,
        }
      : { round: 'none', of: 'location-routing files that end in 1' },
  };
}
