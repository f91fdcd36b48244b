import type { Instance } from '../../instance/instance.ts';
import { loadAt, type Vehicle } from '../../problem/vehicle.ts';
import { largest, sum } from '../../problem/lists.ts';
import { figure } from '../../problem/measures.ts';
import { reloadsElsewhere } from '../day/reload.ts';
import { bySource } from '../day/sources.ts';
import type { FleetRule, Rule, RuleDefinition, SharedRule } from '../rule.ts';

function stockIn(instance: Instance, dimension: number): SharedRule {
  const stocks = new Map(
    instance.problem.depots.map(({ id, capacity }) => [id, loadAt(capacity, dimension, Infinity)]),
  );
  const limit = (depot: string): number => stocks.get(depot) ?? Infinity;
  const group = ({ depot }: Vehicle): string => instance.idOf(depot);
  return {
    level: 'shared',
    amount: (stop) => instance.demand(stop, dimension),
    group,
    limit,
    explain(stop, vehicles): string {
      const depot = instance.idOf(largest(vehicles, (each) => limit(group(each))).depot);
      const { measures, dimensions } = instance;
      const needs = measures.load(instance.demand(stop, dimension), dimension, dimensions);
      return `Needs ${needs}; the best-stocked depot, ${depot}, holds ${figure(limit(depot))}.`;
    },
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
      describeTotal: (total, limit) =>
        `the total at "${id}" is ${figure(total)}; the limit is ${figure(limit)}`,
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
