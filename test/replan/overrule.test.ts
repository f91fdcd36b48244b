import { Random } from '@polydepot/core';
import { check, type Plan, type Problem, solve, type SolveOptions } from 'polydepot';
import { readPlan, readProblem, writePlan } from 'polydepot/formats';
import { generateProblem } from 'polydepot/mdvrp';
import { expect, test } from 'vitest';

const at = (id: string, x: number, more = {}) => ({ id, x, y: 0, demand: 4, ...more });
const shop: Problem = {
  depots: [{ id: 'D', x: 0, y: 0 }],
  vehicles: [{ id: 'van', depot: 'D', count: 3, capacity: 10, durationCost: 1 }],
  stops: [
    at('a', 30),
    at('b', 20, { window: [0, 25] }),
    at('c', 10, { window: [48, 60] }),
    at('d', -10),
    at('e', -20),
  ],
};
const initial = {
  routes: [['a', 'b', 'c'], ['d'], ['e']].map((stops) => ({ vehicle: 'van', stops })),
};
const quietly = { iterations: 30, onWarning: () => {} };
const kept = { ...quietly, initial, lock: ['van#1'], overrule: true };
const idsOf = ({ stops }: Plan['routes'][number]) => stops.map(({ id }) => id);

test('an overruled route stays, with true times and cost, and the rest is improved', async () => {
  const plan = await solve(shop, { ...kept, config: { selfCheck: true } });
  expect(plan.routes.map((route) => idsOf(route).sort().join(''))).toEqual(['abc', 'de']);
  expect(plan.routes.map(({ overruled }) => overruled)).toEqual([
    [
      expect.stringContaining('it carries 12; the limit is 10'),
      expect.stringMatching(/"b".*40.*25/),
    ],
    undefined,
  ]);
  expect(plan.routes[0].stops).toMatchObject([
    { start: 30 },
    { start: 40, late: 15 },
    { start: 50 },
  ]);
  // Since it is late at b, it does not wait at c.
  expect(plan.cost).toBeCloseTo(2 * (60 + 40));
  const { faults, ...totals } = await check(shop, plan);
  expect(faults.map(({ rule }) => rule)).toEqual(['capacity', 'time-window']);
  expect(totals).toEqual({
    cost: 200,
    distance: 100,
    duration: 100,
    missing: [],
    overruled: ['van #1'],
  });
});

test.for(['json', 'csv', 'xlsx'])('a later run from %s says how to keep it', async (format) => {
  const file = await readProblem(JSON.stringify(shop));
  const earlier = await readPlan(await writePlan(await solve(shop, kept), file, format), file);
  const notes: string[] = [];
  const again = (more: SolveOptions) =>
    solve(shop, {
      iterations: 0,
      initial: earlier,
      onWarning: (note) => notes.push(note),
      ...more,
    });
  await expect(again({ lock: ['van#1'] })).rejects.toThrow('To keep it as it is, add "overrule".');
  await expect(again({ now: 55 })).rejects.toThrow('give "lock" for van #1, and "overrule"');
  expect((await check(shop, await again({}))).faults).toEqual([]);
  expect(notes.join('\n')).toContain('van #1 was overruled, and is now held to its limits.');
  const later = await again({ now: 35, lock: ['van#1'], overrule: true, late: { 'van#1': 20 } });
  expect(later.routes[0].stops).toMatchObject([
    { start: 30 },
    { start: 60 },
    { start: 70, late: 10 },
  ]);
  expect(later.routes[0].overruled).toContainEqual(expect.stringMatching(/"b".*60.*25/));
  expect(later.cost).toBeCloseTo(60 + 80 + 2 * 40);
});

test("a depot's stock that it overdraws is left to no other route", async () => {
  const depots = [
    { id: 'D', x: 0, y: 0, capacity: 10 },
    { id: 'far', x: -100, y: 0 },
  ];
  const vehicles = [...shop.vehicles, { id: 'other', depot: 'far' }];
  const plan = await solve({ ...shop, depots, vehicles }, kept);
  expect(plan.routes.map(({ vehicle, stops }) => [vehicle, stops.length])).toEqual([
    ['van', 3],
    ['other', 2],
  ]);
  expect(plan.routes[0].overruled?.at(-1)).toContain('The plan breaks "depot-capacity"');
});

test('it needs a lock, and does not cover a delivery before its pickup', async () => {
  await expect(solve(shop, { ...kept, lock: [] })).rejects.toThrow('It applies to locked routes.');
  const stops = shop.stops.map(({ demand, ...stop }) => stop);
  const shipments = [{ pickup: 'c', delivery: 'a', amount: 1 }];
  await expect(solve({ ...shop, stops, shipments }, kept)).rejects.toThrow(
    'no limit that can be overruled',
  );
});

test.for(Array.from({ length: Number(process.env.OVERRULE_SEEDS ?? 6) }, (_, seed) => seed + 1))(
  'only overruled routes have faults on the generated day %i',
  async (seed) => {
    const problem = generateProblem({ stops: 24, depots: 2, seed, day: true });
    const random = new Random(seed);
    const [first, second, ...rest] = (await solve(problem, { iterations: 0 })).routes;
    const label = `${first.vehicle} #${first.number}`;
    const joined = [first, second].flatMap(idsOf);
    const routes = [
      { vehicle: first.vehicle, number: first.number, stops: joined },
      ...rest.map((route) => ({ ...route, steps: undefined })),
    ];
    const preset = (['default', 'alns', 'hgs', 'tabu', 'ivnds'] as const)[seed % 5];
    const options = { ...quietly, iterations: 5, lock: [label], overrule: true, preset };
    const plan = await solve(problem, { ...options, initial: { routes } });
    const now = random.between(Math.floor(first.departure), Math.ceil(second.finish) + 200);
    for (const each of [plan, await solve(problem, { ...options, initial: plan, now })]) {
      const own = each.routes.find(({ vehicle, number }) => `${vehicle} #${number}` === label)!;
      expect(idsOf(own)).toEqual(joined);
      const { faults, cost } = await check(problem, each);
      expect(cost).toBeCloseTo(each.cost);
      expect(faults.map(({ message }) => message.replace(/^Route \d+ \(.*?\) /, 'It '))).toEqual(
        own.overruled ?? [],
      );
      expect(each.routes.filter((route) => route !== own && route.overruled)).toEqual([]);
    }
  },
);

test('a mended van leaves to another the orders that it has taken over', async () => {
  const vehicles = ['one', 'two'].map((id) => ({ id, depot: 'D' }));
  const problem = { ...shop, vehicles, stops: [at('a', 10), at('b', 20), at('c', 30)] };
  const routes = [{ vehicle: 'one', stops: ['a', 'b', 'c'] }];
  const broken = await solve(problem, {
    ...quietly,
    initial: { routes },
    now: 15,
    outOfService: ['one'],
  });
  for (const now of [15, 40]) {
    const mended = await solve(problem, {
      ...quietly,
      initial: broken,
      now,
      backInService: ['one'],
    });
    expect(mended.routes.map((route) => idsOf(route).sort().join(''))).toEqual(['a', 'bc']);
  }
});
