import { check, type Plan, type Problem } from 'polydepot';
import { expect, it } from 'vitest';
import { blocked, corner } from '../support/corner.ts';

const loop = { vehicle: 'van', stops: ['a', 'b'] };
const [toA, toB] = loop.stops.map((stop) => ({ vehicle: 'van', stops: [stop] }));
const pair = corner({ van: { count: 2 } });
const loaded = { a: { demand: 6 }, b: { demand: 5 } };

const verdictOn = (problem: Problem, plan: object) =>
  check(problem, { routes: [loop], ...plan } as unknown as Plan);

it('accepts a right plan, and recomputes its cost', async () => {
  const plan = { cost: 12, status: 'complete', unassigned: [] };
  expect(await verdictOn(corner(), plan)).toEqual({
    cost: 12,
    distance: 12,
    duration: 12,
    missing: [],
    faults: [],
  });
});

it('accepts a partial plan, and lists only the required stops as missing', async () => {
  const plan = { routes: [], unassigned: ['a', 'b'] };
  const verdict = await verdictOn(corner({ a: { prize: 2 } }), plan);
  expect(verdict).toEqual({ cost: 2, distance: 0, duration: 0, missing: ['b'], faults: [] });
});

it.each<[string, string, Problem]>([
  ['capacity', 'it carries 11; the limit is 10', corner({ van: { capacity: 10 }, ...loaded })],
  ['distance', 'it is 12 long; the limit is 11', corner({ van: { maxDistance: 11 } })],
  [
    'duration',
    'it lasts 14; the limit is 13',
    corner({ van: { maxDuration: 13 }, a: { service: 2 } }),
  ],
  [
    'duration',
    'lasts 28; the limit is 20',
    corner({ van: { maxDuration: 20 }, a: { window: [0, 3] }, b: { window: [23, 30] } }),
  ],
  ['time-window', '"b" at 7; service must start by 6', corner({ b: { window: [0, 6] } })],
  ['time-window', 'finishes at 17; the shift ends at 16', corner({ van: { shift: [5, 16] } })],
  ['skills', 'may not serve "b"', corner({ b: { skills: ['cold'] } })],
  ['depots', 'may not serve "a"', corner({ a: { depots: ['far'] } })],
  ['unreachable', 'from "b" to "home"', blocked(corner(), 'b home')],
  [
    'depot-capacity',
    '"home" is 11; the limit is 10',
    corner({ van: { capacity: 20 }, home: { capacity: 10 }, ...loaded }),
  ],
])('reports the rule %s: %s', async (rule, words, problem) => {
  const { faults } = await verdictOn(problem, {});
  expect(faults).toEqual([{ rule, message: expect.stringContaining(words) }]);
});

it.each<[string, string, object]>([
  ['visits', '"a" occurs twice', { routes: [loop, toA] }],
  ['visits', 'Again: The unassigned list', { unassigned: ['b'] }],
  ['visits', '"far", which is not a stop', { routes: [{ ...loop, stops: ['a', 'far', 'b'] }] }],
  ['visits', '"b" is neither in a route nor unassigned', { routes: [toA], unassigned: [] }],
  ['fleet', 'does not have', { routes: [{ ...loop, vehicle: 'bus' }] }],
  ['fleet', 'beyond the 2 such vehicles', { routes: [{ ...loop, number: 3 }] }],
  ['fleet', 'repeats a vehicle', { routes: [toA, toB].map((route) => ({ ...route, number: 1 })) }],
  ['fleet', 'starts at "far"', { routes: [{ ...loop, depot: 'far' }] }],
  ['cost', 'claims a cost of 12.001; its routes cost 12', { cost: 12.001 }],
  ['status', 'says that it is complete', { routes: [toA], status: 'complete' }],
])('reports a fault in %s: %s', async (rule, words, plan) => {
  const { faults } = await verdictOn(pair, plan);
  expect(faults).toEqual([{ rule, message: expect.stringContaining(words) }]);
});

it('lists every fault, not just the first', async () => {
  const { faults } = await verdictOn(corner({ van: { maxDistance: 8 } }), {
    routes: [toA, toB],
    cost: 1,
  });
  expect(faults.map(({ rule }) => rule)).toEqual(['fleet', 'distance', 'cost']);
});

it.each([
  ['other-rules', { rules: ['backhauls'] }],
  ['other-metric', { metric: { round: 'nearest' } }],
])('refuses to judge a plan made under %s', async (code, run) => {
  await expect(verdictOn(corner(), { run })).rejects.toMatchObject({ issues: [{ code }] });
});

const timed = (departure: number | undefined, a: number, b: number, finish?: number) => ({
  routes: [
    {
      vehicle: 'van',
      departure,
      finish,
      stops: [
        { id: 'a', start: a },
        { id: 'b', start: b },
      ],
    },
  ],
});

it.each<[string, object]>([
  ['it starts "b" at 21, which must start by 20', timed(1, 4, 21)],
  ['it starts "b" at 21, which must start by 20', timed(undefined, 4, 21)],
  ['it starts "b" at 8, which must start no sooner than 10', timed(1, 4, 8)],
  ['it leaves at 0; the shift starts at 1', timed(0, 4, 10)],
  ['it finishes at 41; the shift ends at 40', timed(15, 18, 20, 41)],
  ['it lasts 34; the limit is 30', timed(1, 4, 10, 35)],
])('faults stated times where %s', async (text, plan) => {
  const problem = corner({ van: { shift: [1, 40], maxDuration: 30 }, b: { window: [10, 20] } });
  const { faults } = await verdictOn(problem, plan);
  expect(faults.map(({ message }) => message)).toEqual([expect.stringContaining(text)]);
});

it('only warns of times that break no limit but cannot be kept', async () => {
  expect(await verdictOn(corner(), timed(0, 3, 4))).toMatchObject({
    faults: [],
    stale: ['van #1'],
  });
});
