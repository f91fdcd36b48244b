import {
  listIn,
  memberOf,
  requireAtMost,
  requireMatrixSize,
  requireShallow,
  SIZE_LIMITS,
} from './size-limits.ts';

const LISTS = [
  ['stops', SIZE_LIMITS.stops, 'stop'],
  ['depots', SIZE_LIMITS.depots, 'depot'],
  ['vehicles', SIZE_LIMITS.vehicleTypes, 'vehicle type'],
  ['shipments', SIZE_LIMITS.stops / 2, 'shipment'],
  ['links', SIZE_LIMITS.links, 'link'],
] as const;

/** The problem, a list, a record, its attributes. */
const ATTRIBUTE_DEPTH = 4;

export function refuseOversizeMatrix(matrix: unknown, path: string): void {
  for (const key of ['ids', 'distance', 'duration', 'values'])
    requireMatrixSize(listIn(matrix, key).length, path);
}

/** Comes before validation, which would copy all that it is given. */
export function refuseOversize(problem: unknown): void {
  const passed = new Map<object, number>();
  for (const [list, limit, noun] of LISTS) {
    const records = listIn(problem, list);
    requireAtMost(records.length, limit, noun, list);
    records.forEach((record, index) => {
      const attributes = memberOf(record, 'attributes');
      if (attributes)
        requireShallow(attributes, `${list}[${index}].attributes`, ATTRIBUTE_DEPTH, passed);
      const key = list === 'stops' ? 'demand' : 'capacity';
      const { length } = listIn(record, key);

      requireAtMost(
        length,
        SIZE_LIMITS.loadDimensions,
        'load dimension',
        `${list}[${index}].${key}`,
      );
    });
  }
  requireShallow(memberOf(problem, 'attributes'), 'attributes', 2, passed);

  refuseOversizeMatrix(memberOf(problem, 'matrix'), 'matrix');
  for (const [key, noun] of [
    ['profiles', 'profile'],
    ['legTables', 'leg table'],
  ]) {
    const tables = memberOf(problem, key);
    const named = typeof tables === 'object' ? Object.entries(tables ?? {}) : [];
    requireAtMost(named.length, SIZE_LIMITS.profiles, noun, key);
    for (const [name, matrix] of named) refuseOversizeMatrix(matrix, `${key}.${name}`);
  }
}
