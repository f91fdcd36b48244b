import type { Stop } from './problem.ts';

type Times = Pick<Stop, 'service' | 'setup' | 'serviceBy' | 'setupBy'>;

/** The service or setup time that a vehicle of this class takes at a stop. */
export function workTime(stop: Times, key: 'service' | 'setup', vehicleClass: string = ''): number {
  const own = key === 'service' ? stop.serviceBy : stop.setupBy;
  return own && Object.hasOwn(own, vehicleClass) ? own[vehicleClass] : (stop[key] ?? 0);
}

/** The setup and service of the class that takes longest over them. */
export function longestWork(stop: Times): number {
  const classes = ['', ...Object.keys({ ...stop.serviceBy, ...stop.setupBy })];
  return Math.max(
    ...classes.map((each) => workTime(stop, 'setup', each) + workTime(stop, 'service', each)),
  );
}

/** The service of the quickest class. A setup may be skipped, so it does not count. */
export function shortestWork({ service = 0, serviceBy = {} }: Times): number {
  return Math.min(service, ...Object.values(serviceBy));
}
