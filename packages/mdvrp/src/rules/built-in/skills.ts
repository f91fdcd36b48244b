import type { RuleDefinition } from '../rule.ts';

export const skills: RuleDefinition = {
  name: 'skills',
  description: 'A vehicle has every skill that its stops need.',
  applies: ({ problem }) => problem.stops.some((stop) => stop.skills?.length),
  create({ problem }) {
    const held = problem.vehicles.map((vehicle) => new Set(vehicle.skills));
    const needs = (stop: number): readonly string[] => problem.stops[stop].skills ?? [];
    return {
      level: 'access',
      refuses: (stop, vehicle) => !needs(stop).every((skill) => held[vehicle.index].has(skill)),
      explain(stop, vehicles): string {
        const lacking = needs(stop).filter(
          (skill) => !vehicles.some(({ index }) => held[index].has(skill)),
        );
        return lacking.length > 0
          ? `Needs ${lacking.join(', ')}, which no vehicle that could serve it has.`
          : `Needs ${needs(stop).join(', ')}; no one vehicle has them all.`;
      },
    };
  },
};
