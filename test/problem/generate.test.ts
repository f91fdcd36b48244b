import { generateProblem, validateProblem } from '@polydepot/mdvrp';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { issuesOf } from './issues.ts';

describe('generateProblem', () => {
  it('repeats for a seed, and differs between seeds', () => {
    const options = { stops: 50, depots: 3, seed: 1 };
    expect(generateProblem(options)).toEqual(generateProblem(options));
    expect(generateProblem({ ...options, seed: 2 })).not.toEqual(generateProblem(options));
  });

  it('leaves about the spare capacity that was asked for', () => {
    const { stops, vehicles } = generateProblem({ stops: 480, depots: 4, seed: 1 });
    const demand = stops.reduce((sum, stop) => sum + Number(stop.demand), 0);
    expect(vehicles.map(({ count }) => count)).toEqual([10, 10, 10, 10]);
    expect((40 * Number(vehicles[0].capacity)) / demand).toBeCloseTo(1.105, 2);
  });

  it('gives valid problems whose demands can be packed', () => {
    const options = fc.record({
      stops: fc.integer({ min: 1, max: 120 }),
      depots: fc.integer({ min: 1, max: 6 }),
      seed: fc.nat(),
      layout: fc.constantFrom('clustered', 'uniform'),
      spare: fc.constantFrom(0, 0.1),
      routeLength: fc.constantFrom(1, 2.5, 12),
    });
    fc.assert(
      fc.property(options, (chosen) => {
        const { stops, vehicles } = validateProblem(generateProblem(chosen));
        const room = vehicles.flatMap(({ count, capacity }) =>
          Array.from({ length: Number(count) }, () => Number(capacity)),
        );
        for (const demand of stops
          .map((stop) => Number(stop.demand))
          .sort((one, other) => other - one)) {
          const vehicle = room.findIndex((left) => left >= demand);
          expect(vehicle).not.toBe(-1);
          room[vehicle] -= demand;
        }
      }),
      { seed: 1 },
    );
  });

  it('refuses options that make no problem', async () => {
    expect(await issuesOf(() => generateProblem({ stops: 5, depots: 0, seed: 1 }))).toMatchObject([
      { path: 'depots' },
    ]);
  });
});
