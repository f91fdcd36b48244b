import type { Instance } from '../../model/instance/instance.ts';
import { groupBy, largest } from '../../model/problem/lists.ts';

/** By stop: the least that a route of its own could cost. */
export function lonePricesOf({ vehicles, legs, stopCount }: Instance): Float64Array {
  const prices = new Float64Array(stopCount).fill(Infinity);
  // The vehicles between two depots are priced as one, at the least that any of them charges.
  for (const alike of groupBy(vehicles, ({ start, end }) => `${start} ${end}`).values()) {
    const [{ start, end }] = alike;
    const { fixedPrice } = largest(alike, (vehicle) => -vehicle.fixedPrice);
    const { distanceCost } = largest(alike, (vehicle) => -vehicle.distanceCost);
    for (let stop = 0; stop < stopCount; stop++) {
      const trip = legs.distance(start, stop) + legs.distance(stop, end);
      prices[stop] = Math.min(prices[stop], fixedPrice + distanceCost * trip);
    }
  }
  return prices;
}
