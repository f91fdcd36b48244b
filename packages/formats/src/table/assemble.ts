import { showValue } from '@polydepot/core';
import type { Attributes, Interval, Problem, Shipment, Stop, VehicleType } from '@polydepot/mdvrp';
import { ALWAYS, compact } from '../common/absent.ts';
import { idFinder } from '../sheet/id-finder.ts';
import type { ExtraColumns } from './attributes.ts';
import type { Entry } from './entry.ts';
import type { Findings } from './findings.ts';
import { hoursOf, readDepot, readStop } from './places.ts';
import { readPriorities } from './priorities.ts';
import { type Entries, isPickupRow } from './row-kinds.ts';
import { readVehicle } from './vehicles.ts';

function withAttributes<Item extends object>(item: Item, attributes: Attributes | undefined): Item {
  return attributes ? Object.assign(item, { attributes }) : item;
}

function spanOf(vehicles: readonly VehicleType[]): Interval {
  const shifts = vehicles.filter(({ count }) => count !== 0).map(({ shift = ALWAYS }) => shift);
  return [Math.min(...shifts.map(([start]) => start)), Math.max(...shifts.map(([, end]) => end))];
}

/** A stop with `from` gets its demand from that stop, not from a depot. */
function takeShipments(stops: Stop[], entries: Entries): Shipment[] | undefined {
  if (!entries.stops[0]?.table.column('from')) return undefined;
  const find = idFinder(stops.map(({ id }) => id));
  const shipments = entries.stops.flatMap((entry, index) => {
    const from = entry.text('from');
    if (from === undefined) return [];
    const { demand, ...stop } = stops[index];
    stops[index] = stop;
    entries.shipments.push(entry);
    return [compact({ pickup: find(from), delivery: stop.id, amount: demand })];
  });
  return shipments.length > 0 ? shipments : undefined;
}

/** On a row whose type is a pickup, the amount is collected, unless the row gives both kinds. */
function directed(stop: Stop, entry: Entry): Stop {
  const { demand, pickup = 0, ...rest } = stop;
  const isMoved = demand !== undefined && ![pickup].flat().some(Boolean) && !entry.text('from');
  return isMoved && isPickupRow(entry.table, entry.row) ? { ...rest, pickup: demand } : stop;
}

/** Gives each skill one spelling, the first, whatever its letter case. */
function skillSpeller(findings: Findings): <Item extends Stop | VehicleType>(item: Item) => Item {
  const spellings = new Map<string, string>();
  const spell = (skill: string): string => {
    const key = skill.normalize('NFC').toLowerCase();
    const first = spellings.get(key) ?? skill;
    spellings.set(key, first);
    if (first !== skill)
      findings.notes.add(`The skill ${showValue(skill)} is taken as ${showValue(first)}.`);
    return first;
  };
  return (item) => (item.skills ? { ...item, skills: [...new Set(item.skills.map(spell))] } : item);
}

/** Without a table of vehicles, each depot's row describes its own. */
export function assemble(
  entries: Entries,
  hasFleet: boolean,
  extras: ExtraColumns,
  findings: Findings,
): Problem {
  const respell = skillSpeller(findings);
  const depots = entries.depots.map((entry) =>
    withAttributes(readDepot(entry), extras.read(entry, 'depot')),
  );
  const hours = new Map(depots.map(({ id }, index) => [id, hoursOf(entries.depots[index])]));
  if (!hasFleet) entries.vehicles = entries.depots;
  const vehicles = entries.vehicles.map((entry, index) => {
    const column = entry.table.column('count');
    if (!hasFleet && column && entry.cell(column) === '')
      entry.fault(column, 'missing', 'It is empty. Say how many vehicles the depot has, or 0.');
    const vehicle = readVehicle(entry, hours, hasFleet ? undefined : depots[index].id);
    return withAttributes(respell(vehicle), extras.read(entry, 'vehicle', hasFleet));
  });
  const [depotIds, span] = [new Set(hours.keys()), spanOf(vehicles)];
  const priorities = readPriorities(entries.stops);
  const stops = entries.stops.map((entry, index) => {
    const stop = respell(directed(readStop(entry, depotIds, span), entry));
    const priority = priorities[index];
    return withAttributes(priority ? { ...stop, priority } : stop, extras.read(entry, 'stop'));
  });
  return compact({ depots, vehicles, stops, shipments: takeShipments(stops, entries) });
}
