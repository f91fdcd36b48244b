import type { Problem } from 'polydepot';
import type { Scenario } from 'polydepot/testing';

function isSymmetric({ matrix, stops }: Problem) {
  const mirrored = [matrix?.distance ?? [], matrix?.duration ?? []].every((rows) =>
    rows.every((row, from) => row.every((cell, to) => cell === rows[to][from])),
  );
  // A window makes one direction of a route better than the other.
  return mirrored && stops.every(({ window }) => !window);
}

/** Where the gain criterion of three-opt misses no move. */
export function threeOptIsExact({ problem, penalised, neighbours }: Scenario) {
  const { vehicles, stops } = problem;
  if (neighbours < stops.length - 1) return false;
  if (vehicles.length === 1 && (vehicles[0].count ?? 1) === 1) return true;
  const oneTypeEach = new Set(vehicles.map(({ depot }) => depot)).size === vehicles.length;
  return !penalised && oneTypeEach && isSymmetric(problem);
}
