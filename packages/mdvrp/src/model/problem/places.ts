import type { Place, Problem } from './problem.ts';

/** Depots, then stops. */
export function placesOf(problem: Problem): Place[] {
  return [...problem.depots, ...problem.stops];
}

/** Its id in a matrix. */
export function locationOf({ id, location = id }: Place): string {
  return location;
}

/** Where the problem lists the place with this index in `placesOf`. */
export function placePath({ depots }: Problem, index: number): string {
  return index < depots.length ? `depots[${index}]` : `stops[${index - depots.length}]`;
}

/** The id of a vehicle type whose source does not name it. `index` counts from 0. */
export function unnamedTypeId(index: number): string {
  return `type-${index + 1}`;
}

export function straightLine({ x = 0, y = 0 }: Place, to: Place): number {
  const [east, north] = [x - (to.x ?? 0), y - (to.y ?? 0)];
  return Math.sqrt(east * east + north * north);
}
