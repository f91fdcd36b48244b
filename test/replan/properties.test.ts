import { Random } from '@polydepot/core';
import { readPlan, writePlan } from '@polydepot/formats';
import { routeLabel } from '@polydepot/mdvrp';
import { check, type Plan, type Problem, solve, type SolveOptions } from 'polydepot';
import { expect, it } from 'vitest';
import { randomProblem, seeds } from '../support/problems.ts';

const HAIR = 1e-6;

function replan(problem: Problem, seed: number, options: SolveOptions) {
  const preset = seed % 4 === 0 ? 'ivnds' : 'default';
  const config = { selfCheck: seed % 3 === 0 };
  return solve(problem, { preset, config, seed, iterations: 30, onWarning() {}, ...options });
}

/** A morning's problem and plan, and the afternoon's problem, which has three more stops. */
async function drawDay(seed: number) {
  const later = randomProblem(seed, 12);
  const morning = without(later, later.stops.slice(-3));
  const initial = await solve(morning, { seed: seed + 1, iterations: 5 });
  const end = Math.max(1, ...initial.routes.map(({ finish }) => finish));
  return { morning, later, initial, now: (end * new Random(seed).between(0, 110)) / 100 };
}

const days: ReturnType<typeof drawDay>[] = [];
const day = (seed: number) => (days[seed] ??= drawDay(seed));

function without(problem: Problem, gone: readonly { id: string }[]): Problem {
  const stays = (id: string) => !gone.some((stop) => stop.id === id);
  const { matrix } = problem;
  const keep = <Item>(items: readonly Item[]) => items.filter((_, at) => stays(matrix!.ids[at]));
  return {
    ...problem,
    stops: problem.stops.filter(({ id }) => stays(id)),
    matrix: matrix && {
      ids: keep(matrix.ids),
      distance: matrix.distance && keep(matrix.distance).map(keep),
      duration: matrix.duration && keep(matrix.duration).map(keep),
    },
  };
}

const routesOf = ({ routes }: Plan) => new Map(routes.map((route) => [routeLabel(route), route]));
const idsOf = ({ stops }: { stops: { id: string }[] }) => stops.map(({ id }) => id);

async function expectNoWorse(problem: Problem, plan: Plan, initial: Plan) {
  const [after, before] = [await check(problem, plan), await check(problem, initial)];
  expect(after.faults).toEqual([]);
  expect(after.missing.length).toBeLessThanOrEqual(before.missing.length);
  if (after.missing.length === before.missing.length)
    expect(plan.cost).toBeLessThanOrEqual(initial.cost + HAIR);
}

function expectPastKept(problem: Problem, plan: Plan, initial: Plan, now: number) {
  const [after, before] = [routesOf(plan), routesOf(initial)];
  const isDelivery = (id: string) =>
    [problem.stops.find((stop) => stop.id === id)!.demand ?? 1].flat().some(Boolean);
  for (const [label, old] of before) {
    if (old.departure >= now) continue;
    const route = after.get(label)!;
    expect(route.departure).toBeCloseTo(old.departure, 5);
    old.stops.forEach(({ id, start }, at) => {
      if (start < now) expect(route.stops[at]).toMatchObject({ id, start: expect.closeTo(start) });
    });
    const carried = idsOf(old).filter(isDelivery);
    expect(carried).toEqual(expect.arrayContaining(idsOf(route).filter(isDelivery)));
    const elsewhere = plan.routes.filter((other) => other !== route).flatMap(idsOf);
    expect(elsewhere.filter((id) => carried.includes(id))).toEqual([]);
  }
  for (const [label, route] of after) {
    const old = before.get(label);
    if (!old || old.departure >= now) expect(route.departure).toBeGreaterThanOrEqual(now - HAIR);
    route.stops.forEach(({ id, start }, at) => {
      if (start < now - HAIR) expect(id).toBe(old?.stops[at].id);
    });
  }
}

it.for(seeds(16))('a valid earlier plan is never made worse (%i)', async (seed) => {
  const { morning, initial, now } = await day(seed);
  await expectNoWorse(morning, await replan(morning, seed, { initial }), initial);
  await expectNoWorse(morning, await replan(morning, seed, { initial, now }), initial);
});

it.for(seeds(16))('the past stays as it was, through two re-plannings (%i)', async (seed) => {
  const { later, initial, now } = await day(seed);
  const plan = await replan(later, seed, { initial, now });
  expectPastKept(later, plan, initial, now);
  expect((await check(later, plan)).faults).toEqual([]);
  const again = await replan(later, seed, { initial: plan, now: 1.3 * now });
  expectPastKept(later, again, plan, 1.3 * now);
  await expectNoWorse(later, again, plan);
});

it.for(seeds(16))('locked routes come back unchanged (%i)', async (seed) => {
  const { morning, later, initial, now } = await day(seed);
  const lock = morning.vehicles.map(({ id }) => id);
  for (const options of [{}, { now }]) {
    const { routes, cost } = await replan(morning, seed, { initial, lock, ...options });
    expect({ routes, cost }).toEqual({ routes: initial.routes, cost: initial.cost });
  }
  for (const route of initial.routes.slice(0, 1)) {
    const plan = await replan(later, seed, { initial, lock: [routeLabel(route)] });
    expect(plan.routes).toContainEqual(route);
  }
});

it.for(seeds(16))('any earlier plan is repaired into a valid one (%i)', async (seed) => {
  const { later, initial } = await day(seed);
  const other = randomProblem(seed + 1000, 10);
  for (const problem of [other, without(later, later.stops.slice(0, 3))])
    expect((await check(problem, await replan(problem, seed, { initial }))).faults).toEqual([]);
});

it.for(seeds(16))("the drivers' sheet keeps the routes and their times (%i)", async (seed) => {
  const { morning, initial } = await day(seed);
  const file = { problem: morning, format: 'json' as const, notes: [], warnings: [] };
  const { routes } = await readPlan(await writePlan(initial, file, 'csv'), file);
  expect(routes).toMatchObject(
    initial.routes.map(({ vehicle, number, departure, ...route }) => ({
      vehicle,
      number,
      stops: idsOf(route),
      times: { departure: expect.closeTo(departure, 5) },
    })),
  );
});
