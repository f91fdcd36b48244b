import { type Plan, type Problem, solve } from 'polydepot';
import { describe, expect, it } from 'vitest';
import { type Itinerary, optimumOf, outcomeOf } from '../support/optimum.ts';
import { randomProblem, seeds } from '../support/problems.ts';

function itinerariesOf(problem: Problem, plan: Plan): Itinerary[] {
  return plan.routes.map((route) => ({
    vehicle: problem.vehicles.find(({ id }) => id === route.vehicle)!,
    stops: route.stops.map(({ id }) => problem.stops.find((stop) => stop.id === id)!),
  }));
}

function show(routes: Itinerary[]) {
  return routes.map(({ vehicle, stops }) => `${vehicle.id} [${stops.map(({ id }) => id)}]`);
}

function expectValid(problem: Problem, plan: Plan) {
  const routes = itinerariesOf(problem, plan);
  const outcome = outcomeOf(problem, routes);
  const listed = [...routes.flatMap(({ stops }) => stops), ...plan.unassigned];
  expect(listed.map(({ id }) => id).sort()).toEqual(problem.stops.map(({ id }) => id));
  expect(plan.cost).toBeCloseTo(outcome.cost, 6);
  expect(plan.status).toBe(outcome.missing === 0 ? 'complete' : 'partial');
  return outcome;
}

describe.each(seeds(40))('six-stop problem %i', (seed) => {
  const problem = randomProblem(seed, 6);

  it('is solved to the optimum in 5,000 iterations', async () => {
    const plan = await solve(problem, { iterations: 5000 });
    const { missing, cost, routes } = optimumOf(problem);
    const found = show(itinerariesOf(problem, plan));
    const details = `Found ${found}; best is ${show(routes)}, on ${JSON.stringify(problem)}`;
    expect(expectValid(problem, plan), details).toEqual({ missing, cost: expect.closeTo(cost, 6) });
  });

  it('gets a valid plan from ivnds', async () => {
    const plan = await solve(problem, { preset: 'ivnds' });
    expectValid(problem, plan);
    expect(plan.run.stopped).toBe('criterion');
  });
});
