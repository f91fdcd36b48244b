import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { check, solve } from 'polydepot';
import { readProblem } from 'polydepot/formats';
import { testReader, testRule } from 'polydepot/testing';
import drivingHours from 'polydepot/variants/driving-hours';
import electric from 'polydepot/variants/electric';
import periodic from 'polydepot/variants/periodic';
import splitDelivery from 'polydepot/variants/split-delivery';
import timeDependent from 'polydepot/variants/time-dependent';
import { expect } from 'vitest';
import { ROOT, test } from '../cli/sandbox.ts';

const pathOf = (name: string) => join(ROOT, `examples/variants/${name}.json`);
const example = (name: string) => JSON.parse(readFileSync(pathOf(name), 'utf8'));
const each = (holders, draw) => holders.map((holder) => ({ ...holder, attributes: draw() }));

const KIT = [
  [
    periodic,
    {
      prepare: (problem, random) => ({
        ...problem,
        attributes: { days: 3 },
        stops: each(problem.stops, () => ({ frequency: random.between(1, 3) })),
      }),
    },
  ],
  [
    splitDelivery,
    {
      prepare: (problem, random) => ({
        ...problem,
        stops: each(problem.stops, () => ({ leastAmount: random.below(4) })),
      }),
    },
  ],
  [electric, {}],
  [
    timeDependent,
    {
      prepare: (problem, random) => ({
        ...problem,
        attributes: { speeds: [1, 0.5, random.between(1, 2)], speedPeriod: 25 },
      }),
    },
  ],
  [drivingHours, { prepare: (problem) => problem, options: { driving: 35, rest: 10 } }],
].map(([plugin, options]) => ({ name: plugin.name, plugin, options }));

test.for(KIT)('$name passes the kit', async ({ name, plugin, options }) => {
  await expect(
    testRule(plugin, name, { runs: Number(process.env.POLYDEPOT_CASES ?? 28), ...options }),
  ).resolves.toBeUndefined();
});

test.for(KIT)(
  "$name's example goes through threads, a sheet, check and bench",
  async ({ name }, { box }) => {
    const input = [pathOf(name), '--plugin', `polydepot/variants/${name}`];
    const plan = await box.solve(
      ...input,
      '--threads',
      '2',
      '--iterations',
      '50',
      '--out',
      'routes.csv',
    );
    expect(plan.status).toBe('complete');
    expect((await box.run('check', input[0], 'routes.csv', ...input.slice(1))).code).toBe(0);
    const again = await box.solve(...input, '--initial', 'routes.csv', '--iterations', '0');
    expect(again.cost).toBeLessThan(plan.cost + 1e-6);
    expect((await box.run('bench', ...input, '--iterations', '5', '--out', 'runs')).code).toBe(0);
  },
);

test.for([
  [
    periodic,
    'cordeau-periodic',
    '1 2 2 2\n0 10\n0 10\n0 0 0 0 0 0 0\n1 3 4 0 5 2 1 3\n2 0 5 0 5 1 2 1 2\n',
    10 + 10 + Math.hypot(3, 1),
  ],
  [splitDelivery, 'dimacs-split', '2 10\n15 5\n0 0\n3 4\n6 8\n', 30],
  [
    electric,
    'schneider-electric',
    'StringID Type x y demand ReadyTime DueDate ServiceTime\nD0 d 0 0 0 0 99 0\nS1 f 6 0 0 0 99 0\nC1 c 9 0 1 0 99 1\n\nQ tank /7.0/\nC load /5.0/\nr use /1.0/\ng rate /1.0/\nv speed /1.0/\n',
    18,
  ],
])('the reader $1 gives a problem that is solved', async ([plugin, name, sample, cost]) => {
  await testReader(plugin, name, { sample });
  const plugins = [plugin];
  const plan = await solve((await readProblem(sample, { plugins })).problem, {
    plugins,
    iterations: 100,
  });
  expect(plan).toMatchObject({ status: 'complete', cost: expect.closeTo(cost, 6) });
});

test.for([
  [periodic, (route) => ({ ...route, extensions: { day: 1 } }), 'but its patterns are'],
  [
    splitDelivery,
    (route) => ({ ...route, steps: route.steps.map((step) => ({ ...step, amount: 1 })) }),
    'but its demand is',
  ],
  [
    electric,
    (route) => ({ ...route, steps: route.steps.filter(({ kind }) => kind !== 'charge') }),
    'more than its battery holds',
  ],
  [
    drivingHours,
    (route) => ({ ...route, steps: route.steps.filter(({ kind }) => kind !== 'rest') }),
    'with a rest after every 270 min',
  ],
  [
    timeDependent,
    (route) => ({
      ...route,
      steps: route.steps.with(0, { ...route.steps[0], departure: route.steps[1].arrival - 26 }),
    }),
    "at that hour's speeds",
  ],
])('check refuses a plan that cheats $0.name', async ([plugin, edit, message]) => {
  const [problem, plugins] = [example(plugin.name), [plugin]];
  const plan = await solve(problem, { plugins, iterations: 100 });
  const { faults } = await check(problem, { ...plan, routes: plan.routes.map(edit) }, { plugins });
  expect(faults.map((fault) => fault.message).join()).toContain(message);
});

