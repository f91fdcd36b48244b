import { showValue, suggest } from '@polydepot/core';
import type { StatedTour } from '../verify/check/stated-tour.ts';
import { parseRouteLabel } from '../model/instance/stated-plan.ts';
import type { Instance } from '../model/instance/instance.ts';
import { listOf, type Option, refusal } from './notes.ts';
import { bareName, driverOf } from '../model/problem/driver.ts';
import type { Vehicle } from '../model/problem/vehicle.ts';

export interface Locks {
  /** With an empty tour for a single vehicle that is to stay unused. */
  readonly tours: Set<StatedTour>;
  /** Types that are locked as a whole, so that their spare vehicles stay unused. */
  readonly idle: number[];
}

/** A vehicle's id goes before a driver's name. */
function vehicleNamed(
  vehicles: readonly Vehicle[],
  name: string,
  option: Option,
): [Vehicle, number?] {
  const ids = vehicles.map(({ id }) => id);
  const { vehicle: id, number } = parseRouteLabel(name, ids);
  const vehicle = vehicles.find((candidate) => candidate.id === id);
  if (vehicle) return [vehicle, number];
  const wanted = bareName(name);
  const driven = vehicles.filter((each) => wanted && bareName(driverOf(each) ?? '') === wanted);
  if (driven.length === 1) return [driven[0], 1];
  const drivers = vehicles.flatMap((each) => driverOf(each) ?? []);
  throw refusal(
    option,
    driven.length > 1
      ? `${showValue(name)} is the driver of ${listOf(driven.map((each) => each.id))}. Name one of these vehicles.`
      : `There is no vehicle ${drivers.length > 0 ? 'or driver ' : ''}${showValue(name)}. ${suggest(id, [...ids, ...drivers])}`,
  );
}

/** A name is a vehicle type's id, for all its vehicles, or `id#2` or a driver's name for one. */
export function findLocks(
  { vehicles }: Instance,
  tours: readonly StatedTour[],
  names: readonly string[],
  option: Option,
): Locks {
  const locks: Locks = { tours: new Set(), idle: [] };
  const known = [...tours];
  for (const name of names) {
    const [vehicle, number] = vehicleNamed(vehicles, name, option);
    if (number !== undefined && (number < 1 || number > vehicle.count)) {
      const range = `"${vehicle.id}" is numbered from 1 to ${vehicle.count}`;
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
