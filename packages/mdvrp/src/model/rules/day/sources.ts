import type { Instance } from '../../instance/instance.ts';
import type { ForwardRule } from '../rule.ts';

interface Source {
  /** The node of the depot at which this trip was loaded. */
  depot: number;
  total: number;
}

/** Sums over a route's stops an amount that depends on the depot where their goods were loaded. */
export function bySource(
  instance: Instance,
  amount: (stop: number, depot: number) => number,
): ForwardRule<Source> {
  const { requests } = instance;
  return {
    level: 'forward',
    monotone: true,
    start: ({ depot }) => ({ depot, total: 0 }),
    step(into, { depot, total }, _from, to): void {
      into.depot = instance.isReload(to) ? (requests.helperOf(to)?.depot ?? depot) : depot;
      into.total = to < requests.visitCount ? total + amount(to, depot) : total;
    },
    read: ({ total }) => total,
    same: (one, other) => one.depot === other.depot,
  };
}
