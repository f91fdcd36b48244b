import { showValue } from '@polydepot/core';
import type { Break, Interval, Reload, VehicleType } from '@polydepot/mdvrp';
import { compact, NO_LIMIT } from '../common/absent.ts';
import { availabilityOf } from './cell-words.ts';
import type { Entry } from './entry.ts';
import { intoNight, overlap, readInterval } from './hours.ts';
import { hoursOf, idOf } from './places.ts';
import { className } from './vocabulary.ts';
import { readSize } from './vehicle-sizes.ts';

const NO_END = /^(none|null|open|last stop)$/i;

function readReload(entry: Entry): Reload | undefined {
  const [maxTrips, service] = [entry.count('max_trips'), entry.duration('reload_time')];
  const [depots, endEmpty] = [entry.list('reload_depots'), entry.truth('end_empty') || undefined];
  const reloads = maxTrips === undefined ? Boolean(service) || Boolean(depots) : maxTrips > 1;
  if (reloads) return compact({ depots, service, maxTrips, endEmpty });
  return endEmpty && compact({ depots, service, maxTrips: 1, endEmpty });
}

function readLeave(entry: Entry): VehicleType['leave'] {
  const text = entry.text('leave');
  if (text === undefined) return undefined;
  if (text.toLowerCase() === 'earliest') return 'earliest';
  const message = `${showValue(text)} is not known. Write "earliest" to leave at the start of the shift, or nothing.`;
  return entry.fault(entry.table.column('leave'), 'wrong-type', message);
}

/** It starts between the two times. Without a duration, it lasts from one to the other. */
function readBreaks(entry: Entry, shift: Interval | undefined): Break[] | undefined {
  const given = readInterval(entry, 'break_start', 'break_end');
  const duration = entry.duration('break_duration');
  const always = entry.truth('break_always') || undefined;
  const isAsked = always ?? Boolean(entry.duration('break_after'));
  if (duration === 0 || (!given && duration === undefined && !isAsked)) return undefined;
  if (!given || (given[1] === NO_LIMIT && duration === undefined)) {
    const message = 'A break needs break_start, and break_end, break_duration or both.';
    return entry.fault(
      entry.table.column(
        ['break_start', 'break_duration', 'break_after'].find((field) => entry.text(field)) ??
          'break_always',
      ),
      'missing',
      message,
    );
  }
  const [start, end] = intoNight(
    entry,
    [given[0], given[1] === NO_LIMIT ? given[0] : given[1]],
    shift,
  );
  const window: Interval = [start, duration ? end : start];
  return [compact({ window, duration: duration ?? end - start, always })];
}

function readOvertime(entry: Entry): VehicleType['overtime'] {
  const [after, cost] = [entry.duration('overtime_after'), entry.money('overtime_cost', 'time')];
  if (after !== undefined && cost !== undefined) return { after, cost };
  if (!after && !cost) return undefined;
  const message = 'Overtime needs both overtime_after and overtime_cost.';
  return entry.fault(
    entry.table.column(after ? 'overtime_after' : 'overtime_cost'),
    'missing',
    message,
  );
}

function isAvailable(entry: Entry): boolean {
  const text = entry.text('available');
  const answer = text === undefined || availabilityOf(text);
  if (answer === undefined)
    entry.fault(
      entry.table.column('available'),
      'wrong-type',
      `${showValue(text)} is neither yes nor no.`,
    );
  if (answer === false)
    entry.context.findings.notes.add(
      `The vehicle ${showValue(entry.text('id'))} is not available, and is left out.`,
    );
  return answer !== false;
}

function requireCapacities(entry: Entry): void {
  for (const { name } of entry.context.dimensions) {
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
  const count = isAvailable(entry) ? entry.count('count') : 0;
  if (count !== 0) requireCapacities(entry);
  const vehicleClass = entry.text('vehicle_class');
  const endText = entry.text('end');
  const end = endText && !hours.has(endText) && NO_END.test(endText) ? null : endText;
  const [opens] = hours.get(depot) ?? [];
  const [, closes] = (end !== null && hours.get(end ?? depot)) || [];
  const open: Interval | undefined =
    (opens ?? closes) === undefined ? undefined : [opens ?? 0, closes ?? NO_LIMIT];
  const own = overlap(
    readInterval(entry, 'shift_start', 'shift_end'),
    home === undefined ? hoursOf(entry) : undefined,
  );
  const shift = overlap(own && intoNight(entry, own, open), open);
  const isPossible = !shift || shift[0] <= shift[1];
  if (!isPossible) {
    const message = `The shift lies outside the hours of ${showValue(depot)}. Correct one of them.`;
    entry.fault(entry.table.column('shift_start'), 'inverted-interval', message);
  }
  if (depot === '')
    entry.fault(entry.table.column('depot'), 'missing', 'It has no depot. Give the id of one.');
  const breaks = readBreaks(entry, shift);
  return compact({
    id: home ?? idOf(entry),
    depot: depot || (hours.keys().next().value ?? '?'),
    count,
    capacity: entry.load('capacity', 0),
    maxDuration: entry.duration('max_duration'),
    maxDistance: entry.distance('max_distance'),
    fixedCost: entry.money('fixed_cost'),
    distanceCost: entry.money('distance_cost', 'distance'),
    durationCost: entry.money('duration_cost', 'time'),
    shift: isPossible ? shift : undefined,
    skills: entry.list('skills'),
    end,
    reload: readReload(entry),
    breaks,
    breakAfter: breaks && entry.duration('break_after'),
    leave: readLeave(entry),
    maxStops: entry.count('max_stops'),
    maxTravelTime: entry.duration('max_travel_time'),
    overtime: readOvertime(entry),
    speedFactor: entry.amount(entry.table.column('speed_factor')),
    height: readSize(entry, 'vehicle_height'),
    grossWeight: readSize(entry, 'gross_vehicle_weight'),
    profile: entry.text('profile'),
    class: vehicleClass && className(vehicleClass),
  });
}
