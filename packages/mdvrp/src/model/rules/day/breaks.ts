import type { Instance } from '../../instance/instance.ts';
import type { Vehicle } from '../../problem/vehicle.ts';
import { windowsOf } from '../../problem/hours.ts';
import type { Interval } from '../../problem/problem.ts';

/** A break with its defaults filled in. */
export interface Rest {
  readonly id: string;
  readonly duration: number;
  readonly always: boolean;
  /** By dimension: the most that may be aboard. Empty for any load. */
  readonly maxLoad: readonly number[];
  readonly windows: readonly Interval[];
  /** When its last window does. */
  readonly closes: number;
}

export function restsOf({ problem }: Instance, { index }: Vehicle): Rest[] {
  return (problem.vehicles[index].breaks ?? []).map((rest, at) => {
    const { id = String(at + 1), duration, always = false, maxLoad = [] } = rest;
    const windows = windowsOf(rest);
    const [, closes] = windows[windows.length - 1];
    return { id, duration, always, maxLoad: [maxLoad].flat(), windows, closes };
  });
}

/** The setup and the service of a stop, for a vehicle that comes from this node. */
export function workAt(instance: Instance, from: number, stop: number): number {
  const setup = instance.setup[stop];
  return instance.service[stop] + (setup > 0 && !instance.isSamePlace(from, stop) ? setup : 0);
}

/** Whether a break may be taken only with so much aboard. */
export function limitsLoads({ problem }: Instance): boolean {
  return problem.vehicles.some(({ breaks }) =>
    breaks?.some(({ maxLoad }) => maxLoad !== undefined),
  );
}
