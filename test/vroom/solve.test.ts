import { readFileSync } from 'node:fs';
import { check, solve } from 'polydepot';
import { readProblem, writePlan, writeProblem } from 'polydepot/formats';
import { generateProblem } from 'polydepot/mdvrp';
import { expect, it } from 'vitest';
import { generateRequest, restating } from '../../benchmarks/vroom/requests.ts';
import { answer, onLine, planMode } from './answer.ts';

it.for(Array.from({ length: 20 }, (_, at) => at + 1))(
  'seed %i: plan mode finds no violation, and the search minimised the cost that is reported',
  async (seed) => {
    const request = generateRequest(seed, 14);
    const { file, plan, response } = await answer(request, {
      iterations: 15,
      config: { selfCheck: seed < 6 },
    });
    const { summary } = await planMode(restating(request, response));
    expect(summary.violations).toEqual([]);
    expect(response.summary).toEqual({ ...summary, computing_times: expect.anything() });
    // VROOM cuts each wait to whole seconds.
    expect(Math.abs(plan.cost - summary.cost)).toBeLessThan(1e-3 * summary.cost + 1);
    expect((await check(file.problem, plan)).faults).toEqual([]);
  },
);

it('plans three weeks, with a break for each lunch and night', async () => {
  const text = readFileSync(new URL('../fixtures/vroom/three-weeks.json', import.meta.url), 'utf8');
  const request = JSON.parse(text);
  const { response } = await answer(request);
  expect(response.summary).toMatchObject({ cost: 6000, unassigned: 0, violations: [] });
  expect((await planMode(restating(request, response))).summary.violations).toEqual([]);
});

it('adds up all four costs, with breaks as tasks', async () => {
  const costs = { fixed: 50, per_hour: 7200, per_km: 10, per_task_hour: 1800 };
  const vehicle = { costs, speed_factor: 2, type: 'crew', breaks: [{ id: 9, service: 60 }] };
  const job = { setup: 20, service: 500, service_per_type: { crew: 100 } };
  const { plan, response } = await answer(onLine(vehicle, job, { ...job, location_index: 1 }));
  expect(response.summary).toMatchObject({
    duration: 100,
    distance: 2000,
    setup: 20,
    service: 260,
  });
  expect([response.summary.cost, plan.cost]).toEqual([50 + 200 + 20 + 140, expect.closeTo(410)]);
});

it("charges a matrix's diagonal between two calls at one place", async () => {
  const jobs = [0, 1, 1].map((location_index, id) => ({ id, location_index }));
  const request = {
    vehicles: [{ id: 1, start_index: 0 }],
    jobs,
    matrix: [
      [3, 100],
      [100, 7],
    ],
  };
  const { plan, response } = await answer(request);
  expect([plan.cost, response.summary.cost]).toEqual([110, 110]);
  const prepared = { ...request, jobs: jobs.map((job) => ({ ...job, setup: 5 })) };
  await expect(answer(prepared)).rejects.toThrow('[0][0] is not 0');
});

it('prices more kinds of vehicle than there may be profiles', async () => {
  const request = onLine({}, {}, {}, {});
  request.vehicles = Array.from({ length: 30 }, (_, id) => ({
    id,
    start_index: 0,
    costs: { per_km: 40 - id },
  }));
  const { plan, response } = await answer(request, { iterations: 200 });
  expect(response.routes).toMatchObject([{ vehicle: 29, cost: 300 + 3 * 11 }]);
  expect(plan.cost).toBeCloseTo(333);
});

it('says why a task is left out, and tells apart tasks that share an id', async () => {
  const shipments = [
    { amount: [9], pickup: { id: 1, location_index: 1 }, delivery: { id: 1, location_index: 2 } },
  ];
  const { response } = await answer({
    ...onLine({ capacity: [5], max_distance: 3000 }, {}, { description: 'far' }),
    shipments,
  });
  expect(response.routes[0].steps[1]).toMatchObject({ type: 'job', id: 1 });
  expect(response.unassigned).toMatchObject([
    { type: 'job', id: 2, description: 'far', location_index: 2, reason: 'leg-sums' },
    { type: 'pickup', id: 1, message: expect.any(String) },
    { type: 'delivery', id: 1 },
  ]);
});

it('starts from the given steps, on the vehicle that has them', async () => {
  const request = onLine({}, {}, {}, {});
  const steps = [2, 1, 3].map((id) => ({ type: 'job', id }));
  request.vehicles.push({ ...request.vehicles[0], id: 2, steps });
  const config = { neighbourhoods: [], perturbations: ['string-removal'] };
  const { response } = await answer(request, { iterations: 0, config });
  expect(response.routes).toMatchObject([{ vehicle: 2, steps: [{}, ...steps, {}] }]);
});

