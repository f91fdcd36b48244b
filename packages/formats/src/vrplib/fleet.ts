import {
  type AttributeSpec,
  type Reload,
  requireAtMost,
  SIZE_LIMITS,
  unnamedTypeId,
  type VehicleType,
} from '@polydepot/mdvrp';
import { compact, limitOrAbsent, NO_LIMIT } from '../common/absent.ts';
import type { FleetVehicle } from '../common/problem-file.ts';
import type { Row } from '../text/row.ts';
import { attributeReader, carried } from './attributes.ts';
import type { Document } from './document.ts';
import {
  VEHICLE_FIELDS,
  VEHICLE_KEYWORDS,
  VEHICLE_SECTIONS,
  type VehicleField,
} from './keywords.ts';
import type { Nodes } from './nodes.ts';
import { loadAt, numberedRows } from './numbered-rows.ts';

type Amounts = Pick<VehicleType, VehicleField>;

export interface Fleet {
  readonly vehicles: VehicleType[];
  /** For each type, the nodes that it may visit. */
  readonly allowed?: ReadonlySet<string>[];
  readonly numbering?: FleetVehicle[];
}

/** `rowOf` finds the row that holds a keyword's values, which start at the field `from`. */
function readAmounts(
  rowOf: (keyword: string) => Row | undefined,
  from: number,
  { dimensions }: Nodes,
): Amounts {
  const amounts = VEHICLE_FIELDS.flatMap((field) => {
    const keyword = VEHICLE_KEYWORDS[field];
    const row = rowOf(keyword);
    if (!row) return [];
    const value = loadAt(row, from, field === 'capacity' ? dimensions : 1, keyword);
    return [[field, [value].flat().every((amount) => amount === NO_LIMIT) ? undefined : value]];
  });
  return Object.fromEntries(amounts) as Amounts;
}

function commonAmounts(document: Document, nodes: Nodes): Amounts {
  const amounts = readAmounts((keyword) => document.headers.get(keyword), 0, nodes);
  // In the sets that use it, DISTANCE bounds travel and service together.
  const length = document.amount('DISTANCE');
  if (!length) return amounts;
  return { ...amounts, maxDuration: Math.min(length, amounts.maxDuration ?? Infinity) };
}

function depotAt(row: Row, index: number, { shifts }: Nodes): string {
  const depot = String(row.integer(index, "the depot's node", 1));
  if (shifts.has(depot)) return depot;
  throw row.error(
    'unknown-depot',
    `Node ${depot} is not a depot. List it in DEPOT_SECTION, or name a node that is.`,
  );
}

function readDepot(row: Row | undefined, nodes: Nodes): string {
  row?.expectFields(2, "vehicle, its depot's node");
  return row ? depotAt(row, 1, nodes) : nodes.depots[0].id;
}

/** A vehicle whose row lists no depot makes one trip. `most` has the limit as its last value. */
function readReload(row: Row | undefined, most: Row | undefined, nodes: Nodes): Reload | undefined {
  const depots = row?.fields.slice(1).map((_, index) => depotAt(row, index + 1, nodes)) ?? [];
  if (depots.length === 0) return undefined;
  const reloads = limitOrAbsent(most?.integer(most.fields.length - 1, 'the most reloads'));
  return compact({
    depots: [...new Set(depots)],
    maxTrips: reloads === undefined ? undefined : reloads + 1,
  });
}

function readClients(row: Row | undefined, { depots, stops }: Nodes): string[] | undefined {
  const size = depots.length + stops.length;
  return row?.fields
    .slice(1)
    .map((_, index) => row.integer(index + 1, 'an allowed client', 1, size))
    .sort((one, other) => one - other)
    .map(String);
}

