import { rulesPlugin } from '@polydepot/mdvrp';
import { operatorsPlugin } from '@polydepot/operators';
import { setUp } from '@polydepot/solver';
import { testNeighbourhood, testPerturbation, testRule, testStrategy } from 'polydepot/testing';
import { describe, expect, it } from 'vitest';
import { threeOptIsExact } from '../support/three-opt-domain.ts';
import { seeds } from '../support/problems.ts';

const { host } = setUp({}, []);
const namesOf = (kind) => host.registered(kind).map(({ definition }) => definition.name);
// Every 25th run has a large problem.
const runs = seeds(50).length;

describe('the built-ins pass the kit', () => {
  it.each(namesOf('neighbourhood'))('neighbourhood %s', async (name) => {
    const pruned = name === 'three-opt' && { options: { reach: 99 }, exactOn: threeOptIsExact };
    const noShortcuts = name === 'swap-star' && { exactOn: ({ problem }) => !problem.matrix };
    const options = { runs, ...pruned, ...noShortcuts };
    await expect(testNeighbourhood(operatorsPlugin, name, options)).resolves.toBeUndefined();
  });

  it.each(namesOf('perturbation'))('perturbation %s', async (name) => {
    await expect(testPerturbation(operatorsPlugin, name, { runs })).resolves.toBeUndefined();
  });

  const kinds = ['construction', 'descent', 'control', 'driver', 'ruin', 'recreate'] as const;
  it.each(kinds.flatMap((kind) => namesOf(kind).map((name) => [kind, name])))(
    '%s %s',
    async (kind, name) => {
      const options = { runs: Math.ceil(runs / 5) };
      await expect(testStrategy(operatorsPlugin, kind, name, options)).resolves.toBeUndefined();
    },
  );

  it('rule end-empty', async () => {
    const prepare = (problem) => ({
      ...problem,
      vehicles: problem.vehicles.map((type) => ({ ...type, reload: { endEmpty: true } })),
      stops: problem.stops.map((stop) => ({ ...stop, pickup: stop.demand })),
    });
    await expect(
      testRule(rulesPlugin, 'end-empty', { prepare, runs: 12 }),
    ).resolves.toBeUndefined();
  });

  // These need data that is seldom or never drawn, and get it above or in rules/by-vehicle.test.ts.
  const elsewhere = ['service-cost', 'leg-sums', 'end-empty'];
  it.each(namesOf('rule').filter((name) => !elsewhere.includes(name)))('rule %s', async (name) => {
    const options = { runs: Math.ceil((3 * runs) / 5), seed: namesOf('rule').indexOf(name) };
    await expect(testRule(rulesPlugin, name, options)).resolves.toBeUndefined();
  });
});
