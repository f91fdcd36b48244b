import type { Depot, Problem, Stop, VehicleType } from 'polydepot';

export interface Changes {
  van?: Partial<VehicleType>;
  /** A second type of vehicle, by default at the far depot. */
  truck?: Partial<VehicleType>;
  home?: Partial<Depot>;
  a?: Partial<Stop>;
  b?: Partial<Stop>;
}

/**
 * Small enough to solve by hand. From home, a is 3 away and b 5; from far, a is 5 away and b 3.
 * The stops are 4 apart, so a loop through both is 12 long.
 */
export function corner({ van, truck, home, a, b }: Changes = {}): Problem {
  return {
    depots: [
      { id: 'home', x: 0, y: 0, ...home },
      { id: 'far', x: 4, y: 0 },
    ],
    vehicles: [
      { id: 'van', depot: 'home', ...van },
      ...(truck ? [{ id: 'truck', depot: 'far', ...truck }] : []),
    ],
    stops: [
      { id: 'a', x: 0, y: 3, ...a },
      { id: 'b', x: 4, y: 3, ...b },
    ],
  };
}

/** The same with a matrix, in which the named legs (`'home a'`) cannot be driven. */
export function blocked(problem: Problem, ...legs: string[]): Problem {
  const places = [...problem.depots, ...problem.stops];
  const distance = places.map((from) =>
    places.map((to) =>
      legs.includes(`${from.id} ${to.id}`) ? null : Math.hypot(from.x! - to.x!, from.y! - to.y!),
    ),
  );
  return { ...problem, matrix: { ids: places.map(({ id }) => id), distance } };
}
