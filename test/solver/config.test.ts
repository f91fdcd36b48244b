import { type Plugin, plainModel, type Problem } from '@polydepot/mdvrp';
import {
  configJsonSchema,
  configure,
  InputError,
  PluginError,
  setUp,
  warnOfUnusedPlugins,
} from '@polydepot/solver';
import { describe, expect, test } from 'vitest';

const problem: Problem = {
  depots: [{ id: 'd', x: 0, y: 0 }],
  vehicles: [{ id: 'van', depot: 'd', capacity: 5 }],
  stops: [{ id: 'a', x: 3, y: 4, demand: 1 }],
};
const withCrates = { ...problem, stops: [{ ...problem.stops[0], attributes: { crates: 2 } }] };

const mine: Plugin = {
  name: 'mine',
  setup(hooks) {
    hooks.on('register', (registry) => {
      registry.add('perturbation', {
        name: 'kick',
        options: {
          size: { type: 'integer', default: 3, min: 1, max: 9, description: 'How many.' },
          mode: { type: 'string', choices: ['near', 'far'], description: 'Where.' },
        },
        create: () => ({ perturb() {} }),
      });
      registry.add('rule', {
        name: 'crates',
        attributes: [{ name: 'crates', on: 'stop', type: 'number' }],
        options: { most: { type: 'number', required: true, description: 'On a route.' } },
        create: (_, { most }) => ({ level: 'total', amount: () => 1, limit: () => most }),
      });
    });
  },
};

function names(choices: readonly { definition: { name: string } }[]) {
  return choices.map(({ definition }) => definition.name);
}

function rulesOn(on: Problem, config: object) {
  return plainModel(on, setUp(config, [mine]).chooseRules).rules.map(({ name }) => name);
}

describe('resolution', () => {
  test.each(['default', 'ivnds'])('%s is complete, and gives itself back', (preset) => {
    const { config } = setUp({ preset, perturbations: { add: ['kick'] }, threads: 2 }, [mine]);
    expect(setUp(structuredClone(config), [mine]).config).toStrictEqual(config);
    expect(JSON.parse(JSON.stringify(config))).toStrictEqual(config);
  });

  test('nothing given is the default preset', () => {
    expect(setUp(undefined, [])).toMatchObject({
      seed: 1,
      threads: undefined,
      selfCheck: false,
      config: { preset: 'default' },
    });
  });

  test('a list replaces the preset, in its own order', () => {
    const { recipe } = setUp(
      { preset: 'ivnds', neighbourhoods: ['two-opt', 'one-point-move'] },
      [],
    );
    expect(names(recipe.neighbourhoods)).toEqual(['two-opt', 'one-point-move']);
  });

  test('add and remove edit the preset', () => {
    const [first, ...rest] = names(setUp({ preset: 'ivnds' }, []).recipe.perturbations);
    const { recipe } = setUp(
      { preset: 'ivnds', perturbations: { add: ['kick', first], remove: [first] } },
      [mine],
    );
    expect(names(recipe.perturbations)).toEqual([...rest, 'kick', first]);
  });

  test('a strategy may be listed twice, and defaults are filled in', () => {
    const { recipe } = setUp(
      { perturbations: ['kick', { use: 'kick', weight: 2, size: 5, mode: 'far' }] },
      [mine],
    );
    expect(recipe.perturbations.map(({ weight, options }) => ({ weight, options }))).toEqual([
      { weight: 1, options: { size: 3 } },
      { weight: 2, options: { size: 5, mode: 'far' } },
    ]);
  });

  test('settings override the configuration, and a budget replaces its stop', async () => {
    const config = {
      preset: 'default',
      seed: 4,
      threads: 2,
      stop: { use: 'budget', time: 9 },
    } as const;
    const { setup } = await configure({ config, preset: 'ivnds', seed: 5, iterations: 0 });
    expect(setup.config).toMatchObject({ preset: 'ivnds', seed: 5, threads: 2 });
    expect(setup.config.stop).toEqual({ use: 'budget', iterations: 0 });
  });
});

