import { readProblem } from '@polydepot/formats';
import { expect, it } from 'vitest';
import { CORDEAU, CVRP } from './samples.ts';

it('binds a Cordeau customer to the depots in its list', async () => {
  const withList = (list: string) => readProblem(CORDEAU.replace('4 1 2 1 2', `4 1 ${list}`));
  const { problem, warnings } = await withList('1 2');
  expect(problem.stops.map(({ depots }) => depots)).toEqual([['4'], undefined, undefined]);
  expect(warnings).toEqual([expect.stringContaining('"1"')]);
  expect((await withList('1 1')).problem.stops[0].depots).toEqual(['5']);
  expect((await withList('0')).problem.stops[0].depots).toBeUndefined();
  await expect(withList('1 3')).rejects.toThrow(/line 4.*combination 3/);
});

it.for([
  [0, undefined],
  [1, undefined],
  [0.5, 0.5],
])('takes the speed %d of a Li & Lim file', async ([speed, factor]) => {
  const nodes = '0 0 0 0 0 99 0 0 0\n1 1 1 5 0 99 0 0 2\n2 2 2 -5 0 99 0 1 0\n';
  const { problem } = await readProblem(`2 10 ${speed}\n${nodes}`);
  expect(problem.vehicles[0].speedFactor).toBe(factor);
});

it('gives a TSPTW one vehicle', async () => {
  const windows = 'TIME_WINDOW_SECTION\n1 0 9\n2 0 9\n3 0 9';
  const { problem } = await readProblem(CVRP.replace('CVRP', 'TSPTW').replace('EOF', windows));
  expect(problem.vehicles[0].count).toBe(1);
});

it.for(['CCVRP', 'TRP', 'HPP', 'OVRPTW', '1-PDTSP'])('refuses TYPE %s', async (type) => {
  await expect(readProblem(CVRP.replace('CVRP', type))).rejects.toThrow(`${type} cannot be read`);
});
