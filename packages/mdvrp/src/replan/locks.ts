import { showValue, suggest } from '@polydepot/core';
import type { StatedTour } from '../verify/check/stated-tour.ts';
import { parseRouteLabel } from '../model/instance/stated-plan.ts';
import type { Instance } from '../model/instance/instance.ts';
import { type Option, refusal } from './notes.ts';

export interface Locks {
  /** With an empty tour for a single vehicle that is to stay unused. */
  readonly tours: Set<StatedTour>;
  /** Types that are locked as a whole, so that their spare vehicles stay unused. */
  readonly idle: number[];
}

/** A name is a vehicle type's id, for all its vehicles, or `id#2` for one. */
export function findLocks(
  { vehicles }: Instance,
  tours: readonly StatedTour[],
  names: readonly string[],
  option: Option,
): Locks {
  const locks: Locks = { tours: new Set(), idle: [] };
  const ids = vehicles.map(({ id }) => id);
  const known = [...tours];
  for (const name of names) {
    const { vehicle: id, number } = parseRouteLabel(name, ids);
    const vehicle = vehicles.find((candidate) => candidate.id === id);
    if (!vehicle)
      throw refusal(option, `There is no vehicle ${showValue(name)}. ${suggest(id, ids)}`);
    if (number !== undefined && (number < 1 || number > vehicle.count)) {
      const range = `"${id}" is numbered from 1 to ${vehicle.count}`;
      throw refusal(option, `There is no vehicle ${showValue(name)}: ${range}.`);
    }
    const found = known.filter(
      (tour) => tour.vehicle === vehicle && tour.number === (number ?? tour.number),
    );
    if (number === undefined) locks.idle.push(vehicle.index);
    else if (found.length === 0) {
      found.push({ vehicle, number, stops: [] });
      known.push(found[0]);
    }
    for (const tour of found) locks.tours.add(tour);
  }
  return locks;
}
