// Service and setup times by class, their cost, and sums over legs.
import { rulesPlugin } from '@polydepot/mdvrp';
import { check, type Problem, solve } from 'polydepot';
import { readPlan, readProblem, writePlan } from 'polydepot/formats';
import { testRule } from 'polydepot/testing';
import splitDelivery from 'polydepot/variants/split-delivery';
import { expect, it } from 'vitest';

const quick = { iterations: 50, config: { selfCheck: true } };

/** Only the crew reaches `b` in time. */
const day: Problem = {
  depots: [{ id: 'hub', x: 0, y: 0 }],
  vehicles: [
    { id: 'van', depot: 'hub' },
    { id: 'truck', depot: 'hub', class: 'crew', fixedCost: 5, serviceCost: 2 },
  ],
  stops: [
    {
      id: 'a',
      x: 10,
      y: 0,
      window: [10, 10],
      service: 30,
      serviceBy: { crew: 4 },
      setupBy: { crew: 1 },
    },
    { id: 'b', x: 20, y: 0, window: [21, 25], service: 3, serviceBy: { crew: 9 } },
  ],
};

it('gives each class its times, and charges them', async () => {
  const plan = await solve(day, quick);
  expect(plan.cost).toBe(40 + 5 + 2 * (1 + 4 + 9));
  expect(plan.routes).toMatchObject([
    { vehicle: 'truck', stops: [{ departure: 15 }, { start: 25, departure: 34 }] },
  ]);
  const { faults } = await check(day, { routes: [{ vehicle: 'van', stops: ['a', 'b'] }] });
  expect(faults).toMatchObject([{ rule: 'time-window' }]);
});

it("reads a sheet's times by the route's class, and keeps a delay at a stop", async () => {
  const plan = await solve(day, quick);
  const file = { problem: day };
  const stated = await readPlan(await writePlan(plan, file, 'csv'), file);
  expect(Object.fromEntries(stated.routes[0].times!.starts)).toEqual({ a: 10, b: 25 });
  const held = structuredClone(plan);
  for (const visit of [held.routes[0].stops[1], held.routes[0].steps![2]]) visit.departure = 40;
  const resumed = await solve(day, { ...quick, initial: held, now: 45, onWarning() {} });
  expect(resumed.routes[0].finish).toBe(60);
});

it('serves a split demand once a route, in the time of its class', async () => {
  const common = { depot: 'hub', capacity: 6, serviceCost: 1 };
  const problem = {
    depots: day.depots,
    vehicles: [
      { id: 'van', ...common },
      { id: 'truck', class: 'crew', ...common },
    ],
    stops: [
      {
        id: 'a',
        x: 10,
        y: 0,
        demand: 12,
        service: 30,
        serviceBy: { crew: 4 },
        attributes: { split: true },
      },
    ],
  };
  const plan = await solve(problem, { ...quick, plugins: [splitDelivery] });
  expect(Object.fromEntries(plan.routes.map((route) => [route.vehicle, route.duration]))).toEqual({
    van: 50,
    truck: 24,
  });
  expect(plan.cost).toBe(40 + 30 + 4);
});

const toll = {
  ids: ['b', 'a', 'hub'],
  values: [
    [0, 0, 7],
    [0, 0, 2],
    [1, null, 0],
  ],
};
const tolled = (sum: object): Problem => ({
  depots: day.depots,
  vehicles: [{ id: 'van', depot: 'hub', legSums: { toll: sum } }],
  stops: day.stops.map(({ id, x, y }) => ({ id, x, y })),
  legTables: { toll },
});

it('charges and limits a sum over legs', async () => {
  expect((await solve(tolled({ cost: 10 }), quick)).cost).toBe(40 + 10 * (1 + 2));
  expect((await solve(tolled({ max: 2 }), quick)).unassigned).toMatchObject([
    { id: 'b', reason: 'leg-sums' },
  ]);
  const { faults } = await check(tolled({ max: 5 }), {
    routes: [{ vehicle: 'van', stops: ['a', 'b'] }],
  });
  expect(faults).toMatchObject([
    { message: expect.stringContaining('7 in "toll"; the limit is 5') },
  ]);
});

it.for(['service-cost', 'leg-sums'])('%s obeys the laws of a rule', async (name) => {
  const prepare = (problem, random) => {
    const places = [...problem.depots, ...problem.stops];
    const ids = [...new Set(places.map(({ id, location = id }) => location))];
    const heights = ids.map(() => random.between(0, 20));
    const values = heights.map((from) => heights.map((to) => Math.abs(to - from)));
    const legSums = { climb: { max: random.between(20, 80), cost: 0.5 } };
    return {
      ...problem,
      legTables: { climb: { ids, values } },
      vehicles: problem.vehicles.map((type, at) =>
        at % 2 ? type : { ...type, class: 'crew', serviceCost: 2, legSums },
      ),
      stops: problem.stops.map((stop, at) =>
        at % 3
          ? stop
          : { ...stop, serviceBy: { crew: random.between(0, 20) }, setupBy: { crew: 2 } },
      ),
    };
  };
  await expect(testRule(rulesPlugin, name, { prepare, runs: 30 })).resolves.toBeUndefined();
});

it.for<[string, string, object]>([
  [
    'stops[0].serviceBy.crw',
    'Did you mean "crew"',
    { ...day, stops: [{ ...day.stops[0], serviceBy: { crw: 1 } }] },
  ],
  ['stops[0].setupBy.crew', '-1', { ...day, stops: [{ ...day.stops[0], setupBy: { crew: -1 } }] }],
  ['vehicles[0].legSums.toll', 'no table "toll"', { ...tolled({}), legTables: undefined }],
  [
    'legTables.toll.values',
    'rows is 0',
    { ...tolled({}), legTables: { toll: { ...toll, values: [] } } },
  ],
])('refuses %s', async ([path, words, problem]) => {
  await expect(solve(problem as Problem)).rejects.toMatchObject({
    issues: [{ path, message: expect.stringContaining(words) }],
  });
});

const readTables = (stops: string, vehicleClass: string) =>
  readProblem(stops, {
    depots: { name: 'depots.csv', content: 'id,x,y\nhub,0,0' },
    vehicles: { name: 'vehicles.csv', content: `id,Vehicle class\nvan,\ntruck,${vehicleClass}` },
  });

it('reads times by class from a table', async () => {
  const stops =
    'id,x,y,open,close,service,Service by class: two men (h),setup_by_class_two_men\na,1,1,8:00,12:00,20,0.5,5\nb,2,2,,,20,,';
  const { problem } = await readTables(stops, 'Two-Men');
  expect(problem.vehicles.map((type) => type.class)).toEqual([undefined, 'two_men']);
  expect(problem.stops).toEqual([
    {
      id: 'a',
      x: 1,
      y: 1,
      service: 20,
      serviceBy: { two_men: 30 },
      setupBy: { two_men: 5 },
      window: [480, 685],
    },
    { id: 'b', x: 2, y: 2, service: 20 },
  ]);
  await expect(readTables(stops, 'three men')).rejects.toThrow(
    /row 2.*No vehicle has the class "two_men"/,
  );
});

it('carries a class along where no time depends on it', async () => {
  const { problem } = await readTables('id,x,y\na,1,1', 'N2');
  expect(problem.vehicles[1]).toEqual({
    id: 'truck',
    depot: 'hub',
    attributes: { 'Vehicle class': 'N2' },
  });
});
