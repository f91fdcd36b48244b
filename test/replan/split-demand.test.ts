import { check, solve } from 'polydepot';
import { readPlan, readProblem, writePlan } from 'polydepot/formats';
import splitDelivery from 'polydepot/variants/split-delivery';
import { describe, expect, test } from 'vitest';

const plugins = [splitDelivery];
const quietly = { plugins, iterations: 10, onWarning() {} };
const van = (id: string, shift: number[]) => ({ id, depot: 'home', capacity: 8, shift });
const SPARE = van('spare', [100, 300]);

const amountsOf = ({ routes }) =>
  Object.fromEntries(
    routes.map(({ vehicle, steps }) => [vehicle, steps.find(({ id }) => id === 'a').amount]),
  );

/** The plan as each format stores it. */
async function stored(plan, problem) {
  const file = await readProblem(JSON.stringify(problem), { plugins });
  return [plan, await readPlan(await writePlan(plan, file, 'csv'), file)];
}

// The model's first part stands for the stop, and may be on either van.
describe.for([
  { order: 'early late', extra: {} },
  { order: 'late early', extra: {} },
  { order: 'early late', extra: { pickup: 3 } },
  { order: 'early late', extra: { prize: 500 } },
  { order: 'late early', extra: { prize: 500 } },
])('a breakdown with half of a demand aboard ($order, $extra)', ({ order, extra }) => {
  const vans = { early: van('early', [0, 30]), late: van('late', [50, 200]) };
  const problem = {
    depots: [{ id: 'home', x: 0, y: 0 }],
    vehicles: order.split(' ').map((id) => vans[id]),
    stops: [{ id: 'a', x: 10, y: 0, demand: 16, ...extra }],
  };
  const withSpare = { ...problem, vehicles: [...problem.vehicles, SPARE] };
  const isRequired = !('prize' in extra);

  async function afterBreakdown(today) {
    const initial = await solve(problem, quietly);
    expect(amountsOf(initial)).toEqual({ early: 8, late: 8 });
    return solve(today, { ...quietly, initial, now: 55, outOfService: ['late'] });
  }

  async function expectServed(plan) {
    expect(plan).toMatchObject({ status: 'complete', cost: 40, unassigned: [] });
    expect(amountsOf(plan)).toEqual({ early: 8, spare: 8 });
    expect(await check(withSpare, plan, { plugins })).toMatchObject({ faults: [], missing: [] });
  }

  async function expectHalfServed(plan) {
    const cost = isRequired ? 20 : 520;
    expect(plan).toMatchObject({
      status: isRequired ? 'partial' : 'complete',
      cost,
      unassigned: [{ id: 'a', message: expect.stringContaining('a part of its demand') }],
    });
    expect(amountsOf(plan)).toEqual({ early: 8 });
    const missing = isRequired ? ['a'] : [];
    for (const each of await stored(plan, problem))
      expect(await check(problem, each, { plugins })).toMatchObject({ faults: [], missing, cost });
  }

  test('sends the rest with another vehicle, and a second re-plan keeps that', async () => {
    const plan = await afterBreakdown(withSpare);
    await expectServed(plan);
    for (const initial of await stored(plan, withSpare))
      await expectServed(await solve(withSpare, { ...quietly, initial, now: 60 }));
  });

  test('lists the stop as unassigned too, until a vehicle can bring the rest', async () => {
    const plan = await afterBreakdown(problem);
    await expectHalfServed(plan);
    for (const initial of await stored(plan, problem)) {
      await expectHalfServed(await solve(problem, { ...quietly, initial, now: 60 }));
      await expectServed(await solve(withSpare, { ...quietly, initial, now: 60 }));
    }
  });
});

describe.for([
  { troubled: 'one', extra: {} },
  { troubled: 'two', extra: {} },
  { troubled: 'one', extra: { prize: 500 } },
  { troubled: 'two', extra: { prize: 500 } },
])('both halves of a demand are on their way ($troubled, $extra)', ({ troubled, extra }) => {
  const problem = {
    depots: [{ id: 'home', x: 0, y: 0 }],
    vehicles: ['one', 'two'].map((id) => ({ id, depot: 'home', capacity: 8 })),
    stops: [
      ...['one', 'two'].map((id) => ({ id: `first-${id}`, x: 10, y: 0, demand: 0, service: 10 })),
      { id: 'a', x: 20, y: 0, demand: 16, window: [0, 60], ...extra },
    ],
  };
  const routes = ['one', 'two'].map((vehicle) => ({
    vehicle,
    stops: [`first-${vehicle}`, 'a'],
    steps: [{ kind: 'stop', id: 'a', amount: 8 }],
  }));
  const healthy = troubled === 'one' ? 'two' : 'one';
  const isRequired = !('prize' in extra);

  test.for([
    { now: 15, outOfService: [troubled], driven: 40 },
    { now: 25, outOfService: [troubled], driven: 60 },
    { now: 15, late: { [troubled]: 100 }, driven: 60 },
  ])('the other van still delivers its half after %j', async ({ driven, ...event }) => {
    const initial = await solve(problem, { ...quietly, initial: { routes }, lock: ['one', 'two'] });
    const plan = await solve(problem, { ...quietly, initial, ...event });
    const calling = plan.routes.filter(({ stops }) => stops.some(({ id }) => id === 'a'));
    expect(amountsOf({ routes: calling })).toEqual({ [healthy]: 8 });
    expect(plan.unassigned.map(({ id }) => id)).toEqual(['a']);
    const cost = driven + (isRequired ? 0 : 500);
    expect(plan.cost).toBe(cost);
    const missing = isRequired ? ['a'] : [];
    for (const each of await stored(plan, problem))
      expect(await check(problem, each, { plugins })).toMatchObject({ faults: [], missing, cost });
  });
});
