// What the CSV and the workbook tell a driver, and that they still read back.
import { readPlan, readProblem, writePlan } from '@polydepot/formats';
import { strFromU8, unzipSync } from 'fflate';
import { solve } from 'polydepot';
import { expect, it } from 'vitest';
import { rowsOf } from './spreadsheets.ts';

const at = (id: string, lon: number, more: object) => ({ id, lat: 0, lon, ...more });
const van = (id: string, driver: string, shift: number[]) => ({
  ...{ id, depot: 'd', capacity: 1000, shift },
  attributes: { 'Driver name': driver },
});
const NIGHT = {
  depots: [at('d', 0, {})],
  vehicles: [
    van('night', 'Driver Ñ', [1420, 3000]),
    van('x', 'twice', [0, 1]),
    van('y', 'twice', [0, 1]),
  ],
  stops: [
    at('a', 0.1, {
      demand: 100.1,
      window: [1430, 1440],
      attributes: { Account: 7, Street: 'Low Road', Customer: 'Inn' },
    }),
    at('b', 0.2, { demand: 700.7, window: [1500, 1510] }),
    at('c', 0.3, { demand: 0.3, window: [2900, 2910] }),
  ],
};
const file = await readProblem(JSON.stringify(NIGHT));
const solved = await solve(file.problem, { iterations: 5 });
const overruled = ['It is late at "b".', 'It carries too much.'];
const plan = { ...solved, routes: [{ ...solved.routes[0], overruled }] };

it('puts broken limits, the driver and the door first, and gives later days by the clock', async () => {
  const [header, ...rows] = rowsOf(await writePlan(plan, file, 'csv'));
  const column = (title: string) => rows.map((row) => row[header.indexOf(title)]);
  expect(header.slice(4, 9)).toEqual(['overruled', 'Driver name', 'Customer', 'Street', 'arrival']);
  expect(column('overruled')).toEqual([overruled.join(' '), '', '', '', '']);
  expect(column('start').slice(2, 4)).toEqual(['01:00 +1 day', '00:20 +2 days']);
  expect(column('load')).toEqual(['801.1', '701', '0.3', '0', '']);
});

it("heads a workbook's sheet with the driver and the broken limits, and links each place", async () => {
  const parts = unzipSync(await writePlan(plan, file, 'xlsx'));
  const text = (name: string) => strFromU8(parts[`xl/${name}`]);
  expect(text('sharedStrings.xml')).toMatch(/Driver: Driver Ñ[^]*Breaks limits: It is late/);
  expect(text('worksheets/sheet2.xml').match(/(?<=<hyperlink ref="[A-Z]+)\d+/g)).toEqual([
    '5',
    '6',
    '7',
    '8',
    '9',
  ]);
  expect(text('worksheets/_rels/sheet2.xml.rels')).toContain(
    'api=1&amp;destination=0%2C0.3" TargetMode="External"',
  );
});

it.for(['csv', 'xlsx'] as const)('reads such a sheet back from %s', async (format) => {
  const { routes } = await readPlan(await writePlan(plan, file, format), file);
  expect(routes).toMatchObject([{ vehicle: 'night', stops: ['a', 'b', 'c'] }]);
  expect([routes[0].times!.starts.get('b'), routes[0].times!.starts.get('c')]).toEqual([
    1500, 2900,
  ]);
});

it("takes a driver's name for a vehicle, unless two have it", async () => {
  const replan = (options: object) =>
    solve(file.problem, { initial: solved, iterations: 0, ...options });
  const { record } = await replan({ now: 1450, late: { 'driver n': 5 } });
  expect(record).toMatchObject([{ vehicle: 'night', delay: 5 }]);
  expect((await replan({ lock: ['Driver Ñ'] })).run.changes).toEqual([]);
  await expect(replan({ lock: ['twice'] })).rejects.toThrow('"twice" is the driver of "x", "y"');
  await expect(replan({ lock: ['twise'] })).rejects.toThrow(/no vehicle or driver "twise".*twice/);
});
