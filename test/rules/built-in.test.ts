import { type Problem, solve } from 'polydepot';
import { describe, expect, it } from 'vitest';
import { blocked, corner } from '../support/corner.ts';

const ONE_LOOP = ['van a b'];
const TWO_TRIPS = ['van a', 'van b'];

describe.each(['default', 'ivnds'] as const)('under %s', (preset) => {
  const planOf = (problem: Problem) => solve(problem, { preset, iterations: 300 });
  const loaded = { a: { demand: 6 }, b: { demand: 5 } };
  const served = { a: { service: 2 }, b: { service: 1 } };

  it.each<[string, Problem, number, string[]]>([
    ['no rule', corner({ van: { count: 2 } }), 12, ONE_LOOP],
    ['capacity, just met', corner({ van: { count: 2, capacity: 11 }, ...loaded }), 12, ONE_LOOP],
    ['capacity', corner({ van: { count: 2, capacity: 10 }, ...loaded }), 16, TWO_TRIPS],
    [
      'capacity in a second dimension',
      corner({ van: { count: 2, capacity: [9, 3] }, a: { demand: [1, 2] }, b: { demand: [1, 2] } }),
      16,
      TWO_TRIPS,
    ],
    ['distance, just met', corner({ van: { count: 2, maxDistance: 12 } }), 12, ONE_LOOP],
    ['distance', corner({ van: { count: 2, maxDistance: 11 } }), 16, TWO_TRIPS],
    ['duration, just met', corner({ van: { count: 2, maxDuration: 15 }, ...served }), 12, ONE_LOOP],
    ['duration', corner({ van: { count: 2, maxDuration: 14 }, ...served }), 16, TWO_TRIPS],
    [
      'duration with waiting',
      corner({
        van: { count: 2, maxDuration: 20 },
        a: { window: [0, 10] },
        b: { window: [23, 30] },
      }),
      16,
      TWO_TRIPS,
    ],
    [
      'time-window',
      corner({ van: { count: 2 }, a: { window: [0, 6] }, b: { window: [0, 6] } }),
      16,
      TWO_TRIPS,
    ],
    ['a shift', corner({ van: { count: 2, shift: [100, 111] } }), 16, TWO_TRIPS],
    [
      'skills',
      corner({ truck: { skills: ['cold'], fixedCost: 1 }, a: { skills: ['cold'] } }),
      13,
      ['truck a b'],
    ],
    [
      'depots',
      corner({ truck: {}, a: { depots: ['far'] }, b: { depots: ['home'] } }),
      20,
      ['van b', 'truck a'],
    ],
    [
      'depot-capacity',
      corner({
        van: { count: 2, capacity: 20 },
        truck: { capacity: 5, fixedCost: 100 },
        home: { capacity: 10 },
        ...loaded,
      }),
      112,
      ['van a', 'truck b'],
    ],
    ['unreachable', blocked(corner({ van: { count: 2 } }), 'a b', 'b a'), 16, TWO_TRIPS],
    ['an open route', corner({ van: { end: null } }), 7, ONE_LOOP],
    ['another end depot', corner({ van: { end: 'far' } }), 10, ONE_LOOP],
    ['a prize that pays', corner({ b: { prize: 7 } }), 12, ONE_LOOP],
    ['a prize that does not', corner({ b: { prize: 5 } }), 11, ['van a']],
  ])('%s', async (_, problem, cost, routes) => {
    const plan = await planOf(problem);
    const found = plan.routes.map(({ vehicle, stops }) =>
      [vehicle, ...stops.map(({ id }) => id).sort()].join(' '),
    );
    expect({ status: plan.status, cost: plan.cost, found }).toEqual({
      status: 'complete',
      cost,
      found: routes,
    });
  });

  it('drives a one-way leg in its direction', async () => {
    const { routes } = await planOf(blocked(corner(), 'a b'));
    expect(routes[0].stops.map(({ id }) => id)).toEqual(['b', 'a']);
  });

  it('leaves as late as saves waiting, and charges what waiting remains', async () => {
    const plan = await planOf(
      corner({
        van: { fixedCost: 7, distanceCost: 2, durationCost: 0.5 },
        a: { window: [10, 20], service: 2 },
        b: { window: [30, 40], service: 1 },
      }),
    );
    expect(plan).toMatchObject({ cost: 40.5, costs: { fixed: 7, distance: 24, duration: 9.5 } });
    expect(plan.routes).toMatchObject([{ departure: 17, finish: 36, duration: 19, distance: 12 }]);
    expect(plan.routes[0].stops).toEqual([
      { id: 'a', arrival: 20, start: 20, departure: 22 },
      { id: 'b', arrival: 26, start: 30, departure: 31 },
    ]);
  });

  it.each<[[number, number], number]>([
    [[0, 100], 13],
    [[15, 100], 15],
  ])('in the shift %j, takes the earliest departure without waiting', async (shift, departure) => {
    const plan = await planOf(
      corner({ van: { shift }, a: { window: [10, 19] }, b: { window: [20, 50] } }),
    );
    expect(plan.routes).toMatchObject([{ departure, duration: 12, finish: departure + 12 }]);
  });

  it('takes times from a duration matrix, and cost from distance', async () => {
    const problem = blocked(corner({ a: { window: [0, 30] } }));
    const duration = problem.matrix!.distance!.map((row) => row.map((cell) => 10 * cell!));
    const plan = await planOf({ ...problem, matrix: { ...problem.matrix!, duration } });
    expect(plan).toMatchObject({
      cost: 12,
      routes: [{ duration: 120, stops: [{ arrival: 30 }, { arrival: 70 }] }],
    });
  });
});
