import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { check, solve } from 'polydepot';
import { validateProblem } from '@polydepot/mdvrp';
import { describe, expect, it } from 'vitest';
import periodic from 'polydepot/variants/periodic';

const read = (name: string) =>
  readFileSync(join(import.meta.dirname, '../fixtures/time', name), 'utf8');
const cases = read('expected.csv')
  .trim()
  .split('\n')
  .slice(1)
  .map((row) => row.split(','));
const line = (stops, vans: object[] = [{}], more = {}) => ({
  depots: [
    { id: 'D', x: 0, y: 0 },
    { id: 'tip', x: 50, y: 0 },
  ],
  vehicles: vans.map((van, at) => ({ id: 'vwu'[at], depot: 'D', ...van })),
  stops: stops.map((stop, at) => ({ id: 'abcde'[at], x: 10 * (at + 1), y: 0, ...stop })),
  ...more,
});
const solved = (problem, more = {}) =>
  solve(problem, { iterations: 100, config: { selfCheck: true }, ...more });
const callsOf = ({ steps }) => steps.map(({ id }) => id).join(' ');
const faultsOf = async (problem, routes) =>
  (await check(problem, { routes })).faults.map(({ message }) => message).join(' ');

it.each(cases)('%s gives its answer', async (file, cost, missing) => {
  const problem = JSON.parse(read(file));
  const plan = await solved(problem);
  expect(plan.cost).toBeCloseTo(Number(cost), 2);
  const verdict = await check(problem, plan);
  expect([verdict.faults, verdict.missing.length]).toEqual([[], Number(missing)]);
});

describe('pinned and usual vehicles', () => {
  const fleet = [{}, { fixedCost: 30 }];

  it('a stop on another vehicle is a fault, or a cost', async () => {
    const routes = [{ vehicle: 'v', stops: ['a'] }];
    expect(await faultsOf(line([{ vehicles: ['w'] }], fleet), routes)).toMatch(/may not serve "a"/);
    const usual = line([{ prefer: { vehicles: ['w'], cost: 7 } }], fleet);
    expect(await check(usual, { routes })).toMatchObject({ faults: [], cost: 27 });
  });

  it("hold for a vehicle's copies on several days", async () => {
    const attributes = { frequency: 2 };
    const stops = [
      { vehicles: ['w'], attributes },
      { prefer: { vehicles: ['w'], cost: 500 }, attributes },
    ];
    const plan = await solved(line(stops, fleet, { attributes: { days: 2 } }), {
      plugins: [periodic],
    });
    expect([plan.status, plan.cost]).toEqual(['complete', 2 * (40 + 30)]);
  });

  it('hold for a vehicle that is under way', async () => {
    const initial = await solved(line([{ vehicles: ['w'] }], fleet));
    const stops = [
      { vehicles: ['w'] },
      { demand: 0, prefer: { vehicles: ['w'], cost: 500 } },
      { demand: 0, vehicles: ['w'] },
    ];
    const plan = await solved(line(stops, fleet), { initial, now: 5 });
    expect([plan.status, plan.cost]).toEqual(['complete', 60 + 30]);
  });
});

describe('endEmpty', () => {
  const reload = { depots: ['tip'], endEmpty: true };

  it.for([
    [{ maxTrips: 1 }, 10, 'D a b tip D', 100],
    [{ maxTrips: 2 }, 5, 'D a tip b tip D', 160],
    [{}, 5, 'D a tip b tip D', 160],
  ] as const)('with %o and room for %d', async ([more, capacity, calls, cost]) => {
    const plan = await solved(
      line([{ pickup: 5 }, { pickup: 5 }], [{ capacity, reload: { ...reload, ...more } }]),
    );
    expect([callsOf(plan.routes[0]), plan.cost]).toEqual([calls, cost]);
  });

  it('the last call begins no trip, and gives none', async () => {
    const plan = await solved(
      line([{ pickup: 5 }, { pickup: 5 }], [{ capacity: 5, reload: { ...reload, maxTrips: 1 } }]),
    );
    expect(plan.unassigned).toHaveLength(1);
  });

  it('asks nothing of a route without pickups, and check faults one that keeps them', async () => {
    expect((await solved(line([{ demand: 5 }], [{ reload }]))).cost).toBe(20);
    const routes = [{ vehicle: 'v', stops: ['a'] }];
    expect(await faultsOf(line([{ pickup: 5 }], [{ reload }]), routes)).toMatch(/pickups aboard/);
  });

  it('every vehicle of a large fleet can unload', async () => {
    const stops = Array.from({ length: 40 }, (_, at) => ({ id: `s${at}`, x: 10, pickup: 1 }));
    const problem = line(stops, [{ count: 40, capacity: 100, maxStops: 1, reload }]);
    expect(await solve(problem, { iterations: 5 })).toMatchObject({
      status: 'complete',
      cost: 4000,
    });
  });
});

it.for([{}, { breaks: [{ window: [120, 150], duration: 20, always: true }] }])(
  'leave: "earliest" leaves at the start of the shift, with %o',
  async (more) => {
    const van = { shift: [60, 900], leave: 'earliest', durationCost: 1, ...more };
    const plan = await solved(line([{ window: [300, 400] }], [van]));
    expect([plan.routes[0].departure, plan.routes[0].finish, plan.cost]).toEqual([60, 310, 270]);
  },
);

