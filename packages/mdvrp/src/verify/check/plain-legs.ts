import type { LegSource } from '../../model/geometry/leg-source.ts';
import {
  matrixRowsOf,
  metricOf,
  nodePlaces,
  paceOf,
  radiusOf,
} from '../../model/geometry/metric.ts';
import { straightLine } from '../../model/problem/places.ts';
import type { MatrixRows, Place, Problem } from '../../model/problem/problem.ts';

const ROUNDINGS = {
  none: (length: number): number => length,
  nearest: (length: number): number => Math.round(length),
  dimacs: (length: number): number => Math.trunc(10 * length) / 10,
};

function haversine(from: Place, to: Place): number {
  const radians = (degrees: number = 0): number => (degrees * Math.PI) / 180;
  const north = Math.sin((radians(to.lat) - radians(from.lat)) / 2) ** 2;
  const east = Math.sin((radians(to.lon) - radians(from.lon)) / 2) ** 2;
  const inner = north + Math.cos(radians(from.lat)) * Math.cos(radians(to.lat)) * east;
  return 2 * Math.asin(Math.min(1, Math.sqrt(inner)));
}

/** Legs read straight from the problem, sharing no table or formula with the search. */
export function plainLegs(problem: Problem): LegSource {
  const places = nodePlaces(problem);
  const pace = paceOf(problem);
  const isOpenEnd = (from: number, to: number): boolean => Math.max(from, to) === places.length;
  if (problem.matrix) {
    const { distance, duration } = problem.matrix;
    const rows = matrixRowsOf(problem);
    const cell = (matrix: MatrixRows | undefined, from: number, to: number): number | null =>
      !matrix || isOpenEnd(from, to) || rows[from] === rows[to] ? 0 : matrix[rows[from]][rows[to]];
    const used = [...new Set(rows)];
    const hasNull = (matrix: MatrixRows | undefined): boolean =>
      matrix !== undefined &&
      used.some((from) => used.some((to) => from !== to && matrix[from][to] === null));
    return {
      pace: distance && duration ? undefined : pace,
      triangular: false,
      anyBlocked: hasNull(distance) || hasNull(duration),
      distance: (from, to) => cell(distance ?? duration, from, to) ?? 0,
      travelTime: (from, to) => pace * (cell(duration ?? distance, from, to) ?? 0),
      drivable: (from, to) =>
        cell(distance, from, to) !== null && cell(duration, from, to) !== null,
    };
  }
  const radius = radiusOf(problem);
  const { round = 'none' } = metricOf(problem);
  const distance = (from: number, to: number): number => {
    if (isOpenEnd(from, to)) return 0;
    const [here, there] = [places[from], places[to]];
    return ROUNDINGS[round](radius ? radius * haversine(here, there) : straightLine(here, there));
  };
  return {
    pace,
    triangular: round === 'none',
    anyBlocked: false,
    distance,
    travelTime: (from, to) => pace * distance(from, to),
    drivable: () => true,
  };
}
