import type { VehicleType } from './problem.ts';

const DRIVER =
  /^(driver|conductor|chofer|fahrer|chauffeur|conducteur|autista|motorista|bestuurder)(s?name)?$/;

/** Without case, accents, spaces and punctuation. */
export function bareName(name: string): string {
  return name
    .normalize('NFKD')
    .replace(/[^\p{L}\p{N}]/gu, '')
    .toLowerCase();
}

/** Whether an attribute of a vehicle, or a column of the fleet's table, holds the driver's name. */
export function namesDriver(title: string): boolean {
  return DRIVER.test(bareName(title));
}

/** A type of several vehicles has no one driver. */
export function driverOf(type: Pick<VehicleType, 'count' | 'attributes'>): string | undefined {
  const { count = 1, attributes = {} } = type;
  const name = Object.entries(attributes).find(([title]) => namesDriver(title))?.[1];
  const isName = typeof name === 'string' || typeof name === 'number';
  return count === 1 && isName ? String(name).trim() || undefined : undefined;
}
