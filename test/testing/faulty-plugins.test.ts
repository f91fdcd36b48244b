import type { Problem, RoutingContext, Rule } from 'polydepot';
import { testNeighbourhood, testPerturbation, testRule } from 'polydepot/testing';
import { describe, expect, it } from 'vitest';
import {
  addOne,
  countingRule,
  neighbourhoodPlugin,
  perturbationPlugin,
  rulePlugin,
} from '../support/plugins.ts';

async function expectCaught(trial: Promise<void>, law: string, mostStops: number) {
  const message = await trial.then(
    () => 'It passed.',
    (error: Error) => error.message,
  );
  expect(message).toMatch(/^The \w+ "bad" failed in run \d+ of 200, with seed 1/);
  expect(message).toContain(law);
  const problem: Problem = JSON.parse(/^Problem: (.*)$/m.exec(message)![1]);
  expect(problem.stops.length, message).toBeLessThanOrEqual(mostStops);
  expect(problem.vehicles.length, message).toBeLessThanOrEqual(2);
}

/** Describes a stop's route without it, so far without saying where it goes. */
function without({ solution, move }: RoutingContext, stop: number) {
  const route = solution.routeOf(stop);
  const at = solution.positions[stop];
  return move
    .rebuild(route)
    .take(route, 1, at - 1)
    .take(route, at + 1, route.length);
}

const toEnd = (context: RoutingContext, stop: number) => {
  const at = context.solution.positions[stop];
  return without(context, stop).take(context.solution.routeOf(stop), at, at);
};

describe('testNeighbourhood', () => {
  const trial = (explore: (context: RoutingContext, stop: number) => unknown, runs?: number) =>
    testNeighbourhood(
      neighbourhoodPlugin('bad', (context) => (stop) => void explore(context, stop)),
      'bad',
      { runs },
    );

  it('passes a sound one', () =>
    trial((context, stop) => context.evaluator.propose(toEnd(context, stop)), 40));

  it.each<[string, number, (context: RoutingContext, stop: number) => unknown]>([
    ['loses 1 stops', 1, (context, stop) => context.evaluator.propose(without(context, stop))],
    [
      'twice',
      1,
      (context, stop) =>
        context.evaluator.propose(toEnd(context, stop).take(context.solution.routeOf(stop), 1, 1)),
    ],
    ['Exploring must change nothing', 1, ({ solution }, stop) => solution.remove(stop)],
    ['left in the buffer', 1, toEnd],
    [
      'The filter must not hide the best move',
      3,
      (context, stop) => {
        const route = context.solution.routeOf(stop);
        if (context.evaluator.couldPay(0, route, route))
          context.evaluator.propose(toEnd(context, stop));
      },
    ],
  ])('reports "%s" on at most %i stops', (law, mostStops, explore) =>
    expectCaught(trial(explore), law, mostStops),
  );

  it('fails one that never proposes', () =>
    expect(trial(() => {}, 10)).rejects.toThrow('nothing was tested'));
});

describe('testPerturbation', () => {
  const trial = (perturb: (context: RoutingContext, stop: number) => unknown, runs?: number) =>
    testPerturbation(
      perturbationPlugin('bad', (context) => {
        const stop = context.solution.slots.findIndex((slot) => slot >= 0);
        if (stop >= 0) perturb(context, stop);
      }),
      'bad',
      { runs },
    );

  it('passes a sound one', () =>
    trial((context, stop) => context.evaluator.attempt(toEnd(context, stop)), 40));

  it.each<[string, number, (context: RoutingContext, stop: number) => unknown]>([
    [
      'Rollback must be exact',
      1,
      ({ solution }, stop) => solution.remove(stop) && solution.commit(),
    ],
    [
      'No stop may be lost or repeated',
      2,
      ({ solution }, stop) => {
        const { nodes, length } = solution.routeOf(stop);
        nodes[1] = nodes[length];
      },
    ],
    [
      'A locked prefix must stay',
      1,
      ({ solution }, stop) => {
        const route = solution.routeOf(stop);
        const { locked } = route;
        route.locked = 0;
        solution.remove(stop);
        route.locked = locked;
      },
    ],
  ])('reports "%s" on at most %i stops', (law, mostStops, perturb) =>
    expectCaught(trial(perturb), law, mostStops),
  );

  it('fails one that changes nothing', () =>
    expect(trial(() => {}, 10)).rejects.toThrow('nothing was tested'));
});

describe('testRule', () => {
  const trial = (rule: Rule, runs?: number) =>
    testRule(
      rulePlugin('bad', () => rule),
      'bad',
      { runs },
    );

  it('passes a sound one', () => trial(countingRule(), 15));

  it.each<[string, number, Rule]>([
    ['The summary must give what "violation" gives', 2, countingRule(Math.max)],
    ['in any order of merging', 2, countingRule(addOne)],
    ['it returned NaN', 2, { level: 'route', violation: ({ length }) => (length > 1 ? NaN : 0) }],
    ['it returned -1', 1, { level: 'total', amount: () => -1, limit: () => 5 }],
    ['"refuses" must not refuse', 1, { level: 'route', violation: () => 0, refuses: () => true }],
  ])('reports %s on at most %i stops', (law, mostStops, rule) =>
    expectCaught(trial(rule), law, mostStops),
  );

  it('fails one that never binds', () =>
    expect(trial({ level: 'route', violation: () => 0 }, 5)).rejects.toThrow('nothing was tested'));
});
