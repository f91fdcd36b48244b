import { reloadDepotsOf, reloadsElsewhere } from '../day/reload.ts';
import { bySource } from '../day/sources.ts';
import type { AccessRule, RuleDefinition } from '../rule.ts';

export const depots: RuleDefinition = {
  name: 'depots',
  description: 'The goods of a stop that is tied to depots are loaded at one of them.',
  applies: ({ problem }) => problem.stops.some((stop) => stop.depots),
  create(instance) {
    const { stops, vehicles } = instance.problem;
    const isBarred = (stop: number, depot: string): boolean =>
      stops[stop].depots?.includes(depot) === false;
    const sources = vehicles.map((type) => [type.depot, ...reloadDepotsOf(type)]);
    const access: AccessRule = {
      level: 'access',
      refuses: (stop, { index }) => sources[index].every((depot) => isBarred(stop, depot)),
      obstacle: (stop) => ({ kind: 'depot', names: stops[stop].depots }),
    };
    if (!reloadsElsewhere(instance)) return access;
    const trips = bySource(instance, (stop, depot) => Number(isBarred(stop, instance.idOf(depot))));
    return [access, { ...trips, unit: 0.2, reports: { kind: 'depot' } }];
  },
};
