import { check, type Plugin, solve } from 'polydepot';
import { expect, it } from 'vitest';
import { corner } from '../support/corner.ts';
import { randomProblem, seeds } from '../support/problems.ts';

const rides: Plugin = {
  name: 'rides',
  setup: (hooks) =>
    hooks.on('register', (registry) =>
      registry.add('rule', {
        name: 'rides',
        attributes: [{ name: 'maxRide', on: 'stop', type: 'number' }],
        create: () => [],
      }),
    ),
};
const quick = { iterations: 5, onWarning: () => {} };

it("refuses a variant's attributes without its plugin, in solve and in check", async () => {
  const problem = corner({ van: { attributes: { battery: 5 } } });
  const advice = /vehicles\[0\].attributes.battery.*polydepot\/variants\/electric/s;
  await expect(solve(problem, quick)).rejects.toThrow(advice);
  await expect(check(problem, { routes: [] })).rejects.toThrow(advice);
  const waved = await solve({ ...problem, ignoredAttributes: ['battery'] }, quick);
  expect(waved.cost).toBe(12);
});

it.each(['maxride', 'max_ride', 'MaxRide', 'maxRdie', 'maxRides'])('refuses %s', async (name) => {
  const problem = corner({ b: { attributes: { [name]: 5 } } });
  await expect(solve(problem, { ...quick, plugins: [rides] })).rejects.toThrow(
    'Did you mean "maxRide"?',
  );
});

it('lets notes pass', async () => {
  const problem = corner({ a: { attributes: { frequency: 'weekly', ride: 3, phone: '555' } } });
  expect((await solve(problem, { ...quick, plugins: [rides] })).cost).toBe(12);
});

it.each(seeds(25))(
  'leaves out no stop that fits, after the shortest run: seed %i',
  async (seed) => {
    const problem = randomProblem(seed, 14);
    const plan = await solve(problem, { iterations: 0, seed });
    const routes = plan.routes.map(({ vehicle, stops }) => ({
      vehicle,
      stops: stops.map(({ id }) => id),
    }));
    expect((await check(problem, { routes })).faults).toEqual([]);
    for (const { id } of plan.unassigned.filter(({ reason }) => reason === 'fleet'))
      for (const [at, route] of routes.entries())
        for (let gap = 0; gap <= route.stops.length; gap++) {
          const widened = routes.with(at, { ...route, stops: route.stops.toSpliced(gap, 0, id) });
          expect((await check(problem, { routes: widened })).faults).not.toEqual([]);
        }
  },
);
