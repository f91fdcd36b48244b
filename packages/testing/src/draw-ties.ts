import type { Random } from '@polydepot/core';
import type { Problem } from '@polydepot/mdvrp';
import { chance, feature, fill, pick } from './draws.ts';

type Link = NonNullable<Problem['links']>[number];

function drawTerms(random: Random): Omit<Link, 'first' | 'second'> {
  const least = random.between(-10, 40);
  const lags: Link['lag'][] = [
    undefined,
    [least, null],
    [null, least],
    [least, least + random.between(0, 30)],
  ];
  if (chance(random, 0.25)) return { lag: [0, 0], vehicles: 'different' };
  return {
    lag: pick(random, lags),
    vehicles: pick(random, [undefined, undefined, 'same', 'different'] as const),
  };
}

/** No links form a circle, even through a shipment, so they seldom contradict each other. */
function drawLinks({ stops, shipments = [] }: Problem, random: Random): Link[] {
  const deliveries = new Set(shipments.map(({ delivery }) => delivery));
  const share = Math.min(0.5, 4 / stops.length);
  return stops.flatMap(({ id }, at) =>
    at > 0 && !deliveries.has(id) && chance(random, share)
      ? { first: stops[random.below(at)].id, second: id, ...drawTerms(random) }
      : [],
  );
}

/** A problem with a random mix of lateness, rides, links, opening costs and ties to vehicles added. */
export function withTies(problem: Problem, random: Random): Problem {
  const fleet = problem.vehicles.map(({ id }) => id);
  const lateness = feature(random, 0.5, 0.7, () => ({
    lateCost: pick(random, [0, 0.25, 1, 4]),
    ...(chance(random, 0.4) && { maxLate: random.between(0, 40) }),
  }));
  const stopFields = [
    feature(random, 0.15, 0.3, () => ({ vehicles: [pick(random, fleet)] })),
    feature(random, 0.2, 0.5, () => ({
      prefer: { vehicles: [pick(random, fleet)], cost: random.between(1, 40) },
    })),
  ];
  const ride = feature(random, 0.8, 0.8, () => ({ maxRide: random.between(10, 70) }));
  const leave = feature(random, 0.2, 0.7, () => ({ leave: 'earliest' }));
  const endEmpty = feature(random, 0.4, 0.7, () => ({ endEmpty: true }));
  const opening = feature(random, 0.3, 0.8, () => ({ fixedCost: random.between(0, 120) }));
  const links = chance(random, 0.65) ? drawLinks(problem, random) : [];
  const tied = {
    ...problem,
    depots: problem.depots.map((depot) => fill(depot, [opening])),
    vehicles: problem.vehicles.map((type) =>
      fill({ ...type, reload: type.reload && fill(type.reload, [endEmpty]) }, [leave]),
    ),
    stops: problem.stops.map((stop) =>
      fill(stop, (stop.window ?? stop.windows) ? [lateness, ...stopFields] : stopFields),
    ),
    shipments: problem.shipments?.map((shipment) => fill(shipment, [ride])),
    ...(links.length > 0 && { links }),
  };
  return JSON.parse(JSON.stringify(tied)) as Problem;
}
