import type { RuleDefinition } from '../rule.ts';
import type { Violation } from '../violation.ts';

export const skills: RuleDefinition = {
  name: 'skills',
  description: 'A vehicle has every skill that its stops need.',
  applies: ({ problem }) => problem.stops.some((stop) => stop.skills?.length),
  create({ problem }) {
    const held = problem.vehicles.map((vehicle) => new Set(vehicle.skills));
    const needs = (stop: number): readonly string[] => problem.stops[stop].skills ?? [];
    // Many stops need the same skills, so the vehicles that have them all are listed once.
    const lists = new Map<string, Uint8Array>();
    const able = problem.stops.map((): Uint8Array | null => null);
    const listAble = (stop: number): Uint8Array => {
      const key = JSON.stringify(needs(stop));
      const hasAll = (own: Set<string>): number => +needs(stop).every((skill) => own.has(skill));
      const list = lists.get(key) ?? new Uint8Array(held.map(hasAll));
      lists.set(key, list);
      return list;
    };
    return {
      level: 'access',
      refuses: (stop, vehicle) => (able[stop] ??= listAble(stop))[vehicle.index] === 0,
      obstacle(stop, vehicles): Violation {
        const lacking = needs(stop).filter(
          (skill) => !vehicles.some(({ index }) => held[index].has(skill)),
        );
        return lacking.length > 0
          ? { kind: 'lacking-skills', names: lacking }
          : { kind: 'scattered-skills', names: needs(stop) };
      },
    };
  },
};
