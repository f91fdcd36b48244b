import type { Instance } from '../../problem/instance.ts';
import { figure } from '../../problem/measures.ts';
import { largest } from '../largest.ts';
import type { RuleDefinition, TotalRule } from '../rule.ts';

function capacityIn(instance: Instance, dimension: number): TotalRule {
  const load = (amount: number): string =>
    instance.measures.load(amount, dimension, instance.dimensions);
  return {
    level: 'total',
    amount: (stop) => instance.demand(stop, dimension),
    limit: (vehicle) => vehicle.capacity[dimension],
    describeTotal: (total, limit) => `it carries ${load(total)}; the limit is ${figure(limit)}`,
    explain(stop, vehicles): string {
      const holds = largest(vehicles, ({ capacity }) => capacity[dimension]).capacity[dimension];
      const needs = instance.demand(stop, dimension);
      return `Needs ${load(needs)}; the largest vehicle holds ${figure(holds)}.`;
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
