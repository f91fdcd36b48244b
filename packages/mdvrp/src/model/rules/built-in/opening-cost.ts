import type { Instance } from '../../instance/instance.ts';
import { reloadsElsewhere } from '../day/reload.ts';
import type { FleetRule, ForwardRule, RuleDefinition, SharedRule } from '../rule.ts';

function atOwnDepots(instance: Instance): SharedRule {
  const costs = new Map(instance.problem.depots.map(({ id, fixedCost = 0 }) => [id, fixedCost]));
  return {
    level: 'shared',
    kind: 'cost',
    amount: () => 1,
    group: ({ depot }) => instance.idOf(depot),
    limit: () => 0,
    charge: (depot) => costs.get(depot) ?? 0,
  };
}

/** Where a route may use several depots, each has a rule of its own: the most that any route would pay for it. */
function atAnyDepot(instance: Instance, depot: number, cost: number): FleetRule {
  const figure: ForwardRule<{ uses: boolean }> = {
    level: 'forward',
    monotone: true,
    start: (vehicle) => ({ uses: vehicle.depot === depot }),
    step(into, { uses }, _from, to): void {
      into.uses =
        uses || (instance.isReload(to) && instance.requests.helperOf(to)?.depot === depot);
    },
    read: ({ uses }) => (uses ? cost : 0),
  };
  return { level: 'fleet', kind: 'cost', combine: 'largest', figure };
}

export const openingCost: RuleDefinition = {
  name: 'opening-cost',
  description: "Charges a depot's fixedCost once, if any route starts or reloads there.",
  applies: ({ problem }) => problem.depots.some(({ fixedCost }) => fixedCost),
  create: (instance) =>
    reloadsElsewhere(instance)
      ? instance.problem.depots.flatMap(({ fixedCost }, at) =>
          fixedCost ? atAnyDepot(instance, instance.stopCount + at, fixedCost) : [],
        )
      : atOwnDepots(instance),
};
