import { setUp } from '@polydepot/solver';
import { type Problem, solve } from 'polydepot';
import { describe, expect, it } from 'vitest';

/** Stops on a line that starts at the first depot; the other depots lie far behind it. */
function line(xs: number[], depotCount: number, vehiclesEach: number): Problem {
  const depots = Array.from({ length: depotCount }, (_, at) => ({
    id: `d${at}`,
    x: -50 * at,
    y: 0,
  }));
  return {
    depots,
    vehicles: depots.map(({ id }) => ({ id: `van-${id}`, depot: id, count: vehiclesEach })),
    stops: xs.map((x, at) => ({ id: `s${at}`, x, y: 0 })),
  };
}

const { host } = setUp({}, []);
const namesOf = (kind: 'neighbourhood' | 'perturbation') =>
  host.registered(kind).map(({ definition }) => definition.name);
const everything = {
  neighbourhoods: namesOf('neighbourhood'),
  perturbations: namesOf('perturbation'),
};

describe.each<[string, Problem, number]>([
  ['one stop, one depot, one vehicle', line([5], 1, 1), 10],
  ['one stop and several depots', line([5], 3, 2), 10],
  ['one stop, on its depot', line([0], 1, 1), 0],
  ['one depot', line([1, 2, 3, 4, 5], 1, 3), 10],
  ['one route', line([4, 1, 5, 3, 2], 1, 1), 10],
  ['stops in one place', line([5, 5, 5, 5], 2, 2), 10],
])('%s', (_, problem, cost) => {
  it.each(['default', 'ivnds'] as const)('ends under %s', async (preset) => {
    for (const config of [{}, everything]) {
      const plan = await solve(problem, { preset, config, iterations: 200 });
      const run = { iterations: 200, stopped: 'iterations' };
      expect(plan).toMatchObject({ status: 'complete', cost, run });
    }
  });

  it('ends by the criterion of ivnds', async () => {
    const plan = await solve(problem, { preset: 'ivnds' });
    expect(plan).toMatchObject({ cost, run: { stopped: 'criterion' } });
  });
});
