import { check, solve } from 'polydepot';
import { describe, expect, it } from 'vitest';
import { bestDay, isAhead, rankOf, routesOf } from '../support/day-optimum.ts';
import { Day } from '../support/day-route.ts';
import { randomDay, seeds } from '../support/problems.ts';

const show = (routes) => routes.map(({ vehicle, calls }) => `${vehicle.id} [${calls}]`).join(' ');

async function rankedPlan(day: Day, options) {
  const plan = await solve(day.problem, options);
  const routes = routesOf(day, plan);
  expect(routes, JSON.stringify(day.problem)).not.toContain(undefined);
  const rank = rankOf(day, routes);
  expect(plan.cost, JSON.stringify(day.problem)).toBeCloseTo(rank[3], 5);
  expect(plan.status).toBe(rank[1] === 0 ? 'complete' : 'partial');
  return { plan, rank, routes };
}

describe.each(seeds(25))('day %i', (seed) => {
  it('of four stops is solved to the optimum', async () => {
    const day = new Day(randomDay(seed, 4));
    const { rank, routes } = await rankedPlan(day, { iterations: 3000 });
    const best = bestDay(day);
    const details = `Found ${show(routes)} ${rank}; best is ${show(best.routes)} ${best.rank}, on ${JSON.stringify(day.problem)}`;
    expect(isAhead(best.rank, rank), details).toBe(false);
  });

  it('of twelve gets a valid plan from a preset, which can be started from', async () => {
    const day = new Day(randomDay(seed, 12));
    const preset = (['default', 'ivnds', 'tabu', 'alns', 'hgs'] as const)[seed % 5];
    const { plan, rank } = await rankedPlan(day, {
      preset,
      iterations: 60,
      config: { selfCheck: true },
    });
    expect((await check(day.problem, plan)).faults).toEqual([]);
    const again = await rankedPlan(day, { initial: plan, iterations: 5, onWarning() {} });
    expect(isAhead(rank, again.rank)).toBe(false);
  });

  it('can be re-planned in mid-day, and keeps its past', async () => {
    const problem = randomDay(seed, 10);
    const initial = await solve(problem, { iterations: 30 });
    const now = 20 + ((7 * seed) % 120);
    const plan = await solve(problem, { initial, now, iterations: 30, onWarning() {} });
    const past = ({ routes }) =>
      routes.flatMap(({ vehicle, number, stops, steps = stops }) =>
        steps
          .filter(({ start }) => start < now - 1e-6)
          .map(({ id, start }) => `${vehicle} ${number} ${id} ${start.toFixed(4)}`),
      );
    expect(past(plan), JSON.stringify(problem)).toEqual(past(initial));
    expect((await check(problem, plan)).faults).toEqual([]);
  });
});
