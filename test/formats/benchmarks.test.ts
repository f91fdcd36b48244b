import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { readPlan, readProblem, writeProblem } from '@polydepot/formats';
import { type AttributeSpec, placesOf, type Problem, type StatedPlan } from '@polydepot/mdvrp';
import { describe, expect, it } from 'vitest';
import { benchmarkInstances, benchmarkPath } from '../support/benchmarks.ts';

const attributes: AttributeSpec[] = [
  { name: 'backhaul', on: 'stop', type: 'number', section: 'BACKHAUL_SECTION' },
];

const ROUNDINGS = {
  none: (leg: number): number => leg,
  nearest: Math.round,
  dimacs: (leg: number): number => Math.floor(10 * leg) / 10,
};

/** A published plan costs what was published only if both files were read rightly. */
function costOf(plan: StatedPlan, problem: Problem): number {
  const points = new Map(placesOf(problem).map(({ id, x = NaN, y = NaN }) => [id, { x, y }]));
  const left = new Map(problem.stops.map((stop) => [stop.id, stop]));
  const round = ROUNDINGS[problem.metric?.round ?? 'none'];
  let cost = 0;
  for (const { vehicle, stops } of plan.routes) {
    const {
      depot,
      fixedCost = 0,
      distanceCost = 1,
      skills = [],
    } = problem.vehicles.find(({ id }) => id === vehicle)!;
    const path = [depot, ...stops, depot].map((id) => points.get(id)!);
    const legs = path
      .slice(1)
      .map(({ x, y }, from) => round(Math.hypot(x - path[from].x, y - path[from].y)));
    cost += fixedCost + distanceCost * legs.reduce((sum, leg) => sum + leg);
    for (const id of stops) {
      if (left.get(id)?.skills?.some((skill) => !skills.includes(skill))) return NaN;
      left.delete(id);
    }
  }
  return [...left.values()].reduce((sum, { prize = NaN }) => sum + prize, cost);
}

describe('the public benchmarks', () => {
  it.for(['cvrp', 'hfvrp', 'mdvrptw', 'pcvrptw', 'sdvrptw', 'vrpb', 'vrptw'])(
    'give the best known costs in %s',
    async (set, context) => {
      const bestKnown = readFileSync(benchmarkPath(context, 'best-known.csv'), 'utf8')
        .split('\n')
        .map((line) => line.split(','));
      for (const path of benchmarkInstances(context, set)) {
        const file = await readProblem(readFileSync(path), { attributes });
        const plan = await readPlan(readFileSync(path.replace(/\.vrp$/, '.sol')), file);
        const best = bestKnown.find(
          ([folder, name]) => folder === set && basename(path, '.vrp') === name,
        );
        expect(costOf(plan, file.problem), path).toBeCloseTo(Number(best?.[2]), 1);
        expect(file.problem.vehicles.length).toBeLessThan(20);
        expect(() => writeProblem(file.problem, 'vrplib', attributes)).not.toThrow();
      }
    },
  );

  it.for(['cordeau', 'mdvrp-large'])('convert from %s without loss', async (set, context) => {
    for (const path of benchmarkInstances(context, set)) {
      const { problem } = await readProblem(readFileSync(path));
      expect((await readProblem(writeProblem(problem, 'vrplib'))).problem).toEqual(problem);
    }
  });

  it.for(['p01', 'p08', 'pr01'])('give the cost that %s.res states', async (name, context) => {
    const file = await readProblem(readFileSync(benchmarkPath(context, 'cordeau', name)));
    const plan = await readPlan(
      readFileSync(benchmarkPath(context, 'cordeau-solutions', `${name}.res`)),
      file,
    );
    expect(Math.abs(costOf(plan, file.problem) - Number(plan.cost))).toBeLessThan(
      Number(plan.costTolerance),
    );
  });
});
