import type { Instance } from '../problem/instance.ts';
import type { AccessRule, ActiveRule } from './rule.ts';

export const COMMITTED = 'committed';
const ANYONE = -1;
const NO_ONE = -2;

/** Only a stated demand of 0 says that a visit needs nothing from the depot. */
export function isDelivery({ problem }: Instance, stop: number): boolean {
  const { demand } = problem.stops[stop];
  return demand === undefined || (typeof demand === 'number' ? demand > 0 : demand.some(Boolean));
}

/** Goods stay on the vehicle that has them, and one that has left or is locked takes no others. */
export function committedRule(instance: Instance): ActiveRule<AccessRule> {
  const owners = new Int32Array(instance.stopCount).fill(ANYONE);
  for (const { index, commitment } of instance.vehicles) {
    commitment?.stops.forEach((stop, position) => {
      if (position < commitment.fixed || isDelivery(instance, stop)) owners[stop] = index;
    });
    for (const stop of commitment?.missed ?? [])
      if (isDelivery(instance, stop)) owners[stop] = NO_ONE;
  }
  const rule: AccessRule = {
    level: 'access',
    refuses(stop, { index, commitment }): boolean {
      if (owners[stop] !== ANYONE) return owners[stop] !== index;
      if (!commitment) return false;
      return commitment.fixed > commitment.stops.length || isDelivery(instance, stop);
    },
  };
  return { name: COMMITTED, plugin: 'rules', rule };
}
