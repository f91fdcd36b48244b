import type { Problem } from './problem.ts';

/** The keys with which a plan lists each route's steps. */
const DAY_KEYS = {
  problem: ['shipments', 'links', 'profiles', 'balance', 'fewestVehicles'],
  stop: [
    'pickup',
    'windows',
    'setup',
    'serviceBy',
    'setupBy',
    'location',
    'release',
    'priority',
    'oneOf',
    'lateCost',
    'vehicles',
    'prefer',
  ],
  vehicle: [
    'reload',
    'breaks',
    'maxStops',
    'maxTravelTime',
    'overtime',
    'speedFactor',
    'profile',
    'start',
    'leave',
  ],
} as const;

export function usesWorkingDay(problem: Problem): boolean {
  const any = <Holder>(holders: readonly Holder[], keys: readonly (keyof Holder)[]): boolean =>
    keys.some((key) => holders.some((holder) => holder[key] !== undefined));
  return (
    any([problem], DAY_KEYS.problem) ||
    any(problem.stops, DAY_KEYS.stop) ||
    any(problem.vehicles, DAY_KEYS.vehicle)
  );
}
