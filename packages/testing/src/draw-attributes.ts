import type { Random } from '@polydepot/core';
import type { Attributes, AttributeSpec, Problem } from '@polydepot/mdvrp';
import { chance, pick, times } from './draws.ts';

const VALUES: Record<AttributeSpec['type'], (random: Random) => unknown> = {
  number: (random) => random.between(0, 100),
  numbers: (random) => times(2, () => random.between(0, 100)).sort((a, b) => a - b),
  string: (random) => pick(random, ['a', 'b', 'c']),
  boolean: (random) => chance(random, 0.5),
};

/** Gives every holder a random value for each of the declared attributes. */
export function drawAttributes(
  problem: Problem,
  specs: readonly AttributeSpec[],
  random: Random,
): Problem {
  const fill = <Holder extends { attributes?: Attributes }>(
    holder: Holder,
    kind: AttributeSpec['on'],
  ): Holder => {
    const entries = specs
      .filter(({ on }) => on === kind)
      .map(({ name, type }) => [name, VALUES[type](random)] as const);
    return entries.length === 0 ? holder : { ...holder, attributes: Object.fromEntries(entries) };
  };
  return {
    ...fill(problem, 'problem'),
    depots: problem.depots.map((depot) => fill(depot, 'depot')),
    vehicles: problem.vehicles.map((vehicle) => fill(vehicle, 'vehicle')),
    stops: problem.stops.map((stop) => fill(stop, 'stop')),
  };
}