test.each<[object, string]>([
  [
    { neighborhoods: [] },
    'neighborhoods: Unknown key "neighborhoods". Did you mean "neighbourhoods"?',
  ],
  [{ preset: 'ivnd' }, 'preset: "ivnd" is not known. Did you mean "ivnds"?'],
  [
    { neighbourhoods: ['two-opts'] },
    'neighbourhoods[0]: There is no neighbourhood "two-opts". Did you mean "two-opt"?',
  ],
  [{ neighbourhoods: ['kick'] }, 'belongs to the kind "perturbation"'],
  [{ neighbourhoods: 'two-opt' }, 'neighbourhoods: Found "two-opt". Give a list'],
  [{ neighbourhoods: [{ use: 'two-opt', weight: 2 }] }, 'neighbourhoods[0].weight: Unknown key'],
  [{ acceptance: 'zzzzzz' }, 'Choose from: '],
  [{ acceptance: { patience: 1 } }, 'acceptance.use: This is missing'],
  [{ perturbations: { ad: [] } }, 'perturbations.ad: Unknown key "ad". Did you mean "add"?'],
  [{ perturbations: { remove: ['kick'] } }, 'perturbations.remove[0]: "kick" is not among'],
  [
    { perturbations: { add: [{ use: 'kick', sise: 1 }] } },
    'perturbations.add[0].sise: Unknown key "sise". Did you mean "size"?',
  ],
  [{ perturbations: [{ use: 'kick', size: 10 }] }, 'It must be at most 9'],
  [{ perturbations: [{ use: 'kick', size: 1.5 }] }, 'Give a whole number'],
  [{ perturbations: [{ use: 'kick', mode: 'neat' }] }, 'Did you mean "near"?'],
  [{ perturbations: [{ use: 'kick', weight: 0 }] }, 'It must be more than 0'],
  [{ rules: ['crates'] }, 'rules[0].most: This is missing'],
  [{ rules: ['capacity', 'capacity'] }, 'listed twice'],
  [{ rules: { remove: ['capacity'] } }, 'to turn it off, change the problem'],
  [{ neighbours: 0 }, 'neighbours: 0 is too small'],
  [{ version: 2, future: true }, 'Upgrade polydepot'],
])('%j is refused', (config, message) => {
  expect(() => setUp(config, [mine])).toThrow(InputError);
  expect(() => setUp(config, [mine])).toThrow(message);
});

test.each([{ type: 'float' }, { type: 'number', min: 1, default: 0 }])(
  'the option %j is the fault of its plugin',
  (spec) => {
    const definition = { name: 'odd', options: { rate: spec as never }, create: () => ({}) };
    const plugin: Plugin = {
      name: 'faulty',
      setup: (hooks) => hooks.on('register', (registry) => registry.add('stop', definition)),
    };
    expect(() => setUp({ stop: 'odd' }, [plugin])).toThrow(PluginError);
  },
);

describe('rules', () => {
  test('an empty list does not turn off a limit', () => {
    expect(rulesOn(problem, { rules: [] })).toEqual(['capacity']);
  });

  test('a name turns a rule on, in order of registration', () => {
    expect(rulesOn(problem, { rules: [{ use: 'crates', most: 1 }, 'capacity'] })).toEqual([
      'capacity',
      'crates',
    ]);
  });

  test('a rule that applies needs its required options', () => {
    expect(() => rulesOn(withCrates, {})).toThrow('rules: [{ use: crates, most: ... }]');
  });

  test('their attributes are collected', () => {
    expect(setUp({}, [mine]).attributes).toContainEqual({
      name: 'crates',
      on: 'stop',
      type: 'number',
    });
  });
});

test.each<[string, object, Plugin, number]>([
  ['that is not used', {}, mine, 1],
  ['whose strategy is used', { perturbations: ['kick'] }, mine, 0],
  ['whose rule is used', { rules: [{ use: 'crates', most: 1 }] }, mine, 0],
  ['that listens', {}, { name: 'logger', setup: (hooks) => hooks.on('end', () => {}) }, 0],
])('warnings for a plugin %s', (_, config, plugin, count) => {
  const warnings: string[] = [];
  const { chooseRules } = warnOfUnusedPlugins(setUp(config, [plugin]), [plugin], (text) =>
    warnings.push(text),
  );
  plainModel(problem, chooseRules);
  plainModel(problem, chooseRules);
  expect(warnings).toHaveLength(count);
});

test('the JSON Schema holds built-in names to their options, and leaves other names open', () => {
  const { properties } = configJsonSchema() as {
    properties: Record<string, { anyOf: Record<string, unknown>[] }>;
  };
  const [name, full] = properties.stop.anyOf;
  expect(name).toEqual({ type: 'string', examples: expect.arrayContaining(['budget']) });
  expect(full.additionalProperties).toEqual({});
  expect(full.allOf).toContainEqual({
    if: { properties: { use: { const: 'stale' } } },
    then: expect.objectContaining({
      additionalProperties: false,
      properties: expect.objectContaining({ patience: expect.objectContaining({ default: 2 }) }),
    }),
  });
});

test.for(['construction', 'descent', 'selection', 'acceptance', 'stop', 'driver'])(
  'an empty name for the %s is refused',
  (kind) => expect(() => setUp({ [kind]: '' }, [])).toThrow(`There is no ${kind} ""`),
);
