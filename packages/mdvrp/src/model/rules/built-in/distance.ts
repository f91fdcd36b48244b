import type { Instance } from '../../instance/instance.ts';
import type { Vehicle } from '../../problem/vehicle.ts';
import { largest } from '../../problem/lists.ts';
import { LEG_TOLERANCE } from '../../problem/tolerances.ts';
import type { RuleDefinition, TotalRule } from '../rule.ts';

function distanceRule(instance: Instance): TotalRule {
  return {
    level: 'total',
    aboutLegs: true,
    tolerance: LEG_TOLERANCE,
    amount: () => 0,
    perDistance: 1,
    limit: (vehicle) => vehicle.maxDistance,
    describeTotal: (total, limit) =>
      `it is ${instance.measures.distance(total)} long; the limit is ${instance.measures.distance(limit)}`,
    explain(stop, vehicles): string {
      const { legs, measures } = instance;
      const trip = ({ start, end }: Vehicle): number =>
        legs.distance(start, stop) + legs.distance(stop, end);
      const best = largest(vehicles, (vehicle) => vehicle.maxDistance - trip(vehicle));
      return (
        `The trip from ${instance.idOf(best.depot)} to it alone is ${measures.distance(trip(best))} long; ` +
        `a route may be ${measures.distance(best.maxDistance)}.`
      );
    },
  };
}

export const distance: RuleDefinition = {
  name: 'distance',
  description: "A route is no longer than its vehicle's maxDistance.",
  applies: ({ vehicles }) => vehicles.some(({ maxDistance }) => maxDistance < Infinity),
  create: distanceRule,
};
