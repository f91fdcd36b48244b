import { type Plugin, type Problem, solve } from 'polydepot';
import { expect, it } from 'vitest';
import { blocked, type Changes, corner } from '../support/corner.ts';
import { randomProblem, seeds } from '../support/problems.ts';

/** Places no stop, so that each needs a reason. */
const idle: Plugin = {
  name: 'idle',
  setup: (hooks) =>
    void hooks.on('register', (registry) => {
      registry.add('construction', { name: 'idle', create: () => ({ *construct() {} }) });
    }),
};

async function reasons(problem: Problem) {
  const config = { construction: 'idle', neighbourhoods: [] };
  const { unassigned } = await solve(problem, { iterations: 0, plugins: [idle], config });
  return unassigned;
}

const reasonForB = async (problem: Problem) =>
  (await reasons(problem)).find(({ id }) => id === 'b');

/** The leg from home to b is 50 long, and the way through a is 7. The way back is 5. */
function slow(changes: Changes): Problem {
  const problem = blocked(corner(changes));
  const { ids, distance } = problem.matrix!;
  return { ...problem, matrix: { ids, distance: distance!.with(0, distance![0].with(3, 50)) } };
}

it.each<[string, Problem]>([
  ['from "home" to "b" cannot be driven', blocked(corner(), 'home b')],
  ['from "b" to "home" cannot be driven', blocked(corner(), 'b home')],
  ['service must start by 7', slow({ b: { window: [0, 7] } })],
  ['it would last 55', slow({ van: { maxDuration: 12 } })],
  ['it would be 55 long', slow({ van: { maxDistance: 12 } })],
])('a stop that a detour can serve is servable, though %s', async (words, problem) => {
  const message = expect.stringContaining(words);
  expect(await reasonForB(problem)).toMatchObject({
    reason: 'not-attempted',
    message,
    servable: true,
  });
});

it.each<[string, string, Problem]>([
  ['time-window', 'the earliest arrival is 7', slow({ b: { window: [0, 6] } })],
  ['time-window', 'the earliest arrival is 9', slow({ a: { service: 2 }, b: { window: [0, 8] } })],
  ['duration', 'would last 12; the limit is 11', slow({ van: { maxDuration: 11 } })],
  ['distance', 'would be 12 long', blocked(corner({ van: { maxDistance: 11 } }), 'home b')],
  [
    'duration',
    'it would last 42; the limit is 20. That allows for shortcuts',
    blocked(corner({ van: { maxDuration: 20 }, b: { service: 30 } }), 'home b'),
  ],
  [
    'time-window',
    'Closes at 5; the earliest arrival is 17',
    blocked(corner({ van: { shift: [10, 50] }, b: { window: [0, 5] } }), 'home b'),
  ],
])('%s keeps out a stop that no detour can serve: %s', async (reason, words, problem) => {
  const message = expect.stringContaining(words);
  expect(await reasonForB(problem)).toMatchObject({ reason, message, servable: false });
});

it.for([
  ['to it', ['home b', 'a b']],
  ['from it', ['b home', 'b a']],
] as const)('a stop is unreachable if no leg leads %s', async ([words, legs]) => {
  const expected = {
    reason: 'unreachable',
    message: expect.stringContaining(words),
    servable: false,
  };
  expect(await reasonForB(blocked(corner(), ...legs))).toMatchObject(expected);
});

it.for(seeds(30))('no stop that some plan serves is called unservable (%i)', async (seed) => {
  const problem = randomProblem(seed, 10);
  const { routes } = await solve(problem, { iterations: 20 });
  const served = new Set(routes.flatMap(({ stops }) => stops.map(({ id }) => id)));
  const hopeless = (await reasons(problem)).filter(({ servable }) => !servable);
  expect(hopeless.filter(({ id }) => served.has(id))).toEqual([]);
});
