import type { Problem } from '@polydepot/mdvrp';

/**
 * Turns each vehicle type's allowed clients into skills. Stops that are open to the same types
 * share one skill, which keeps the skills few; stops that are open to all need none.
 */
export function withSkills(problem: Problem, allowed: readonly ReadonlySet<string>[]): Problem {
  const zones = new Map<string, string>();
  const skills = problem.vehicles.map((): string[] => []);
  const stops = problem.stops.map((stop) => {
    const types = [...allowed.keys()].filter((type) => allowed[type].has(stop.id));
    if (types.length === allowed.length) return stop;
    const key = types.join();
    const zone = zones.get(key) ?? `zone-${zones.size + 1}`;
    if (!zones.has(key)) for (const type of types) skills[type].push(zone);
    zones.set(key, zone);
    return { ...stop, skills: [zone] };
  });
  const vehicles = problem.vehicles.map((vehicle, type) =>
    skills[type].length > 0 ? { ...vehicle, skills: skills[type] } : vehicle,
  );
  return { ...problem, vehicles, stops };
}
