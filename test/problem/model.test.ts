import { inspect } from 'node:util';
import { check, type ModelBuilder, PluginError, solve } from 'polydepot';
import { expect, it } from 'vitest';

const problem = {
  depots: [{ id: 'home', x: 0, y: 0 }],
  vehicles: [{ id: 'van', depot: 'home' }],
  stops: ['a', 'b', 'c'].map((id, at) => ({ id, x: at + 1, y: 0 })),
};

function modeller(expand: (model: ModelBuilder) => void) {
  const rule = { name: 'mine', applies: () => true, expand, create: () => [] };
  return {
    name: 'modeller',
    setup: (hooks) => void hooks.on('register', (registry) => registry.add('rule', rule)),
  };
}

function solveWith(expand: (model: ModelBuilder) => void, more = {}) {
  return solve({ ...problem, ...more }, { plugins: [modeller(expand)], iterations: 0 });
}

it.for<[string, (model: ModelBuilder) => void]>([
  ['the visit 3, but they are 0 to 2', (model) => model.divide(3, [{}])],
  ['a stop into no visits', (model) => model.divide(0, [])],
  ['the visit -1', (model) => model.pair(0, -1)],
  ['ties the visit 1 twice', (model) => model.allOrNone([1, 1])],
  ['the visit 7', (model) => model.oneOf([7])],
  ['the visit 0.5', (model) => model.layer(0.5, 1)],
  ['the visit 9', (model) => model.match({ vehicle: 'van', stops: ['a'] }, 0, [9])],
  ['"a", which is not a depot', (model) => model.helper({ kind: 'k', depot: 'a', copies: 1 })],
  [
    'spec.copies: -1 is too small',
    (model) => model.helper({ kind: 'k', depot: 'home', copies: -1 }),
  ],
  ['spec.copies: Found 1.5', (model) => model.helper({ kind: 'k', depot: 'home', copies: 1.5 })],
  ['no vehicle type 1', (model) => model.divideFleet(1, [{ day: 1 }])],
  ['into no types', (model) => model.divideFleet(0, [])],
  ['no vehicle type 2', (model) => model.workOf([2], [])],
  ['times for 1 stops, not 3', (model) => model.workOf([0], [{}])],
  ['two are alike', (model) => model.divideFleet(0, [{ day: 1 }, { day: 1 }])],
  ['changes[0].service: -1 is too small', (model) => model.divide(0, [{ service: -1 }])],
  ['"depots" is ["x"]', (model) => model.divide(0, [{ depots: ['x'] }])],
  ['to itself', (model) => model.link(1, 1)],
  ['terms.lag', (model) => model.link(0, 1, { lag: [5, 1] })],
  ['no built-in step has', (model) => model.helper({ kind: 'stop', depot: 'home', copies: 1 })],
])("a model's slip is its plugin's fault: %s", async ([words, expand]) => {
  const error = await solveWith(expand).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(PluginError);
  expect(error.message).toContain(words);
  expect(error.message).toContain('modeller');
});

it('refuses as bad input a stop that two rules would tie', async () => {
  const shipments = [{ pickup: 'a', delivery: 'b' }];
  await expect(solveWith((model) => model.allOrNone([1, 2]), { shipments })).rejects.toThrow(
    'stops[1]: The stop "b" comes under both "shipments" and "mine"',
  );
});

const ODD = [
  undefined,
  null,
  NaN,
  Infinity,
  -1,
  0.5,
  1e12,
  '0',
  'length',
  true,
  7n,
  {},
  [],
  [null],
  [0, 0],
  () => 0,
];

/** The value with one part of it, at any depth, replaced by each odd one. */
function spoilt(value): unknown[] {
  if (typeof value !== 'object') return ODD;
  const replaced = (key, part) => Object.assign(structuredClone(value), { [key]: part });
  return [
    ...ODD,
    ...Object.keys(value).flatMap((key) => spoilt(value[key]).map((part) => replaced(key, part))),
  ];
}

it.for<[string, unknown[]]>([
  [
    'divide',
    [0, [{ demand: 1, window: [0, 9], prize: 4, depots: ['home'], x: 2, lateCost: 1 }, {}]],
  ],
  ['pair', [0, 1, 5]],
  ['link', [0, 1, { lag: [1, 5], vehicles: 'same' }]],
  ['allOrNone', [[0, 1]]],
  ['oneOf', [[0, 1]]],
  ['layer', [0, 1]],
  ['helper', [{ kind: 'k', depot: 'home', copies: 1, service: 1 }]],
  ['divideFleet', [0, [{ day: 1 }, { day: 2 }]]],
  ['workOf', [[0], [{ service: 1, setup: 1 }, {}, {}]]],
  ['match', [0, [0]]],
])('whatever %s is given, the run works or names the plugin', async ([method, sound]) => {
  const loaded = { ...problem, vehicles: [{ id: 'van', depot: 'home', capacity: 9 }] };
  const initial = { routes: [{ vehicle: 'van', stops: ['a', 'b'] }] };
  for (const given of spoilt(sound).slice(ODD.length) as unknown[][]) {
    const plugins = [
      modeller((model) =>
        method === 'match'
          ? model.stated.forEach((route) => model[method as string](route, ...given))
          : model[method](...given),
      ),
    ];
    const run =
      method === 'match'
        ? check(loaded, initial, { plugins })
        : solve(loaded, { plugins, iterations: 2 });
    const outcome = await run.then(
      ({ cost }) => Number.isFinite(cost),
      (error) => error.plugin === 'modeller' || error,
    );
    expect.soft(outcome, inspect(given, { depth: 4 })).toBe(true);
  }
});
