import type { Instance } from '../../problem/instance.ts';
import type { RuleDefinition, TotalRule } from '../rule.ts';
import { figure, largest } from '../wording.ts';

function capacityIn(instance: Instance, dimension: number): TotalRule {
  const which = instance.dimensions > 1 ? ` in load dimension ${dimension + 1}` : '';
  return {
    level: 'total',
    amount: (stop) => instance.demand(stop, dimension),
    limit: (vehicle) => vehicle.capacity[dimension],
    explain(stop, vehicles): string {
      const holds = largest(vehicles, ({ capacity }) => capacity[dimension]).capacity[dimension];
      const needs = instance.demand(stop, dimension);
      return `Needs ${figure(needs)}${which}; the largest vehicle holds ${figure(holds)}.`;
    },
  };
}

export const capacity: RuleDefinition = {
  name: 'capacity',
  description: "A route's load fits its vehicle, in every dimension.",
  applies: ({ problem }) => problem.vehicles.some((vehicle) => vehicle.capacity !== undefined),
  create: (instance) =>
    Array.from({ length: instance.dimensions }, (_, dimension) => capacityIn(instance, dimension)),
};
