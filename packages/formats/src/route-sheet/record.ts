// A re-plan's sheet has a column "record", in which each row holds its exact figures as JSON. Drivers can ignore it.
import { InputError, showValue } from '@polydepot/core';
import {
  type Measures,
  parsePlan,
  type Plan,
  routeLabel,
  type StatedPlan,
  type StatedStep,
  type Step,
} from '@polydepot/mdvrp';

export const RECORD = 'record';

export function recordOfStep(
  { arrival, start, departure, load, delay, extensions }: Step,
  order: number,
): string {
  return JSON.stringify([
    order,
    arrival,
    start,
    departure,
    load,
    ...((delay ?? extensions) ? [{ delay, extensions }] : []),
  ]);
}

/** Rows that belong to no route: the time of the re-plan, the vehicles out of service, and what each one carries. */
export function recordRows(
  { run, record = [] }: Plan,
  measures: Measures,
): { note: string; record: string }[] {
  const { now, outOfService = [] } = run;
  if (now === undefined) return [];
  const row = (note: string, part: object): { note: string; record: string } => ({
    note,
    record: JSON.stringify(part),
  });
  return [
    row(`Re-planned at ${measures.clock(now)}.`, { run: { now } }),
    ...outOfService.map((label) =>
      row(`${label} is out of service.`, { run: { outOfService: [label] } }),
    ),
    ...record.map((each) => {
      const stuck =
        each.stuck.length > 0
          ? `, and carries goods that it will not deliver: ${each.stuck.join(', ')}`
          : '';
      return row(`${routeLabel(each)} has left${stuck}.`, { record: [each] });
    }),
  ];
}

/** `undefined` for a cell that is empty or was changed, which leaves the row's visible figures. */
export function stepInRecord(
  cell: string,
): { order: number; step: Partial<StatedStep> } | undefined {
  try {
    const [order, arrival, start, departure, load, more] = JSON.parse(cell) as [
      number,
      ...unknown[],
    ];
    const steps = [{ kind: 'stop', arrival, start, departure, load, ...(more as object) }];
    const { kind, id, ...step } =
      parsePlan({ routes: [{ vehicle: RECORD, stops: [], steps }] }).routes[0].steps?.[0] ?? {};
    return { order, step };
  } catch {
    return undefined;
  }
}

/** What the rows of `recordRows` say. */
export function planInRecord(
  cells: readonly string[],
): Pick<StatedPlan, 'now' | 'outOfService' | 'record'> {
  const parts = cells.map((cell) => {
    try {
      return parsePlan({ ...(JSON.parse(cell) as object), routes: [] });
    } catch {
      const message = `${showValue(cell)} is not what a re-plan wrote there. Restore the cell, or delete its row.`;
      throw new InputError([{ code: 'bad-record', path: RECORD, message }]);
    }
  });
  if (parts.length === 0) return {};
  return {
    now: parts.find(({ now }) => now !== undefined)?.now,
    outOfService: parts.flatMap(({ outOfService = [] }) => outOfService),
    record: parts.flatMap(({ record = [] }) => record),
  };
}
