import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { check, solve } from 'polydepot';
import { readProblem } from 'polydepot/formats';
import drivingHours from 'polydepot/variants/driving-hours';
import { describe, expect, it } from 'vitest';

const text = (name: string) =>
  readFileSync(join(import.meta.dirname, `../fixtures/clock/${name}.json`), 'utf8');
const kindsOf = ({ routes }) => routes.flatMap(({ steps }) => steps.map(({ kind }) => kind));
const quiet = { iterations: 20, onWarning() {} };

/** Eight hours of work, in a shift that is long enough to leave when the lunch window closes. */
function longDay(van = {}, more = {}) {
  const problem = JSON.parse(text('lunch-is-not-dodged'));
  return { ...problem, vehicles: [{ ...problem.vehicles[0], ...van }], ...more };
}

describe('breakAfter', () => {
  it.for([
    ['is six hours by default', longDay(), 550],
    ['lets a route of just that length go without', longDay({ breakAfter: 480 }), 520],
    ['holds for a route that is a minute longer', longDay({ breakAfter: 479 }), 550],
    ['has no default where time has no unit', longDay({}, { units: undefined }), 520],
    ['holds without units if given', longDay({ breakAfter: 360 }, { units: undefined }), 550],
    ['asks nothing of a vehicle without breaks', longDay({ breaks: undefined }), 520],
  ])('%s', async ([, problem, cost]) => {
    expect(await solve(problem, quiet)).toMatchObject({ status: 'complete', cost });
  });

  it('is judged by check', async () => {
    const dodging = await solve(longDay({ breakAfter: 480 }), quiet);
    const { faults } = await check(longDay(), dodging);
    expect(faults.map(({ message }) => message).join()).toContain('with no break');
  });

  it.for([790, 1000, 1150, 1255])(
    'does not undo the day of a vehicle that left without lunch (now %i)',
    async (now) => {
      const initial = await solve(longDay({ breakAfter: 480 }), quiet);
      const plan = await solve(longDay(), { ...quiet, initial, now });
      expect(plan.routes[0].departure).toBe(780);
      expect(plan.routes[0].stops[0]).toEqual(initial.routes[0].stops[0]);
      if (now > 1100) expect(plan.status).toBe('complete');
      expect((await check(longDay(), plan)).faults).toEqual([]);
    },
  );

  it.for([781, 900])(
    'neither adds a lunch to the past nor lapses for a rush order (now %i)',
    async (now) => {
      const { stops } = longDay();
      const initial = await solve(longDay({ shift: [780, 1320] }, { stops: [stops[0]] }), quiet);
      const plan = await solve(longDay(), { ...quiet, initial, now });
      expect(kindsOf(plan)).toEqual(['start', 'stop', 'end']);
    },
  );

  it('lets a vehicle that is held up past it only get back', async () => {
    const problem = longDay({ shift: [480, 2000], breakAfter: 480 });
    const initial = await solve(problem, quiet);
    const plan = await solve(problem, { ...quiet, initial, now: 900, late: { v: 300 } });
    expect(kindsOf(plan)).toEqual(['start', 'stop', 'end']);
  });

  it.for([785, 900, 1100, 1255])('lets a delayed vehicle get back (now %i)', async (now) => {
    const problem = longDay({ breakAfter: 480 });
    const initial = await solve(problem, quiet);
    const plan = await solve(problem, { ...quiet, initial, now, late: { v: 300 } });
    expect(plan.routes[0].departure).toBe(780);
    expect((await check(problem, plan)).faults).toEqual([]);
  });
});

it.for([
  [45, ['start', 'break', 'stop', 'end']],
  [44, ['start', 'break', 'rest', 'stop', 'end']],
])('a break counts as a rest only if it is as long (%i minutes)', async ([duration, kinds]) => {
  const breaks = [{ window: [200, 200], duration, always: true }];
  const problem = {
    depots: [{ id: 'home', x: 0, y: 0 }],
    vehicles: [{ id: 'truck', depot: 'home', end: null, breaks }],
    stops: [{ id: 'far', x: 400, y: 0, window: [0, 500] }],
  };
  const plan = await solve(problem, { ...quiet, plugins: [drivingHours] });
  expect(kindsOf(plan)).toEqual(kinds);
});

it.for(['twenty-breaks', 'breaks-with-many-windows', 'one-long-route-of-shipments'])(
  '%s is complete',
  async (name) => {
    const problem = JSON.parse(text(name));
    const plan = await solve(problem, { iterations: 2 });
    expect(plan.status).toBe('complete');
    expect((await check(problem, plan)).faults).toEqual([]);
  },
);

it('three weeks have a break for each night', async () => {
  const { problem } = await readProblem(text('three-weeks.vroom'));
  expect(await solve(problem, quiet)).toMatchObject({ status: 'complete', cost: 6000 });
});

it('a break that counts as a rest may wait for its second window', async () => {
  const breaks = [
    {
      windows: [
        [53, 82],
        [101, 159],
      ],
      duration: 13,
    },
  ];
  const problem = {
    depots: [{ id: 'home', x: 0, y: 0 }],
    vehicles: [
      { id: 'truck', depot: 'home', breaks, attributes: { maxDriving: 35, restTime: 10 } },
    ],
    stops: [{ id: 'a', x: 52, y: 0, window: [130, 141] }],
  };
  const plan = await solve(problem, { ...quiet, plugins: [drivingHours] });
  expect(kindsOf(plan)).toEqual(['start', 'break', 'stop', 'rest', 'end']);
  expect(plan.routes[0]).toMatchObject({ departure: 66, finish: 66 + 104 + 13 + 10 });
});