/** Groups equal vehicles, as the search tries one empty vehicle of each type rather than all. */
function readNumberedFleet(
  document: Document,
  nodes: Nodes,
  count: number,
  specs: readonly AttributeSpec[],
): Fleet {
  const rowsOf = (name: string): Map<number, Row> | undefined =>
    numberedRows(document, name, { noun: 'vehicle', header: 'VEHICLES', count });
  const common = commonAmounts(document, nodes);
  const columns = new Map<string, Map<number, Row> | undefined>(
    Object.values(VEHICLE_KEYWORDS).map((keyword) => [keyword, rowsOf(`${keyword}_SECTION`)]),
  );
  const reloads = rowsOf('VEHICLES_RELOAD_DEPOT_SECTION');
  const reloadLimits = rowsOf('VEHICLES_MAX_RELOADS_SECTION');
  const commonLimit = document.headers.get('VEHICLES_MAX_RELOADS');
  commonLimit?.expectFields(1, 'VEHICLES_MAX_RELOADS');
  const homes = rowsOf('VEHICLES_DEPOT_SECTION');
  const clientRows = rowsOf('VEHICLES_ALLOWED_CLIENTS_SECTION');
  const attributesOf = attributeReader(carried(specs, 'vehicle'), rowsOf);

  const types = new Map<string, VehicleType & { count: number }>();
  const allowed: Set<string>[] = [];
  const numbering: FleetVehicle[] = [];
  for (let number = 1; number <= count; number++) {
    const amounts = readAmounts((keyword) => columns.get(keyword)?.get(number), 1, nodes);
    const reloadLimit = reloadLimits?.get(number);
    reloadLimit?.expectFields(2, 'vehicle, its most reloads');
    const depot = readDepot(homes?.get(number), nodes);
    const traits = compact({
      ...common,
      ...amounts,
      shift: nodes.shifts.get(depot),
      reload: readReload(reloads?.get(number), reloadLimit ?? commonLimit, nodes),
      attributes: attributesOf(number),
    });
    const clients = readClients(clientRows?.get(number), nodes);
    const key = JSON.stringify([depot, traits, clients]);
    const type = types.get(key) ?? { id: unnamedTypeId(types.size), depot, count: 0, ...traits };
    if (type.count === 0) {
      types.set(key, type);
      requireAtMost(types.size, SIZE_LIMITS.vehicleTypes, 'vehicle type');
      allowed.push(new Set(clients));
    }
    numbering.push({ vehicle: type.id, number: ++type.count });
  }
  return { vehicles: [...types.values()], allowed: clientRows && allowed, numbering };
}

export function readFleet(
  document: Document,
  nodes: Nodes,
  specs: readonly AttributeSpec[],
): Fleet {
  const count = document.count('VEHICLES', SIZE_LIMITS.vehiclesOfAType, 'vehicle');
  const { depots, stops, shifts } = nodes;
  if (count && depots.length > 1 && !document.sections.has('VEHICLES_DEPOT_SECTION')) {
    throw document.error(
      'VEHICLES',
      'missing-section',
      `There are ${depots.length} depots, but no VEHICLES_DEPOT_SECTION says where the ${count} vehicles are. Add it, or remove VEHICLES for an unlimited fleet at every depot.`,
    );
  }
  const sections = [
    ...VEHICLE_SECTIONS,
    ...carried(specs, 'vehicle').map(({ section }) => section),
  ];
  const perVehicle = sections.find((name) => document.sections.has(name));
  if (perVehicle) {
    if (!count) throw document.missing('VEHICLES', `which says how many rows ${perVehicle} has`);
    return readNumberedFleet(document, nodes, count, specs);
  }
  const isTour = /^A?TSP(TW|DL)?$/.test(document.word('TYPE') ?? '');
  const traits = {
    count: count ?? (isTour ? 1 : Math.max(1, stops.length)),
    ...commonAmounts(document, nodes),
  };
  return {
    vehicles: depots.map(({ id }, index) =>
      compact({ id: unnamedTypeId(index), depot: id, ...traits, shift: shifts.get(id) }),
    ),
  };
}
