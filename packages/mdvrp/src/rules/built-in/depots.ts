import type { RuleDefinition } from '../rule.ts';

export const depots: RuleDefinition = {
  name: 'depots',
  description: 'A stop that is tied to depots is served from one of them.',
  applies: ({ problem }) => problem.stops.some((stop) => stop.depots),
  create: ({ problem: { stops, vehicles } }) => ({
    level: 'access',
    refuses: (stop, { index }) => stops[stop].depots?.includes(vehicles[index].depot) === false,
    explain: (stop) =>
      `Must be served from ${stops[stop].depots?.join(' or ') || 'no depot'}, where no vehicle starts.`,
  }),
};
