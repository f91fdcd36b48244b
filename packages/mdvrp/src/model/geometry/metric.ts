import { isGeographic } from '../problem/measures.ts';
import { locationOf } from '../problem/places.ts';
import type { Metric, Place, Problem } from '../problem/problem.ts';

export const EARTH_RADIUS_KM = 6371.0088;
const KM_PER_UNIT = { km: 1, m: 0.001, mi: 1.609344 };
const UNITS_PER_HOUR = { min: 60, s: 3600 };

/** Stops first, so that a stop's node number is its index in the problem. */
export function nodePlaces(problem: Problem): Place[] {
  return [...problem.stops, ...problem.depots];
}

/** The parts of the metric that bear on this problem's legs, with their defaults. */
export function metricOf(problem: Problem): Metric {
  const { round = 'none', speed = 50, roadFactor = 1.3 } = problem.metric ?? {};
  const { matrix } = problem;
  if (!isGeographic(problem)) return matrix ? {} : { round };
  if (!matrix) return { round, speed, roadFactor };
  return matrix.duration ? {} : { speed };
}

/** Units of time for each unit of distance, where no matrix gives the time. */
export function paceOf(problem: Problem): number {
  const { speed } = metricOf(problem);
  const { distance = 'km', time = 'min' } = problem.units ?? {};
  return speed === undefined ? 1 : (KM_PER_UNIT[distance] / speed) * UNITS_PER_HOUR[time];
}

/** Road distance for each radian of great circle; 0 where the problem is not measured so. */
export function radiusOf(problem: Problem): number {
  const { roadFactor = 0 } = metricOf(problem);
  return (roadFactor * EARTH_RADIUS_KM) / KM_PER_UNIT[problem.units?.distance ?? 'km'];
}

/** The row of the matrix for each node. */
export function matrixRowsOf(problem: Problem): number[] {
  const rows = new Map(problem.matrix?.ids.map((id, row) => [id, row]));
  return nodePlaces(problem).map((place) => rows.get(locationOf(place)) ?? -1);
}