describe('validation', () => {
  const link = (ends: string, terms = {}) => ({ first: ends[0], second: ends[1], ...terms });
  const linked = (links, more = {}, stop = {}) =>
    line([stop, {}, stop, {}], [{}], { links, ...more });
  const [later, same, apart] = [
    { lag: [1, null] },
    { vehicles: 'same' },
    { vehicles: 'different' },
  ];
  const shipments = [{ pickup: 'a', delivery: 'b', maxRide: 20 }];

  it.for([
    ['links[0].second', /no stop "z"/, linked([link('az')])],
    ['links[0]', /itself/, linked([link('aa')])],
    [
      'links[3]',
      /circle.*links\[2\], links\[1\]\./,
      linked([link('cd', later), link('ab', later), link('bc', later), link('ca', later)]),
    ],
    [
      'links[2]',
      /circle/,
      linked([
        link('ab', { lag: [10, 20] }),
        link('bc', { lag: [10, 20] }),
        link('ac', { lag: [41, 50] }),
      ]),
    ],
    ['links[0]', /circle.*shipments\[0\]/, linked([link('ba', later)], { shipments })],
    ['links[0]', /circle/, linked([link('ab', { lag: [21, null] })], { shipments })],
    [
      'links[2]',
      /different vehicles/,
      linked([link('ab', same), link('bc', same), link('ac', apart)]),
    ],
    ['links[0]', /different vehicles/, linked([link('ab', apart)], { shipments })],
    ['links[1]', /alternatives/, linked([link('ab'), link('bc')], {}, { oneOf: 'x' })],
    ['links', /10,000 links/, linked(Array(10_001).fill(link('ab')))],
    ['stops[0].vehicles[1]', /no vehicle "z"/, line([{ vehicles: ['v', 'z'] }])],
    [
      'stops[0].prefer.vehicles[0]',
      /no vehicle "z"/,
      line([{ prefer: { vehicles: ['z'], cost: 1 } }]),
    ],
    ['stops[0].maxLate', /late cost/, line([{ maxLate: 5 }])],
  ] as const)('refuses %s: %s', ([path, message, problem]) => {
    expect(() => validateProblem(problem)).toThrow(
      expect.objectContaining({
        issues: [expect.objectContaining({ path, message: expect.stringMatching(message) })],
      }),
    );
  });

  it('accepts lags that agree up to rounding', () => {
    const exact = (lag: number) => ({ lag: [lag, lag] });
    const problem = linked([
      link('ab', exact(0.1)),
      link('bc', exact(0.2)),
      link('ac', exact(0.3)),
    ]);
    expect(validateProblem(problem).links).toHaveLength(3);
  });
});

describe('reasons', () => {
  const links = (terms) => ({ links: [{ first: 'a', second: 'b', ...terms }] });
  const meeting = links({ lag: [0, 0], vehicles: 'different' });

  it.for([
    [
      'links',
      /linked to "b", which cannot be served. Needs none/,
      JSON.parse(read('link-whole-or-not.json')),
    ],
    ['links', /linked to "b".*Closes at 5/, line([{}, { window: [0, 5] }], [{}], links({}))],
    ['links', /needs two vehicles/, line([{}, {}], [{}], meeting)],
    [
      'links',
      /link of "a" and "b" cannot be kept/,
      line([{ window: [0, 50] }, { window: [100, 200] }], [{ count: 2 }], meeting),
    ],
    [
      'links',
      /no one vehicle/,
      line([{ vehicles: ['v'] }, { vehicles: ['w'] }], [{}, {}], links({ vehicles: 'same' })),
    ],
    [
      'ride-time',
      /ride to "b" would take 10; the limit is 5/,
      line([{}, {}], [{}], { shipments: [{ pickup: 'a', delivery: 'b', maxRide: 5 }] }),
    ],
    ['vehicles', /Only "w" may serve it/, line([{ vehicles: ['w'] }], [{}, { count: 0 }])],
    [
      'capacity',
      /Only "w" may serve it.*holds 1/,
      line([{ vehicles: ['w'], demand: 2 }], [{ capacity: 9 }, { capacity: 1 }]),
    ],
  ] as const)('%s: %s', async ([reason, message, problem]) => {
    expect((await solved(problem)).unassigned[0]).toEqual({
      id: 'a',
      reason,
      servable: false,
      message: expect.stringMatching(message),
    });
  });

  it('a stop that would hold up a linked route does not fit', async () => {
    const stops = [
      { vehicles: ['v'], priority: 1 },
      { vehicles: ['w'], window: [0, 20] },
      { x: 5, vehicles: ['v'], window: [0, 5], service: 50 },
    ];
    const [{ id, message }] = (await solved(line(stops, [{}, {}], meeting))).unassigned;
    expect([id, message]).toEqual(['c', expect.stringMatching(/Crowded out.*nearest miss/)]);
  });

  it('linked stops that are crowded out name each other', async () => {
    const stops = [{ demand: 1 }, { demand: 1 }, { demand: 1, priority: 1 }];
    const { unassigned } = await solved(line(stops, [{ capacity: 2 }], links({})));
    expect(unassigned[0]).toMatchObject({
      reason: 'links',
      servable: true,
      message: expect.stringMatching(/together with "b"/),
    });
  });
});
