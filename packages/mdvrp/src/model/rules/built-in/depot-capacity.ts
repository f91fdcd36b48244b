import type { Instance } from '../../instance/instance.ts';
import { loadAt } from '../../problem/vehicle.ts';
import { sum } from '../../problem/lists.ts';
import { reloadsElsewhere } from '../day/reload.ts';
import { bySource } from '../day/sources.ts';
import type { FleetRule, Rule, RuleDefinition, SharedRule } from '../rule.ts';

function stockIn(instance: Instance, dimension: number): SharedRule {
  const stocks = new Map(
    instance.problem.depots.map(({ id, capacity }) => [id, loadAt(capacity, dimension, Infinity)]),
  );
  return {
    level: 'shared',
    amount: (stop) => instance.demand(stop, dimension),
    group: ({ depot }) => instance.idOf(depot),
    limit: (depot) => stocks.get(depot) ?? Infinity,
    reports: { kind: 'stock', dimension },
  };
}

/** Where a route may draw on several depots, each has a rule of its own. */
function stocksIn(instance: Instance, dimension: number): FleetRule[] {
  const { problem, stopCount } = instance;
  const unit = sum(problem.stops.map((_, stop) => instance.demand(stop, dimension)));
  return problem.depots.flatMap(({ id, capacity }, index): FleetRule[] => {
    const drawn = (stop: number, depot: number): number =>
      depot === stopCount + index ? instance.demand(stop, dimension) : 0;
    const rule: FleetRule = {
      level: 'fleet',
      combine: 'sum',
      figure: bySource(instance, drawn),
      limit: loadAt(capacity, dimension, Infinity),
      unit: unit / instance.requests.visitCount || 1,
      reports: { kind: 'stock', dimension, names: [id] },
    };
    return capacity === undefined ? [] : [rule];
  });
}

export const depotCapacity: RuleDefinition = {
  name: 'depot-capacity',
  description:
    "The goods that are loaded at a depot are no more, together, than the depot's capacity.",
  applies: ({ problem }) => problem.depots.some(({ capacity }) => capacity !== undefined),
  create: (instance) =>
    [...Array(instance.dimensions).keys()].flatMap((at): Rule | Rule[] =>
      reloadsElsewhere(instance) ? stocksIn(instance, at) : stockIn(instance, at),
    ),
};
