import { join } from 'node:path';
import { expect } from 'vitest';
import { DAY } from './day.ts';
import { cellsOf, editReport, factOf, OUT, pixelsOf, test } from './fixture.ts';

const FIRST_COLOUR = [0x0b, 0x6b, 0xb5];
const ALERT = [0xb3, 0x20, 0x2c];

test('a whole working day is listed step by step', async ({ box, open }) => {
  box.write('day.json', DAY);
  await box.solve('day.json', ...OUT);
  const { page } = await open(join(box.folder, 'plan.html'));
  await page.getByText('Complete plan: every stop is served, or an alternative').waitFor();
  expect(await pixelsOf(page, ALERT)).toBe(0);
  expect((await cellsOf(page, 'Routes'))[0].slice(0, 4)).toEqual([
    'van #1from its first stop',
    '5 / 6',
    '2 / 3',
    '11 / 12',
  ]);
  expect((await cellsOf(page, 'Depots')).map((row) => [row[0], row[3]])).toEqual([
    ['1', '10'],
    ['hub', '9'],
  ]);
  await page.getByRole('button', { name: 'van #1' }).first().click();
  const rows = await cellsOf(page, 'Stops of van #1');
  expect(rows.map((row) => [...row.slice(0, 2), ...row.slice(5)])).toEqual([
    ['Start', ' Load 10 kg for the next stop.', '', '', '', '10'],
    ['1', 'a', '08:00–08:10', '10', '3', '3'],
    ['2', 'collectcollect for deliver', '08:20–08:40', '', '2', '5'],
    [
      'Reload',
      'hub Unload 3 kg. Keep 2 kg aboard. Load 9 kg for the next stop.for trip 2',
      '',
      '',
      '',
      '11',
    ],
    ['3', 'b', '10:00–10:2018:20–20:00', '9', '', '2'],
    ['Break', ' At deliver, on arriving.', '12:00–12:30', '', '', '2'],
    ['4', 'deliverfrom collect', '13:20–13:40', '2', '', '0'],
    ['5', 'lockerchosen for parcel', '13:50–15:00', '', '', '0'],
    ['End', '1', '', '', '', '0'],
  ]);
  const timeline = page.getByRole('region', { name: 'Timeline' });
  for (const name of ['Reload hub: 08:46 to 09:01', 'Break 1: 12:00 to 12:30, window 12:00–12:30'])
    expect(await timeline.getByRole('img', { name }).count()).toBe(1);
});

test("plugins' steps, amounts and days are shown, and roads are followed", async ({
  box,
  open,
}) => {
  box.write('one.json', {
    depots: [
      { id: 'd', lat: 43, lon: -5 },
      { id: 'plug', lat: 43, lon: -4.95 },
    ],
    vehicles: [{ id: 'v', depot: 'd', capacity: 10 }],
    stops: [{ id: 'a', lat: 43, lon: -4.9, demand: 10, location: 'a' }],
  });
  await box.solve('one.json', ...OUT);
  const path = join(box.folder, 'plan.html');
  editReport(path, (report) => {
    const [route] = report.plan.routes;
    const [start, stop, end] = route.steps!;
    const charge = { ...start, kind: 'charge', id: 'plug', extensions: { battery: 77.777 } };
    const rest = { ...stop, kind: 'rest', id: null };
    report.plan.routes = [4, 6].map((amount, at) => {
      const steps = [start, charge, { ...stop, amount }, rest, end];
      return { ...route, steps, extensions: { day: at + 1 } };
    });
    Object.assign(report, { types: [0, 0] });
  });
  const { page } = await open(path);
  expect([await factOf(page, 'Stops served'), await factOf(page, 'Routes')]).toEqual([1, 2]);
  expect((await cellsOf(page, 'Depots'))[0].slice(0, 4)).toEqual(['d', '1 / 1', '2', '10']);
  const straight = await pixelsOf(page, FIRST_COLOUR);
  await page.getByRole('searchbox').fill('a');
  expect((await page.getByRole('listbox').getByRole('option').allInnerTexts()).slice(0, 2)).toEqual(
    ['a is stop 1 of v (day 1) #1.', 'a is stop 1 of v (day 2) #1.'],
  );
  await page.keyboard.press('ArrowDown');
  const rows = (await cellsOf(page, 'Stops of v (day 2) #1')).slice(1, -1);
  expect(rows.map((row) => [row[0], row[1], row.at(-2)])).toEqual([
    ['Charge', 'plugbattery: 77.78', ''],
    ['1', 'apart of 10', '6'],
    ['Rest', ' At a, before driving on.', ''],
  ]);

  editReport(path, ({ plan }) => {
    plan.routes[0].geometry = Array.from({ length: 21 }, (_, at) => [
      -5 + at / 200,
      43 + (at % 2) / 50,
    ]);
  });
  await page.reload();
  expect(await pixelsOf(page, FIRST_COLOUR)).toBeGreaterThan(2 * straight);
});

test('no matrix of a profile is copied into the report', async ({ box }) => {
  const ids = ['d', 'a'];
  const bike = {
    ids,
    distance: [
      [0, 5],
      [7, 0],
    ],
  };
  box.write('bike.json', {
    depots: [{ id: 'd', x: 0, y: 0 }],
    vehicles: [{ id: 'v', depot: 'd', profile: 'bike' }],
    stops: [{ id: 'a', x: 1, y: 1 }],
    profiles: { bike },
  });
  expect((await box.solve('bike.json', ...OUT)).cost).toBe(12);
  expect(box.read('plan.html')).not.toContain(JSON.stringify(bike.distance));
});

test('a late visit is shown as such, and as no fault', async ({ box, open }) => {
  box.write('late.json', {
    depots: [
      { id: 'near', x: 0, y: 0, fixedCost: 5 },
      { id: 'far', x: 90, y: 0, fixedCost: 5 },
    ],
    vehicles: [
      { id: 'van', depot: 'near' },
      { id: 'truck', depot: 'far' },
    ],
    stops: [{ id: 'a', x: 10, y: 0, window: [0, 3] }],
    units: { time: 'min' },
  });
  const { stdout } = await box.run(
    'solve',
    'late.json',
    '--late-cost',
    '2',
    '--max-late',
    '9',
    '--iterations',
    '5',
    ...OUT,
  );
  expect(stdout).toContain('Opens 1 of 2 depots: near.\n1 visit late: a by 7 min.');
  const { page } = await open(join(box.folder, 'plan.html'));
  await page.getByText('Complete plan: every stop is served').waitFor();
  expect(await pixelsOf(page, ALERT)).toBe(0);
  expect(await factOf(page, 'Late visits')).toBe(1);
  await page.getByRole('button', { name: 'van #1' }).first().click();
  expect((await cellsOf(page, 'Stops of van #1'))[1].join()).toMatch(/7\smin/);
});
