import { type Instance, loadAt } from '../../problem/instance.ts';
import { figure } from '../../problem/measures.ts';
import { largest } from '../largest.ts';
import type { RuleDefinition, SharedRule } from '../rule.ts';

function stockIn(instance: Instance, dimension: number): SharedRule {
  const stocks = new Map(
    instance.problem.depots.map(({ id, capacity }) => [id, loadAt(capacity, dimension, Infinity)]),
  );
  const limit = (depot: string): number => stocks.get(depot) ?? Infinity;
  return {
    level: 'shared',
    amount: (stop) => instance.demand(stop, dimension),
    group: (vehicle) => instance.idOf(vehicle.start),
    limit,
    explain(stop, vehicles): string {
      const depot = largest(
        vehicles.map(({ start }) => instance.idOf(start)),
        limit,
      );
      const { measures, dimensions } = instance;
      const needs = measures.load(instance.demand(stop, dimension), dimension, dimensions);
      return `Needs ${needs}; the best-stocked depot, ${depot}, holds ${figure(limit(depot))}.`;
    },
  };
}

export const depotCapacity: RuleDefinition = {
  name: 'depot-capacity',
  description:
    "The routes that start at a depot carry no more, together, than the depot's capacity.",
  applies: ({ problem }) => problem.depots.some(({ capacity }) => capacity !== undefined),
  create: (instance) =>
    Array.from({ length: instance.dimensions }, (_, dimension) => stockIn(instance, dimension)),
};
