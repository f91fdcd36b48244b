import { type Plugin, type Problem, solve, type TotalRule } from 'polydepot';
import { describe, expect, it } from 'vitest';
import { blocked, type Changes, corner } from '../support/corner.ts';
import { rulePlugin } from '../support/plugins.ts';

const loaded = { a: { demand: 6 }, b: { demand: 7 } };

describe.each(['default', 'ivnds'] as const)('under %s, b is left out', (preset) => {
  it.each<[string, string, Problem]>([
    ['unreachable', 'to it from a depot', blocked(corner(), 'home b', 'a b')],
    ['unreachable', 'from it back to a depot', blocked(corner(), 'b home', 'b a')],
    ['depots', 'from far, where no vehicle starts', corner({ b: { depots: ['far'] } })],
    ['skills', 'Needs cold', corner({ b: { skills: ['cold'] } })],
    [
      'capacity',
      'Needs 7; the largest vehicle holds 6',
      corner({ van: { capacity: 6 }, ...loaded }),
    ],
    [
      'depot-capacity',
      'Needs 7; the best-stocked depot, home, holds 6',
      corner({ van: { capacity: 20 }, home: { capacity: 6 }, ...loaded }),
    ],
    [
      'depot-capacity',
      'the total at "home" would be 13; the limit is 10. The stops need 13 and all the stock is 10: 3 short',
      corner({ van: { capacity: 20 }, home: { capacity: 10 }, ...loaded }),
    ],
    ['time-window', 'Closes at 4; the earliest arrival is 5', corner({ b: { window: [0, 4] } })],
    ['time-window', 'would finish at 10; the shift ends at 9', corner({ van: { shift: [0, 9] } })],
    [
      'duration',
      'from home for it alone fails: it would last 10; the limit is 9',
      corner({ van: { maxDuration: 9 } }),
    ],
    ['distance', 'would be 10 long; the limit is 9', corner({ van: { maxDistance: 9 } })],
    ['fleet', 'the fleet holds 10: 3 short', corner({ van: { capacity: 10 }, ...loaded })],
    ['not-worthwhile', 'prize of 5', corner({ b: { prize: 5 } })],
  ])('for %s: %s', async (reason, words, problem) => {
    const { status, unassigned } = await solve(problem, { preset, iterations: 300 });
    const servable = /all the stock|fleet holds|prize/.test(words);
    const message = expect.stringContaining(words);
    expect(unassigned).toEqual([{ id: 'b', reason, message, servable }]);
    expect(status).toBe(reason === 'not-worthwhile' ? 'complete' : 'partial');
  });

  it("for a plugin's rule", async () => {
    const plugin = rulePlugin('no-b', ({ problem }) => ({
      level: 'route',
      violation: (stops) => stops.filter((stop) => problem.stops[stop].id === 'b').length,
    }));
    const config = { preset, rules: ['no-b'] };
    const { unassigned } = await solve(corner(), { config, plugins: [plugin], iterations: 50 });
    expect(unassigned).toMatchObject([{ id: 'b', reason: 'no-b' }]);
  });
});

it('says not-attempted when the time ends during construction', async () => {
  const endless: Plugin = {
    name: 'endless',
    setup: (hooks) =>
      void hooks.on('register', (registry) =>
        registry.add('construction', {
          name: 'endless',
          create: () => ({
            *construct() {
              for (;;) yield;
            },
          }),
        }),
      ),
  };
  const options = { time: 1e-9, plugins: [endless], config: { construction: 'endless' } };
  const { unassigned } = await solve(corner(), options);
  expect(unassigned.map(({ reason }) => reason)).toEqual(['not-attempted', 'not-attempted']);
});

describe('with units', () => {
  const units = { distance: 'km', time: 'min', loads: ['kg'] } as const;
  const messageFor = async (changes: Changes) => {
    const { unassigned } = await solve({ ...corner(changes), units }, { iterations: 100 });
    return unassigned[0].message;
  };

  it.each<[string, Changes]>([
    ['Needs 7 (kg); the largest vehicle holds 6 (kg).', { van: { capacity: 6 }, ...loaded }],
    ['Needs 7 (kg); the largest vehicle holds 6 (kg).', { van: { capacity: 6 }, b: { pickup: 7 } }],
    ['home, holds 6 (kg).', { van: { capacity: 20 }, home: { capacity: 6 }, ...loaded }],
    [
      'would be 13 (kg); the limit is 10 (kg). The stops need 13 (kg) and all the stock is 10 (kg): 3 (kg) short.',
      { van: { capacity: 20 }, home: { capacity: 10 }, ...loaded },
    ],
    ['it would carry 13 (kg); the limit is 10 (kg).', { van: { capacity: 10 }, ...loaded }],
    ['it would be 10 km long; the limit is 9 km.', { van: { maxDistance: 9 } }],
    ['it would last 10 min; the limit is 9 min.', { van: { maxDuration: 9 } }],
    ['it would drive for 10 min; the limit is 9 min.', { van: { maxTravelTime: 9 } }],
    ['it would have 2 stops; the limit is 1.', { van: { maxStops: 1 } }],
    [
      'Service must start by 00:04, to end by 00:14; the earliest arrival is 00:05, from home.',
      { b: { window: [0, 4], service: 10 } },
    ],
  ])('says: %s', async (words, changes) => {
    expect(await messageFor(changes)).toContain(words);
  });
});

it('names the vehicle that comes nearest to serving a stop', async () => {
  const problem = corner({ van: { capacity: 5 }, truck: { capacity: 6 }, b: { demand: 7 } });
  const { unassigned } = await solve(problem, { iterations: 20 });
  expect(unassigned[0].message).toBe('Needs 7; the largest vehicle holds 6.');
});

it.each<[string, Partial<TotalRule>]>([
  ['its total would be 2; the limit is 1.', {}],
  ['it visits 2 of 1.', { describeTotal: (total, limit) => `it visits ${total} of ${limit}` }],
  ['Too far.', { refuses: (stop) => stop === 1, explain: () => 'Too far.' }],
])("words a plugin's rule as: %s", async (words, members) => {
  const plugins = [
    rulePlugin('one', () => ({ level: 'total', amount: () => 1, limit: () => 1, ...members })),
  ];
  const config = { rules: ['one'] };
  const { unassigned } = await solve(corner(), { config, plugins, iterations: 50 });
  expect(unassigned).toMatchObject([{ id: 'b', message: expect.stringContaining(words) }]);
});
