import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { check, solve } from 'polydepot';
import { generateProblem } from 'polydepot/mdvrp';
import { describe, expect, it } from 'vitest';
import backhauls from '../fixtures/release-1/plugins/backhauls.ts';
import { rankOf, routesOf } from '../support/day-optimum.ts';
import { Day } from '../support/day-route.ts';

const read = (name: string) =>
  readFileSync(join(import.meta.dirname, '../fixtures/day', name), 'utf8');
const day = (name: string) => JSON.parse(read(`${name}.json`));
const cases = read('expected.csv')
  .trim()
  .split('\n')
  .slice(1)
  .map((row) => row.split(','));
const line = (stops, van = {}, more = {}) => ({
  depots: [{ id: 'D', x: 0, y: 0 }],
  vehicles: [{ id: 'van', depot: 'D', ...van }],
  stops: stops.map((stop, at) => ({ id: 'abc'[at], x: 10 * (at + 1), y: 0, ...stop })),
  ...more,
});

it.each(cases)('%s gives its answer', async (file, exit, cost, missing) => {
  const problem = JSON.parse(read(file));
  const plan = await solve(problem, { iterations: 200, config: { selfCheck: true } });
  expect(plan.status).toBe(exit === '0' ? 'complete' : 'partial');
  expect(plan.cost).toBeCloseTo(Number(cost), 2);
  expect((await check(problem, plan)).missing).toHaveLength(Number(missing));
});

it('a generated day is complete, and holds by an independent account', async () => {
  const drawn = generateProblem({ stops: 150, depots: 2, seed: 1, day: true });
  // Its routes may all be over before lunch is due.
  const vehicles = drawn.vehicles.map((type) => ({ ...type, breakAfter: 180 }));
  const problem = { ...drawn, vehicles };
  const plan = await solve(problem, { iterations: 50 });
  const judge = new Day(problem);
  expect(rankOf(judge, routesOf(judge, plan))).toEqual([0, 0, 0, expect.closeTo(plan.cost, 5)]);
  const kinds = plan.routes.flatMap(({ steps }) => steps.map(({ kind }) => kind));
  expect([...new Set(kinds)].sort()).toEqual(['break', 'end', 'reload', 'start', 'stop']);
});

it('a plain plan has no steps', async () => {
  expect((await solve(line([{ demand: 1 }]), { iterations: 0 })).routes[0]).not.toHaveProperty(
    'steps',
  );
});

it('fewest vehicles outranks the cost', async () => {
  const stops = [{ window: [10, 10] }, { x: -10, window: [30, 30] }, { x: 11, window: [55, 55] }];
  const plan = (fewestVehicles) =>
    solve(line(stops, { count: 3 }, { fewestVehicles }), { iterations: 300 });
  expect([await plan(false), await plan(true)]).toMatchObject([
    { cost: 42, routes: { length: 2 } },
    { cost: 62, routes: { length: 1 } },
  ]);
});

it('a break waits until the load is light enough', async () => {
  const breaks = [{ window: [0, 100], duration: 5, always: true, maxLoad: 2 }];
  const { routes } = await solve(line([{ demand: 4 }], { capacity: 9, breaks }), { iterations: 9 });
  expect(routes[0].steps.map(({ kind }) => kind)).toEqual(['start', 'stop', 'break', 'end']);
});

describe('check judges the stated steps', () => {
  const edits: [string, string, (steps) => unknown, string][] = [
    [
      'a missing break',
      'break-on-the-road',
      (steps) => steps.filter(({ kind }) => kind !== 'break'),
      'owes the break "lunch"',
    ],
    [
      'a missing reload',
      'reload-half-empty',
      (steps) => steps.filter(({ kind }) => kind !== 'reload'),
      'it carries',
    ],
    [
      'a start before the arrival',
      'one-door',
      (steps) => steps.with(1, { ...steps[1], start: 2 }),
      'cannot be there before',
    ],
    [
      'a wrong load',
      'collect-both-first',
      (steps) => steps.with(1, { ...steps[1], load: [99] }),
      'states a load of 99',
    ],
    [
      'a reload that is not allowed',
      'one-door',
      (steps) => steps.toSpliced(2, 0, { ...steps[1], kind: 'reload', id: 'D' }),
      'may not make',
    ],
  ];
  it.each(edits)('%s', async (_, name, edit, message) => {
    const plan = await solve(day(name), { iterations: 50 });
    const routes = plan.routes.map((route) => ({ ...route, steps: edit(route.steps) }));
    expect((await check(day(name), { ...plan, routes })).faults[0].message).toContain(message);
  });

  it('a shipment in the wrong order', async () => {
    const problem = line([{}, {}], {}, { shipments: [{ pickup: 'a', delivery: 'b' }] });
    const { faults } = await check(problem, { routes: [{ vehicle: 'van', stops: ['b', 'a'] }] });
    expect(faults).toEqual([
      { rule: 'shipments', message: expect.stringContaining('"a" and then "b"') },
    ]);
  });
});

it.each([
  [
    line([
      {
        windows: [
          [0, 9],
          [5, 20],
        ],
      },
    ]),
    'stops[0].windows: [0, 9] and [5, 20] overlap',
  ],
  [line([{ window: [0, 1], windows: [[5, 20]] }]), 'stops[0].windows: There is also a "window"'],
  [
    line([{}], {}, { shipments: [{ pickup: 'a', delivery: 'z' }] }),
    'shipments[0].delivery: There is no stop "z"',
  ],
  [
    line(
      [{}, {}, {}],
      {},
      {
        shipments: [
          { pickup: 'a', delivery: 'b' },
          { pickup: 'c', delivery: 'b' },
        ],
      },
    ),
    'shipments[1].delivery: "b" is already',
  ],
  [
    line([{ prize: 1 }, {}], {}, { shipments: [{ pickup: 'a', delivery: 'b' }] }),
    'Give both one, or neither',
  ],
  [line([{ prize: 1, priority: 1 }]), 'stops[0].priority'],
  [
    line([{}], { shift: [0, 100], breaks: [{ window: [90, 95], duration: 30 }] }),
    'vehicles[0].breaks[0]: A break of 30 cannot start',
  ],
  [
    line([{}], { reload: { depots: ['E'] } }),
    'vehicles[0].reload.depots[0]: There is no depot "E"',
  ],
  [line([{}], { profile: 'bike' }), 'vehicles[0].profile: There is no profile "bike"'],
])('contradictory input is refused with its place (%#)', async (problem, message) => {
  await expect(solve(problem)).rejects.toThrow(message);
});

it.each([
  [{ reload: {} }, '"backhauls" cannot be combined with "reload"'],
  [{ breaks: [{ window: [0, 9], duration: 1 }] }, '"backhauls" cannot be combined with "breaks"'],
])(
  'a rule about order that knows nothing of a feature is refused by name (%#)',
  async (van, message) => {
    const problem = line([{ attributes: { backhaul: 1 } }], van);
    await expect(solve(problem, { plugins: [backhauls] })).rejects.toThrow(message);
  },
);
