import type { Problem } from '../problem/problem.ts';

/** Stands for the problem's own matrix or coordinates. A profile's name is never empty. */
export const NO_PROFILE = '';

/** For each profile that a vehicle uses, the problem with that profile as its matrix. */
export function byProfile(problem: Problem): Map<string, Problem> {
  const names = new Set(problem.vehicles.map(({ profile = NO_PROFILE }) => profile));
  return new Map(
    [...names].map((name) => [
      name,
      name === NO_PROFILE ? problem : { ...problem, matrix: problem.profiles?.[name] },
    ]),
  );
}

/** Whether some vehicle drives other distances than the search's lower-bound matrix has. */
export function hasOwnDistances({ vehicles }: Pick<Problem, 'vehicles'>): boolean {
  return vehicles.some(({ profile }) => profile !== vehicles[0].profile);
}