test('a stop beyond the battery is left out with that reason', async () => {
  const problem = example('electric');
  problem.stops.push({ id: 'far', x: -90, y: 0 });
  const { unassigned } = await solve(problem, { plugins: [electric], iterations: 50 });
  expect(unassigned).toMatchObject([
    { id: 'far', reason: 'electric', message: expect.stringContaining('a battery holds 20') },
  ]);
});

test('stations can follow each other', async () => {
  const stations = [1, 2, 3].map((at) => ({
    id: `s${at}`,
    x: 10 * at,
    y: 1,
    attributes: { station: true },
  }));
  const vehicles = [{ id: 'van', depot: 'home', attributes: { battery: 11 } }];
  const problem = {
    depots: [{ id: 'home', x: 0, y: 0 }, ...stations],
    vehicles,
    stops: [{ id: 'a', x: 34, y: 0 }],
  };
  const { routes } = await solve(problem, { plugins: [electric], iterations: 20 });
  expect(routes[0].steps.map(({ id }) => id).join(' ')).toBe('home s1 s2 s3 a s3 s2 s1 home');
});

async function warningsOf(problem, plugins = []) {
  const warnings = [];
  await solve(problem, { plugins, iterations: 0, onWarning: (text) => warnings.push(text) });
  return warnings;
}

function withAttribute({ name, on }, value) {
  const problem = {
    depots: [{ id: 'home', x: 0, y: 0 }],
    vehicles: [{ id: 'van', depot: 'home' }],
    stops: [{ id: 'a', x: 1, y: 0 }],
  };
  (on === 'problem' ? problem : problem[`${on}s`][0]).attributes = { [name]: value };
  return problem;
}

test.for([periodic, splitDelivery, electric, timeDependent, drivingHours])(
  'each attribute of $name is refused unless it is loaded',
  async (plugin) => {
    const specs = [];
    const add = (_, { attributes = [] }) => specs.push(...attributes);
    plugin.setup({ on: (_, register) => register({ add }) });
    expect(specs).not.toEqual([]);
    for (const spec of specs)
      await expect(warningsOf(withAttribute(spec, 1))).rejects.toThrow(
        new RegExp(`"${spec.name}".* polydepot/variants/${plugin.name}\\.`),
      );
    expect(await warningsOf(example(plugin.name), [plugin])).toEqual([]);
  },
);

test("a user's own attributes draw no warning", async () => {
  expect(await warningsOf(withAttribute({ name: 'phone', on: 'stop' }, '555'))).toEqual([]);
  expect(await warningsOf(withAttribute({ name: 'battery', on: 'stop' }, 'AA'))).toEqual([]);
});

test.for([electric, timeDependent, drivingHours])(
  'a day with $name is re-planned after a breakdown or a long delay',
  async (plugin) => {
    const [problem, plugins] = [example(plugin.name), [plugin]];
    const initial = await solve(problem, { plugins, iterations: 30 });
    for (const { vehicle, number, departure, finish } of initial.routes) {
      const label = `${vehicle}#${number}`;
      for (const share of [0.2, 0.5, 0.8])
        for (const mishap of [{ outOfService: [label] }, { late: { [label]: 2000 } }]) {
          const now = departure + share * (finish - departure);
          const options = { plugins, initial, now, ...mishap, iterations: 3, onWarning() {} };
          const { faults } = await check(problem, await solve(problem, options), { plugins });
          expect(faults).toEqual([]);
        }
    }
  },
);

test.for([
  [6, 4],
  [4, 6],
])('check takes the pickup of a split stop from either route (%i, %i)', async (capacities) => {
  const plugins = [splitDelivery];
  const problem = {
    depots: [{ id: 'home', x: 0, y: 0 }],
    vehicles: capacities.map((capacity, at) => ({ id: `v${at}`, depot: 'home', capacity })),
    stops: [{ id: 'a', x: 10, y: 0, demand: 10, pickup: 6 }],
    balance: { measure: 'stops', cost: 100 },
  };
  const plan = await solve(problem, { plugins, iterations: 200 });
  // Each route has one stop, however many parts it brings.
  expect(plan).toMatchObject({ status: 'complete', cost: 140 });
  for (const routes of [plan.routes, plan.routes.toReversed()])
    expect((await check(problem, { ...plan, routes }, { plugins })).faults).toEqual([]);
});
