import type { Instance } from '../../instance/instance.ts';
import type { Vehicle } from '../../problem/vehicle.ts';

/** Whether a route with this stop alone can be driven, so that its figures mean something. */
export function hasOwnLegs({ legs }: Instance, stop: number, { start, end }: Vehicle): boolean {
  return legs.drivable(start, stop) && legs.drivable(stop, end);
}

/** Whether no route serves a stop sooner than the built-in schedule of one with that stop alone. */
export function isBoundedByOwnRoute({ legs, writers }: Instance): boolean {
  return legs.triangular && !writers.mayBeQuicker;
}
