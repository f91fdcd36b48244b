import { expect, it } from 'vitest';
import { answer, onLine } from './answer.ts';

it('takes null for a key that is not used', async () => {
  const vehicle = { capacity: null, costs: { fixed: null }, breaks: [{ id: 1, max_load: null }] };
  const request = { ...onLine(vehicle, { time_windows: null, mine: null }), shipments: null };
  const { response } = await answer(request);
  expect([response.summary.cost, response.notes]).toEqual([200, undefined]);
  await expect(answer(onLine({}, { id: null }))).rejects.toThrow('jobs[0].id: This is missing');
});

it.for([[[]], [null], [{ l: '0.5', t: '2', x: '7', c: 'false', g: '0' }], [{ x: 9, l: null }]])(
  'takes the options %j',
  async ([options]) => {
    const { response } = await answer({ ...onLine({}, {}), options });
    expect([response.summary.cost, response.notes]).toEqual([200, undefined]);
  },
);

it('refuses an option that is no number', async () => {
  await expect(answer({ ...onLine({}, {}), options: { l: 'soon' } })).rejects.toThrow('options.l');
});

it('has one note for each unknown key, and a slip comes first', async () => {
  const own = Object.fromEntries(Array.from({ length: 30 }, (_, at) => [`customer_${at}`, 1]));
  const jobs = Array.from({ length: 40 }, () => ({ ...own, location_index: 1 }));
  const { response } = await answer(onLine({}, ...jobs, { location_index: 1, skils: [1] }));
  expect(response.notes[0]).toMatch(/^jobs\[40\].skils .*"skills"/);
  expect(response.notes[1]).toMatch(/^jobs\[0\].customer_0, like 39 more/);
  expect(response.notes.slice(20)).toEqual(['Unknown keys that are not listed: 11.']);
});

it("keeps a job's time_window", async () => {
  const { response } = await answer(onLine({}, { time_window: [0, 50] }));
  expect(response.unassigned).toMatchObject([{ id: 1 }]);
  expect(response.notes.join()).toContain('time_windows');
});

it('refuses a limit in a place where it would be passed over', async () => {
  await expect(answer(onLine({ time_windows: [[0, 50]] }, {}))).rejects.toThrow(
    /vehicles\[0\].time_windows: .* vehicles\[0\].time_window,/,
  );
  const pickup = { id: 1, location_index: 1, amount: [5] };
  const shipment = { pickup, delivery: { id: 1, location_index: 2 } };
  const request = (more: object) => ({
    ...onLine({ capacity: [5] }),
    shipments: [{ ...shipment, ...more }],
  });
  await expect(answer(request({}))).rejects.toThrow('Give it as shipments[0].amount');
  expect((await answer(request({ amount: [5] }))).response.unassigned).toEqual([]);
});

it('says that the times of steps bind only in plan mode', async () => {
  const { response } = await answer(
    onLine({ steps: [{ type: 'job', id: 1, service_at: 900 }] }, {}),
  );
  expect(response.notes.join()).toContain('only in plan mode');
});

it.for<[string, number]>([
  ['driving-car', 50],
  ['motorcycle', 50],
  ['cycling-regular', 15],
  ['foot-walking', 5],
])('estimates the legs of %s at %i km/h', async ([profile, speed]) => {
  const { response } = await answer({
    vehicles: [{ id: 1, profile, start: [0, 60] }],
    jobs: [{ id: 1, location: [1, 60] }],
  });
  expect((3.6 * response.summary.distance) / response.summary.duration).toBeCloseTo(speed, 1);
  expect(response.notes.join()).toContain(`at ${speed} km/h`);
});
