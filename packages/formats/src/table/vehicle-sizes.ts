import { type Convert, converter, HEIGHT, LOADS } from '../text/units.ts';
import type { Entry } from './entry.ts';

/** `usual` is the unit of a bare number: the only one in which a vehicle can be of that size. */
const SIZES = {
  vehicle_height: {
    units: HEIGHT,
    wanted: 'm',
    usual: (size: number): string =>
      size <= 5 ? 'm' : size <= 20 ? 'ft' : size <= 1000 ? 'cm' : 'mm',
  },
  gross_vehicle_weight: {
    units: LOADS.weight,
    wanted: 't',
    usual: (size: number): string => (size <= 100 ? 't' : 'kg'),
  },
};

/** A vehicle's height in metres, or its gross weight in tonnes. */
export function readSize(entry: Entry, field: keyof typeof SIZES): number | undefined {
  const column = entry.table.column(field);
  const { units, wanted, usual } = SIZES[field];
  const from = (unit: string = ''): Convert | undefined => converter(units, unit, wanted);
  const convert: Convert = (size) =>
    (from(column?.meaning?.unit) ?? from(usual(size)))?.(size) ?? size;
  const size = column && entry.measure(column, convert, from);
  return size ? Number(size.toFixed(3)) : undefined;
}
