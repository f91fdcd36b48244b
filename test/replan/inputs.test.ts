// The cases of a day in progress, through the command and the drivers' sheet.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { ROOT, test } from '../cli/sandbox.ts';

async function replan(box, ...args: string[]) {
  cpSync(join(ROOT, 'test/fixtures/replan'), box.folder, { recursive: true });
  const { stdout, stderr } = await box.run(
    'solve',
    ...args,
    '--iterations',
    '3',
    '--threads',
    '1',
    '--json',
  );
  expect(stdout, stderr).not.toBe('');
  return JSON.parse(stdout);
}

const left = ({ unassigned }) => unassigned.map(({ id }) => id);
const calls = ({ routes }) =>
  routes.map(({ steps }) =>
    steps.map(({ kind, id, start }) => `${kind} ${id} ${start.toFixed(3)}`),
  );

test.for([
  ['stuck-goods.csv', ['--late', 'Leeds=40'], ['B', 'C']],
  ['stuck-goods-cancelled.csv', [], ['C']],
] as const)(
  'goods that are not delivered stay aboard: %s',
  async ([file, flags, unserved], { box }) => {
    const plan = await replan(
      box,
      file,
      '--initial',
      'stuck-goods.routes.csv',
      '--now',
      '7:15',
      ...flags,
    );
    expect(left(plan)).toEqual(unserved);
    expect(plan.routes[0].steps.map(({ load }) => load[0])).toEqual([1000, 900, 900]);
    expect(plan.record).toMatchObject([{ vehicle: 'Leeds', load: [900], stuck: ['B', 'C'] }]);
    expect(plan.unassigned.at(-1).message).toMatch(/Leeds #1.*would carry 1700/);
  },
);

test('a broken vehicle stays out of service until the planner says otherwise', async ({ box }) => {
  const first = await replan(
    box,
    'breakdown.csv',
    '--initial',
    'breakdown.routes.csv',
    '--now',
    '8:05',
    '--out-of-service',
    'Leeds',
    '--out',
    'a.csv',
  );
  const later = ['breakdown-then-rush.csv', '--initial', 'a.csv', '--now', '8:30'];
  const second = await replan(box, ...later);
  expect(left(second)).toEqual(['RUSH']);
  expect(calls(second)).toEqual(calls(first));
  const mended = await replan(box, ...later, '--back-in-service', 'Leeds');
  expect(mended.routes[0].stops.map(({ id }) => id)).toEqual(['A', 'RUSH']);
});

test('re-plans without news change nothing', async ({ box }) => {
  const day = 'delay-then-nothing.json';
  await replan(box, day, '--out', '0.csv');
  const late = await replan(
    box,
    day,
    '--initial',
    '0.csv',
    '--now',
    '1:15',
    '--late',
    'van=40',
    '--out',
    '1.csv',
  );
  expect(late.status).toBe('complete');
  expect(
    calls(await replan(box, day, '--initial', '1.csv', '--now', '2:05', '--out', '2.csv')),
  ).toEqual(calls(late));
  expect(calls(await replan(box, day, '--initial', '2.csv', '--now', '2:50'))).toEqual(calls(late));
});

test('a delivery that is aboard may be a little late', async ({ box }) => {
  const flags = ['--now', '7:10', '--late', 'Leeds=10', '--late-cost', '1', '--max-late', '15'];
  expect(
    left(await replan(box, 'a-minute-late.csv', '--initial', 'a-minute-late.routes.csv', ...flags)),
  ).toEqual([]);
});

test('a breakdown costs no other vehicle an order that it has aboard', async ({ box }) => {
  const files = Object.entries({
    depots: 'depots.csv',
    vehicles: 'fleet.csv',
    columns: 'columns.yaml',
    initial: 'routes.csv',
  });
  const flags = files.flatMap(([flag, file]) => [`--${flag}`, `wholesaler/${file}`]);
  const plan = await replan(
    box,
    'wholesaler/monday.csv',
    ...flags,
    '--now',
    '9:00',
    '--out-of-service',
    'YX72 ACZ',
  );
  expect(left(plan)).not.toContain('SO50129');
  for (const { message } of plan.unassigned) expect(message).toContain('YX72 ACZ');
});
