import type { Instance } from '../../instance/instance.ts';
import type { ForwardRule, RuleDefinition } from '../rule.ts';

/** Of a part of a route. */
interface Leftovers {
  /** Whether it makes a pickup that no reload follows. */
  aboard: boolean;
  /** Only backwards: whether it has a reload. */
  reloads: boolean;
}

function unloadsLast(instance: Instance): ForwardRule<Leftovers> {
  const { stops, vehicles } = instance.problem;
  const collecting = stops.map(({ pickup = 0 }) => [pickup].flat().some(Boolean));
  const collects = (node: number): boolean => node < stops.length && collecting[node];
  const none = (): Leftovers => ({ aboard: false, reloads: false });
  return {
    level: 'forward',
    monotone: true,
    unit: 0.2,
    reports: { kind: 'not-empty' },
    start: none,
    step(into, { aboard }, _from, to): void {
      into.aboard = collects(to) || (aboard && !instance.isReload(to));
    },
    read: ({ aboard }, { index }) => Number(aboard && vehicles[index].reload?.endEmpty === true),
    backward: {
      end: none,
      step(into, { aboard, reloads }, _from, to): void {
        into.aboard = aboard || (collects(to) && !reloads);
        into.reloads = reloads || instance.isReload(to);
      },
      join(into, prefix, suffix): boolean {
        into.aboard = suffix.aboard || (prefix.aboard && !suffix.reloads);
        return true;
      },
    },
  };
}

export const endEmpty: RuleDefinition = {
  name: 'end-empty',
  description: 'A vehicle with endEmpty unloads its pickups at a reload depot before it goes home.',
  applies: ({ problem }) => problem.vehicles.some(({ reload }) => reload?.endEmpty),
  create: unloadsLast,
};