it('reads [lon, lat], and says that the legs are estimates', async () => {
  const { file, response } = await answer({
    vehicles: [{ id: 1, start: [0, 60] }],
    jobs: [{ id: 1, location: [1, 60] }],
  });
  // A degree of longitude is half as long there as at the equator.
  expect(response.summary.distance / (1.3 * 55_597)).toBeCloseTo(1, 3);
  expect(response.routes[0].steps.map(({ location }) => location.join())).toEqual([
    '0,60',
    '1,60',
    '1,60',
  ]);
  for (const notes of [file.notes, response.notes]) expect(notes.join()).toContain('are estimates');
});

it('names a key that has no effect', async () => {
  const { file, response } = await answer(onLine({}, { servce: 5 }));
  expect(file.warnings).toEqual([expect.stringMatching(/^jobs\[0\].servce .*"service"/)]);
  expect(response.notes).toEqual(file.warnings);
});

it('is found behind a long list of vehicles, and survives being saved as our JSON', async () => {
  const request = onLine({ description: 'x'.repeat(9000), max_distance: 2000 }, {}, {});
  const { file, plan } = await answer(request);
  const saved = await readProblem(writeProblem(file.problem, 'json'));
  expect([file.reader, saved.format]).toEqual(['vroom', 'json']);
  expect((await solve(saved.problem, { iterations: 30 })).routes).toEqual(plan.routes);
});

it('leaves our own problems alone, and writes no response for them', async () => {
  const problem = {
    ...generateProblem({ stops: 2, depots: 1, seed: 1 }),
    attributes: { jobs: [] },
  };
  const file = await readProblem(JSON.stringify(problem));
  const plan = await solve(file.problem, { iterations: 0 });
  await expect(writePlan(plan, file, 'vroom')).rejects.toThrow('only for a VROOM request');
});

const base = onLine({}, {});
const { car } = base.matrices;

it.for<[string, object]>([
  ['jobs', { ...base, jobs: [] }],
  ['vehicles', { ...base, vehicles: [] }],
  ['jobs[1].id', onLine({}, {}, { id: 1 })],
  ['jobs[0].id', onLine({}, { id: 2 ** 60 })],
  ['jobs[0].priority', onLine({}, { priority: 101 })],
  ['jobs[0].delivery', onLine({ capacity: [1] }, { delivery: [1, 1] })],
  [
    'jobs[0].time_windows',
    onLine(
      {},
      {
        time_windows: [
          [5, 9],
          [0, 5],
        ],
      },
    ),
  ],
  ['jobs[0].location_index', onLine({}, { location_index: 4 })],
  ['jobs[0].location_index', onLine({}, { location_index: undefined, location: [1, 1] })],
  ['vehicles[0]', onLine({ start_index: undefined, end_index: undefined }, {})],
  ['jobs[0].location_index', { ...base, matrices: undefined }],
  ['jobs[0].location', onLine({ profile: 'constructor' }, {})],
  [
    'vehicles[0].start',
    { vehicles: [{ id: 1, start: [43, -120] }], jobs: [{ id: 1, location: [0, 0] }] },
  ],
  [
    'jobs[0].location',
    { ...onLine({ max_distance: 9 }, {}), matrices: { car: { durations: car.durations } } },
  ],
  ['vehicles[0].breaks', onLine({ time_window: [0, 9], breaks: [{ id: 1, service: 10 }] }, {})],
  ['vehicles[0].steps[0].id', onLine({ steps: [{ type: 'pickup', id: 1 }] }, {})],
  ['vehicles[0].steps[0]', onLine({ steps: [{ type: 'end' }, { type: 'job', id: 1 }] }, {})],
  [
    'vehicles[0].costs.per_hour',
    {
      ...onLine({ costs: { per_hour: 1 } }, {}),
      matrices: { car: { ...car, costs: car.durations } },
    },
  ],
  ['matrices.car.durations', { ...base, matrices: { car: { distances: car.distances } } }],
  [
    'matrix[0][1]',
    {
      ...base,
      matrices: undefined,
      matrix: [
        [0, 1.5],
        [1, 0],
      ],
    },
  ],
  ['matrix[1]', { ...base, matrices: undefined, matrix: [[0, 1], [1]] }],
])('refuses a request by naming %s', async ([path, request]) => {
  await expect(readProblem(JSON.stringify(request))).rejects.toMatchObject({ issues: [{ path }] });
});
