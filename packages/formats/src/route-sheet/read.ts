import { InputError, type Issue, showValue } from '@polydepot/core';
import {
  Measures,
  parseRouteLabel,
  placesOf,
  type Problem,
  SIZE_LIMITS,
  type StatedPlan,
  type StatedRoute,
} from '@polydepot/mdvrp';
import { headingOf } from '../sheet/heading.ts';
import { idFinder } from '../sheet/id-finder.ts';
import { readNumber } from '../sheet/numbers.ts';
import { findHeader, openSheets } from '../sheet/open.ts';
import { type Cell, isBlank, issueAt, type Sheet } from '../sheet/sheet.ts';
import { parseClock } from '../text/clock.ts';
import { type Call, sequenceOf } from './sequence.ts';

/** Half a unit in the last decimal that plain times are written with, and more. */
const PLAIN_TOLERANCE = 1e-5;
/** Each stop may have a route of its own, with a row for each end. */
const MOST_ROWS = 3 * SIZE_LIMITS.stops + 1;
const SOURCES = { rows: 'the order of the rows', order: 'the column "order"' };

function headerScore(row: readonly Cell[]): number {
  const keys = row.slice(0, 100).map((cell) => headingOf(cell).key);
  return Number(keys.includes('route') && keys.includes('stop'));
}

/** `unrouted` has the ids on rows without a route. */
function readCalls(
  sheet: Sheet,
  problem: Problem,
): { routes: Map<string, Call[]>; unrouted: string[] } {
  const header = findHeader(sheet, headerScore);
  const keys = sheet.rows[header].map((cell) => headingOf(cell).key);
  const findId = idFinder(placesOf(problem).map(({ id }) => id));
  const depots = new Set(problem.depots.map(({ id }) => id));
  const { minute = 1 } = new Measures(problem);
  const routes = new Map<string, Call[]>();
  const unrouted: string[] = [];
  const issues: Issue[] = [];
  let position = 0;
  sheet.rows.forEach((cells, row) => {
    if (row <= header || isBlank(cells)) return;
    const text = (key: string): string => String(cells[keys.indexOf(key)] ?? '');
    const number = (key: string): number | undefined => {
      const seconds = key === 'order' ? undefined : parseClock(text(key));
      if (seconds !== undefined) return (seconds * minute) / 60;
      const value = readNumber(text(key), (cell) => (cell.includes('.') ? '.' : ','));
      if (typeof value === 'number') return value;
      const message = `${showValue(text(key))} is not a ${key === 'order' ? 'number' : 'time'}.`;
      if (text(key) !== '') issues.push(issueAt(sheet, [row, key], 'not-a-number', message));
      return undefined;
    };
    const [label, id] = [text('route'), findId(text('stop'))];
    if (label === '') return void unrouted.push(id);
    if (id === '') issues.push(issueAt(sheet, [row, 'stop'], 'missing', 'The stop is empty.'));
    const isDepot = depots.has(id) || /^(start|end)$/i.test(text('type'));
    const [order, start, departure] = ['order', 'start', 'departure'].map(number);
    const calls = routes.get(label) ?? [];
    calls.push({ position: position++, id, isDepot, order, start, departure });
    routes.set(label, calls);
  });
  if (issues.length > 0) throw new InputError(issues);
  return { routes, unrouted };
}

/** Reads the drivers' sheet, edited or not. `undefined` if the input is no such sheet. */
export async function readRouteSheet(
  input: Uint8Array | string,
  problem: Problem,
): Promise<{ plan: StatedPlan; notes: string[] } | undefined> {
  const sheets = await openSheets(input, headerScore, MOST_ROWS);
  const sheet = sheets.find((candidate) => findHeader(candidate, headerScore) >= 0);
  if (!sheet) return undefined;
  const vehicleIds = problem.vehicles.map(({ id }) => id);
  const findVehicle = idFinder(vehicleIds);
  const { minute: tolerance = PLAIN_TOLERANCE } = new Measures(problem);
  const notes: string[] = [];
  const { routes: callsByRoute, unrouted } = readCalls(sheet, problem);
  const routes = [...callsByRoute].map(([label, calls]): StatedRoute => {
    const { stops, by } = sequenceOf(calls);
    if (by) notes.push(`In ${label}, the rows and "order" disagree. Going by ${SOURCES[by]}.`);
    const { vehicle, number } = parseRouteLabel(label, vehicleIds);
    const start = calls.find(({ isDepot, departure }) => isDepot && departure !== undefined);
    const starts = stops.flatMap(({ id, start }) =>
      start === undefined ? [] : [[id, start] as const],
    );
    return {
      vehicle: findVehicle(vehicle),
      number,
      depot: start?.id,
      stops: stops.map(({ id }) => id),
      times: start && { departure: start.departure ?? 0, starts: new Map(starts), tolerance },
    };
  });
  return { plan: { routes, unrouted }, notes };
}
