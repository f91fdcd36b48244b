import { type AttributeSpec, problemJsonSchema, validateProblem } from '@polydepot/mdvrp';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { issuesOf } from './issues.ts';

const depot = { id: 'north', x: 0, y: 0 };
const van = { id: 'van', depot: 'north' };
const stop = { id: 'a', x: 1, y: 2 };
const base = { depots: [depot], vehicles: [van], stops: [stop] };
const ids = ['north', 'a'];
const legs = [
  [0, 3],
  [4, 0],
];
const onEarth = {
  depots: [{ id: 'north', lat: 51, lon: 4 }],
  stops: [{ id: 'a', lat: 52, lon: 5 }],
};

const withStop = (change: object): object => ({ stops: [{ ...stop, ...change }] });
const withVan = (change: object): object => ({ vehicles: [{ ...van, ...change }] });

describe('validateProblem', () => {
  it('keeps every field of the model', () => {
    const problem = {
      $schema: 'problem.schema.json',
      version: 1,
      depots: [{ ...depot, capacity: [500, 9], attributes: { dock: 2 } }],
      vehicles: [
        {
          ...van,
          count: 3,
          capacity: [80, 2],
          maxDuration: 480,
          maxDistance: 0,
          fixedCost: 1,
          distanceCost: 2,
          durationCost: 3,
          shift: [480, 1020],
          skills: ['cold'],
          end: null,
        },
      ],
      stops: [
        {
          ...stop,
          demand: [10, 1],
          service: 5,
          window: [540, 540],
          skills: ['cold'],
          depots: ['north'],
          prize: 0,
        },
      ],
      matrix: {
        ids,
        distance: legs,
        duration: [
          [0, null],
          [6, 0],
        ],
      },
      metric: { round: 'nearest' },
      units: { distance: 'km', time: 'min' },
      attributes: { day: 'Monday' },
    };
    expect(validateProblem(problem)).toEqual(problem);
  });

  it('turns numeric ids into strings', () => {
    const problem = validateProblem({
      depots: [{ ...depot, id: 0 }],
      vehicles: [{ id: 7, depot: 0 }],
      stops: [],
    });
    expect(problem.vehicles).toEqual([{ id: '7', depot: '0' }]);
  });

  it('does not copy a matrix', () => {
    expect(validateProblem({ ...base, matrix: { ids, distance: legs } }).matrix?.distance).toBe(
      legs,
    );
  });

  it.each<[object, string, string, string]>([
    [withVan({ capcity: 5 }), 'unknown-key', 'vehicles[0].capcity', '"capacity"'],
    [{ metric: { rounding: 'none' } }, 'unknown-key', 'metric.rounding', 'round'],
    [{ metric: { round: 'neerest' } }, 'unknown-value', 'metric.round', '"nearest"'],
    [{ stops: undefined }, 'missing', 'stops', 'a list'],
    [withStop({ id: undefined }), 'missing', 'stops[0].id', 'a string'],
    [withStop({ window: [9, 5] }), 'inverted-interval', 'stops[0].window', '[9, 5]'],
    [withStop({ window: [9] }), 'out-of-range', 'stops[0].window', '2 items'],
    [withVan({ shift: [9, 5] }), 'inverted-interval', 'vehicles[0].shift', '[9, 5]'],
    [withStop({ demand: -1 }), 'out-of-range', 'stops[0].demand', '-1'],
    [withStop({ demand: [1, '2'] }), 'wrong-type', 'stops[0].demand[1]', '"2"'],
    [withStop({ demand: '7' }), 'wrong-type', 'stops[0].demand', 'a number or a list'],
    [withStop({ service: NaN }), 'not-finite', 'stops[0].service', 'NaN'],
    [withVan({ capacity: Infinity }), 'not-finite', 'vehicles[0].capacity', 'leave it out'],
    [withVan({ count: 1.5 }), 'wrong-type', 'vehicles[0].count', 'whole number'],
    [withStop({ id: 'north' }), 'duplicate-id', 'stops[0].id', 'depots[0].id'],
    [{ vehicles: [van, van] }, 'duplicate-id', 'vehicles[1].id', 'vehicles[0].id'],
    [withVan({ depot: 'nort' }), 'unknown-depot', 'vehicles[0].depot', '"north"'],
    [withVan({ end: 'a' }), 'unknown-depot', 'vehicles[0].end', '"a"'],
    [withStop({ depots: ['south'] }), 'unknown-depot', 'stops[0].depots[0]', '"south"'],
    [
      { ...withVan({ capacity: [1, 2] }), ...withStop({ demand: 1 }) },
      'load-dimensions',
      'stops[0].demand',
      'vehicles[0].capacity',
    ],
    [{ stops: [{ id: 'a' }] }, 'missing-location', 'stops[0]', 'x,y'],
    [withStop({ y: undefined }), 'missing-location', 'stops[0].y', 'x but no y'],
    [{ stops: onEarth.stops }, 'mixed-locations', 'stops[0]', 'depots[0]'],
    [{ ...onEarth, stops: [{ id: 'a', lat: 91, lon: 0 }] }, 'out-of-range', 'stops[0].lat', '90'],
    [{ ...onEarth, matrix: { ids, distance: legs } }, 'missing-units', 'units.distance', '"km"'],
    [{ ...onEarth, matrix: { ids, duration: legs } }, 'missing-units', 'units.time', '"min"'],
    [{ matrix: { ids } }, 'missing', 'matrix', 'distance'],
    [{ matrix: { ids, distance: 3 } }, 'wrong-type', 'matrix.distance', 'rows'],
    [{ matrix: { ids, distance: [[0, 1]] } }, 'matrix-size', 'matrix.distance', 'lists 2'],
    [{ matrix: { ids, distance: [[0, 1], [1]] } }, 'matrix-size', 'matrix.distance[1]', 'lists 2'],
    [
      {
        matrix: {
          ids,
          duration: [
            [0, -1],
            [1, 0],
          ],
        },
      },
      'matrix-cell',
      'matrix.duration[0][1]',
      '-1',
    ],
    [{ matrix: { ids: ['north'], distance: [[0]] } }, 'missing-id', 'matrix.ids', '"a"'],
    [{ matrix: { ids: ['north', 'b'], distance: legs } }, 'unknown-id', 'matrix.ids[1]', '"b"'],
    [{ matrix: { ids: ['a', 'a'], distance: legs } }, 'duplicate-id', 'matrix.ids[1]', 'ids[0]'],
    [{ vehicles: [] }, 'no-vehicle', 'vehicles', 'no vehicle'],
    [withVan({ count: 0 }), 'no-vehicle', 'vehicles', 'count is 0'],
    [{ depots: [] }, 'no-depot', 'depots', 'no depot'],
    [{ version: 2, novelty: true }, 'newer-version', 'version', 'Upgrade'],
  ])('refuses %j as %s', async (change, code, path, words) => {
    const [issue] = await issuesOf(() => validateProblem({ ...base, ...change }));
    expect(issue).toEqual({ code, path, message: expect.stringContaining(words) });
  });

  it('checks the type of a declared attribute only where it is present', async () => {
    const specs: AttributeSpec[] = [{ name: 'backhaul', on: 'stop', type: 'number' }];
    expect(validateProblem(base, specs)).toEqual(base);
    const wrong = { ...base, ...withStop({ attributes: { backhaul: 'two' } }) };
    expect(await issuesOf(() => validateProblem(wrong, specs))).toMatchObject([
      { path: 'stops[0].attributes.backhaul' },
    ]);
  });

  it('meets anything with an InputError, not a crash', async () => {
    const junk = fc.anything({ withBigInt: true, withNullPrototype: true });
    const problems = fc.oneof(
      junk,
      junk.map((demand) => ({ ...base, ...withStop({ demand, window: demand, x: 'x' }) })),
      junk.map((round) => ({ ...base, stops: 1, metric: { round } })),
      junk.map((row) => ({ ...base, matrix: { ids, distance: [row, [-1]] } })),
    );
    await fc.assert(
      fc.asyncProperty(
        problems,
        async (input) => void (await issuesOf(() => validateProblem(input))),
      ),
      { seed: 1, numRuns: 500 },
    );
  });
});

describe('problemJsonSchema', () => {
  it('describes the input, matrix cells included', () => {
    expect(problemJsonSchema()).toMatchObject({
      required: ['depots', 'vehicles', 'stops'],
      additionalProperties: false,
      properties: {
        vehicles: { items: { required: ['id', 'depot'] } },
        matrix: { properties: { distance: { items: { items: { type: ['number', 'null'] } } } } },
      },
    });
  });
});
