import { type Plugin, type Problem, solve } from 'polydepot';
import { describe, expect, it } from 'vitest';
import { blocked, corner } from '../support/corner.ts';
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
      'Needs 7; the most that is left is 4',
      corner({ van: { capacity: 20 }, home: { capacity: 10 }, ...loaded }),
    ],
    ['time-window', 'Closes at 4; the earliest arrival is 5', corner({ b: { window: [0, 4] } })],
    ['time-window', 'finishes at 10; the shift ends at 9', corner({ van: { shift: [0, 9] } })],
    ['duration', 'takes 10; a route may last 9', corner({ van: { maxDuration: 9 } })],
    ['distance', 'is 10 long; a route may be 9', corner({ van: { maxDistance: 9 } })],
    ['fleet', 'the fleet holds 10: 3 short', corner({ van: { capacity: 10 }, ...loaded })],
    ['not-worthwhile', 'prize of 5', corner({ b: { prize: 5 } })],
  ])('for %s: %s', async (reason, words, problem) => {
    const { status, unassigned } = await solve(problem, { preset, iterations: 300 });
    const servable = /most that is left|fleet holds|prize/.test(words);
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
