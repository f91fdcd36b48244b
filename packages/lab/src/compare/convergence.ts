import jStat from 'jstat';
import { MOMENTS } from './curve.ts';
import type { Gaps } from './gaps.ts';

export type Point = readonly [x: number, y: number];

/** A configuration's mean gap by seconds, from when each of its runs has a plan until the last ends. */
export function convergenceOf(gaps: Gaps, instances: readonly string[], config: string): Point[] {
  const curves = instances.map((name) => gaps.results.cell(name, config).curve);
  const end = curves.reduce((longest, { seconds }) => Math.max(longest, seconds), 0);
  const points: Point[] = [];
  for (const [step, moment] of MOMENTS.entries()) {
    const gap = jStat.mean(curves.map((curve, at) => gaps.of(instances[at], curve.at(step))));
    if (!Number.isNaN(gap)) points.push([Math.max(MOMENTS[0], Math.min(moment, end)), gap]);
    if (moment >= end) break;
  }
  return points;
}
