import type { Interval, Shipment, Stop } from '@polydepot/mdvrp';
import { compact } from '../common/absent.ts';
import { Entry, idListOf } from './entry.ts';
import { readCall } from './places.ts';
import type { Entries } from './row-kinds.ts';
import type { Column, Table } from './table.ts';
import { isOfPickupEnd, PICKUP_END } from './vocabulary.ts';

const PLACE_FIELDS = ['lat', 'lon', 'x', 'y', 'location'];

function pickupColumns(table: Table): Column[] {
  return table.columns.filter(({ meaning }) => meaning && isOfPickupEnd(meaning));
}

/** Where no column says where goods are collected, a title such as "Pickup hours" is not about a shipment. */
export function releasePickupEnd(table: Table, hasMatrix: boolean): void {
  const location = table.column('location', PICKUP_END);
  if (location && !location.mapped && !hasMatrix) table.assign(location);
  const has = (...fields: string[]): boolean =>
    fields.every((field) => table.column(field, PICKUP_END));
  if (has('lat', 'lon') || has('x', 'y') || has('location')) return;
  for (const column of pickupColumns(table)) if (!column.mapped) table.assign(column);
}

/** Whether a row says where its goods are collected. */
export function hasOrigin(entry: Entry): boolean {
  const isPlaced = (field: string): boolean =>
    entry.cell(entry.table.column(field, PICKUP_END)) !== '';
  return entry.text('from') !== undefined || PLACE_FIELDS.some(isPlaced);
}

/** Adds the stop where a row's own `pickup_` columns have its goods collected, and gives its id. */
function addPickup(
  entry: Entry,
  delivery: Stop,
  stops: Stop[],
  entries: Entries,
  night: Interval,
): string {
  const { table, row, context } = entry;
  const view = table.view((field, dimension) =>
    dimension ? undefined : table.column(field, field === 'id' ? '' : PICKUP_END),
  );
  const end = new Entry(view, row, context);
  const id = `${delivery.id} pickup`;
  // The row's prize is for the whole shipment, and its notes are for both calls.
  const prize = delivery.prize === undefined ? undefined : 0;
  stops.push(compact({ ...readCall(end, night), id, prize, attributes: delivery.attributes }));
  entries.stops.push(end);
  return id;
}

/** The stop where a row's goods are collected, if that is no depot. */
function originOf(entry: Entry, own: readonly Column[], add: () => string): string | undefined {
  const from = entry.text('from');
  const filled = own.filter((column) => entry.cell(column) !== '');
  const place = filled.find(({ meaning }) => PLACE_FIELDS.includes(meaning?.field ?? ''));
  if (place && from !== undefined)
    entry.fault(
      place,
      'conflict',
      'The row also names its pickup under "from". Keep one of the two.',
    );
  const stray = filled.find((column) => !/^0[0.,:]*$/.test(String(entry.cell(column))));
  if (!place && stray)
    entry.fault(
      stray,
      'misplaced',
      'The row has no place of collection. Give one, or empty this cell.',
    );
  return from ?? (place && add());
}

/** A stop with `from`, or with a place of collection, gets its demand there and not at a depot. */
export function takeShipments(
  stops: Stop[],
  entries: Entries,
  night: Interval,
): Shipment[] | undefined {
  const rows = [...entries.stops];
  const own = rows.length > 0 ? pickupColumns(rows[0].table) : [];
  const rides = new Map<string, Entry>();
  const origins = rows.map((entry, index) => {
    if (entry.text('max_ride') !== undefined) rides.set(stops[index].id, entry);
    return originOf(entry, own, () => addPickup(entry, stops[index], stops, entries, night));
  });
  const { find } = idListOf(stops);
  const takeRide = (id: string): number => {
    const limit = rides.get(id)?.duration('max_ride');
    rides.delete(id);
    return limit ?? Infinity;
  };
  const shipments = origins.flatMap((origin, index) => {
    if (origin === undefined) return [];
    const { demand: amount, ...stop } = stops[index];
    stops[index] = stop;
    entries.shipments.push(rows[index]);
    const [pickup, delivery] = [find(origin), stop.id];
    const ride = Math.min(takeRide(pickup), takeRide(delivery));
    return [compact({ pickup, delivery, amount, maxRide: ride < Infinity ? ride : undefined })];
  });
  for (const entry of rides.values()) {
    const message =
      'Only a shipment has a ride. Say where it is collected, with "from" or pickup_lat and pickup_lon, or empty this cell.';
    if (entry.duration('max_ride'))
      entry.fault(entry.table.column('max_ride'), 'misplaced', message);
  }
  return shipments.length > 0 ? shipments : undefined;
}
