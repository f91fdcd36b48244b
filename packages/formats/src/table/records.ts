import { showValue } from '@polydepot/core';
import type { Depot, Interval, Place, Stop, VehicleType } from '@polydepot/mdvrp';
import { compact, NO_LIMIT } from '../text/absent.ts';
import type { Entry } from './entry.ts';

/** Between hours that were converted, a service that fits exactly may seem not to. */
const ROUNDING = 1e-9;
const NO_END = /^(none|null|open|last stop)$/i;

function overlap(...intervals: (Interval | undefined)[]): Interval | undefined {
  const given = intervals.filter((interval) => interval !== undefined);
  if (given.length === 0) return undefined;
  return [Math.max(...given.map(([start]) => start)), Math.min(...given.map(([, end]) => end))];
}

function idOf(entry: Entry): string {
  const id = entry.text('id');
  if (id !== undefined) return id;
  entry.fault(entry.table.column('id'), 'missing', 'The id is empty. Give one, or delete the row.');
  // A stand-in that no other row has, so that the fault is reported only once.
  return `(${entry.table.role} row ${entry.row + 1})`;
}

function placeOf(entry: Entry): Place {
  return {
    id: idOf(entry),
    x: entry.coordinate('x'),
    y: entry.coordinate('y'),
    lat: entry.degrees('lat'),
    lon: entry.degrees('lon'),
  };
}

/** Service ends by `close`, and starts by `window_end`. */
function windowOf(entry: Entry, service: number): Interval | undefined {
  const hours = entry.interval('open', 'close');
  const starts: Interval | undefined =
    hours && hours[1] < NO_LIMIT ? [hours[0], hours[1] - service] : hours;
  const window = overlap(starts, entry.interval('window_start', 'window_end'));
  if (!window || window[0] <= window[1] + ROUNDING)
    return window && [window[0], Math.max(...window)];
  const message =
    starts && starts[0] > starts[1]
      ? `A service of ${entry.text('service')} cannot be finished by ${entry.text('close')}. Widen the hours, or use window_start and window_end, which bound only its start.`
      : 'The opening hours and the window do not overlap. Correct one of them.';
  return entry.fault(entry.table.column('close'), 'inverted-interval', message);
}

export function readStop(entry: Entry, depotIds: ReadonlySet<string>): Stop {
  const service = entry.time('service');
  const depots = entry.text('depots') ?? '';
  // Spreading the place in would take longer than all the rest of the row.
  const { id, x, y, lat, lon } = placeOf(entry);
  return compact({
    id,
    x,
    y,
    lat,
    lon,
    demand: entry.load('demand', 0),
    service,
    window: windowOf(entry, service ?? 0),
    skills: entry.list('skills'),
    // A depot's id may have a comma in it.
    depots: depotIds.has(depots) ? [depots] : entry.list('depots'),
    prize: entry.money('prize'),
  });
}

export function readDepot(entry: Entry): Depot {
  return compact({ ...placeOf(entry), capacity: entry.load('depot_capacity', NO_LIMIT) });
}

export function hoursOf(entry: Entry): Interval | undefined {
  return overlap(entry.interval('open', 'close'), entry.interval('window_start', 'window_end'));
}

function requireCapacities(entry: Entry): void {
  for (const { name } of entry.reader.dimensions) {
    const column = entry.table.column('capacity', name);
    if (entry.cell(column) !== '') continue;
    const message = 'The capacity is empty. Give one; a depot without vehicles has 0 of them.';
    entry.fault(column, 'missing', message);
  }
}

/** `home` is the depot whose own row describes the vehicles. `hours` has every depot. */
export function readVehicle(
  entry: Entry,
  hours: ReadonlyMap<string, Interval | undefined>,
  home?: string,
): VehicleType {
  const [only] = hours.size === 1 ? hours.keys() : [];
  const depot = home ?? entry.text('depot') ?? only ?? '';
  const count = entry.count('count');
  if (count !== 0) requireCapacities(entry);
  const endText = entry.text('end');
  const end = endText && !hours.has(endText) && NO_END.test(endText) ? null : endText;
  const [opens] = hours.get(depot) ?? [];
  const [, closes] = (end !== null && hours.get(end ?? depot)) || [];
  const shift = overlap(
    entry.interval('shift_start', 'shift_end'),
    (opens ?? closes) === undefined ? undefined : [opens ?? 0, closes ?? NO_LIMIT],
  );
  const isPossible = !shift || shift[0] <= shift[1];
  if (!isPossible) {
    const message = `The shift lies outside the hours of ${showValue(depot)}. Correct one of them.`;
    entry.fault(entry.table.column('shift_start'), 'inverted-interval', message);
  }
  if (depot === '')
    entry.fault(entry.table.column('depot'), 'missing', 'It has no depot. Give the id of one.');
  return compact({
    id: home ?? idOf(entry),
    depot: depot || (hours.keys().next().value ?? '?'),
    count,
    capacity: entry.load('capacity', 0),
    maxDuration: entry.time('max_duration'),
    maxDistance: entry.distance('max_distance'),
    fixedCost: entry.money('fixed_cost'),
    distanceCost: entry.money('distance_cost', 'distance'),
    durationCost: entry.money('duration_cost', 'time'),
    shift: isPossible ? shift : undefined,
    skills: entry.list('skills'),
    end,
  });
}
