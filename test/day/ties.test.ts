import { check, solve } from 'polydepot';
import { describe, expect, it } from 'vitest';
import { bestDay, isAhead, rankOf, routesOf } from '../support/day-optimum.ts';
import { Day } from '../support/day-route.ts';
import { randomDay, randomTiedDay, seeds } from '../support/problems.ts';
import { cheapestTimes } from '../support/timetable.ts';

const show = (routes) => routes.map(({ vehicle, calls }) => `${vehicle.id} [${calls}]`).join(' ');
const quiet = { onWarning() {} };

it('the two independent ways of timing a route agree', async () => {
  for (const seed of seeds(20)) {
    const day = new Day(randomDay(seed, 5));
    for (const { layout, timeCost } of routesOf(day, await solve(day.problem, { iterations: 0 })))
      expect(cheapestTimes(day.problem, [layout]), `day ${seed}`).toBeCloseTo(timeCost, 5);
  }
});

describe.each(seeds(15))('tied day %i', (seed) => {
  it('of four stops is solved to the optimum', async () => {
    // The linear programme cannot price the longest of several durations.
    const { balance, ...drawn } = randomTiedDay(seed, 4);
    // More trips would make the enumeration slow.
    const vehicles = drawn.vehicles.map((type) => ({
      ...type,
      reload: type.reload && { ...type.reload, maxTrips: 2 },
    }));
    const problem = { ...drawn, vehicles };
    const day = new Day(balance?.measure === 'duration' ? problem : { ...problem, balance });
    const plan = await solve(day.problem, { iterations: 400, ...quiet });
    const routes = routesOf(day, plan);
    expect(routes, JSON.stringify(day.problem)).not.toContain(undefined);
    const [rank, best] = [rankOf(day, routes), bestDay(day)];
    const details = `Found ${show(routes)} ${rank}; best is ${show(best.routes)} ${best.rank}, on ${JSON.stringify(day.problem)}`;
    expect(plan.cost, details).toBeCloseTo(rank?.[3], 4);
    expect(isAhead(best.rank, rank), details).toBe(false);
  });

  it('of ten gets a valid plan from a preset, which can be started from and locked', async () => {
    const problem = randomTiedDay(seed, 10);
    const preset = (['default', 'ivnds', 'tabu', 'alns', 'hgs'] as const)[seed % 5];
    const options = { preset, iterations: 20, config: { selfCheck: true }, ...quiet };
    const initial = await solve(problem, options);
    expect((await check(problem, initial)).faults).toEqual([]);
    const lock = initial.routes.slice(0, 1).map(({ vehicle }) => vehicle);
    const plan = await solve(problem, { ...options, initial, lock, iterations: 5 });
    const locked = ({ routes }) =>
      routes
        .filter(({ vehicle }) => lock.includes(vehicle))
        .map(({ stops }) => stops.map(({ id }) => id));
    expect(locked(plan)).toEqual(locked(initial));
    expect((await check(problem, plan)).faults).toEqual([]);
  });

  it('repairs a plan that was made without its links and rides', async () => {
    const problem = randomTiedDay(seed, 10);
    const shipments = problem.shipments?.map(({ maxRide, ...shipment }) => shipment);
    const initial = await solve({ ...problem, shipments, links: [] }, { iterations: 5, ...quiet });
    const plan = await solve(problem, {
      initial,
      iterations: 5,
      config: { selfCheck: true },
      ...quiet,
    });
    expect((await check(problem, plan)).faults).toEqual([]);
  });
});

it('a route that waits for another takes the break that it would have ended before', async () => {
  const problem = {
    depots: [{ id: 'D', x: 0, y: 0 }],
    vehicles: [{ id: 'van', depot: 'D', count: 2, breaks: [{ window: [50, 70], duration: 3 }] }],
    stops: [
      { id: 'near', x: 30, y: 0 },
      { id: 'far', x: -46, y: 0 },
    ],
    links: [{ first: 'near', second: 'far', lag: [0, 0] as const }],
  };
  const routes = ['near', 'far'].map((id) => ({ vehicle: 'van', stops: [id] }));
  expect((await check(problem, { routes })).faults).toEqual([]);
});

it('links that find no place leave no reloads behind', async () => {
  const problem = randomTiedDay(182, 10);
  const initial = await solve({ ...problem, links: [] }, { iterations: 5, ...quiet });
  const plan = await solve(problem, { initial, iterations: 5, ...quiet });
  expect((await check(problem, plan)).faults).toEqual([]);
});
