import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { rowsOf, xlsx } from '../formats/spreadsheets.ts';
import { factOf, PLAYGROUND, test } from './fixture.ts';
import { answer, button, drop, rolesOf, solveFor } from './playground.ts';

const ORDERS = 'id,x,y,service\na,3,4,1\n';
const POINT = 'id,x,y\nd,0,0\n';
const WHOLE = 'id,type,x,y,vehicles\ne,depot,3,0,1\na,stop,3,4,\n';

test('a role follows from the content, whatever the name', async ({ open }) => {
  const { page } = await open(PLAYGROUND);
  await drop(page, {
    '1.csv': ';d;a\nd;0;50\na;50;0\n',
    '2.csv': 'plate,depot,capacity\nvan,d,5\n',
    '3.txt': 'stops:\n  Zahl: demand\n',
    '4.csv': 'Depot name,x,y\nd,0,0\n',
    '5.xlsx': await xlsx({ Sheet1: rowsOf('id,x,y,Zahl\na,3,4,1') }),
  });
  expect(Object.values(await rolesOf(page))).toEqual([
    'Matrix',
    'Vehicles',
    'Columns',
    'Depots',
    'Stops',
  ]);
  await solveFor(page, 5);
  expect(await factOf(page, 'Cost')).toBe(100);
  await drop(page, { '6.json': '{ "ids": ["d", "a"], "distance": [[0, 7], [7, 0]] }' });
  await solveFor(page, 5);
  expect(await factOf(page, 'Cost')).toBe(14);
});

test('a file in doubt is asked about, and does not displace the stops', async ({ open }) => {
  const { page } = await open(PLAYGROUND);
  await drop(page, { 'monday.csv': ORDERS });
  await drop(page, { 'hubs.csv': POINT });
  expect(await rolesOf(page)).toEqual({ 'monday.csv': 'Stops', 'hubs.csv': 'Depots' });
  // The first says nothing, the second's name and content disagree, and the third cannot be read.
  await drop(page, { 'sites.csv': 'id,x,y\nd,3,0\n', 'depots.csv': ORDERS, 'notes.json': '{' });
  await solveFor(page, 5);
  expect(await factOf(page, 'Cost')).toBe(10);
  await answer(page, 'depots.csv', 'Not used');
  await answer(page, 'notes.json', 'Not used');
  await answer(page, 'sites.csv', 'Depots');
  expect(await page.getByText(/^What does/).count()).toBe(0);
  await solveFor(page, 5);
  expect(await factOf(page, 'Cost')).toBe(8);
});

test('depots that were taken for stops are asked about when the stops come', async ({ open }) => {
  const { page } = await open(PLAYGROUND);
  await drop(page, { 'sites.csv': POINT });
  await drop(page, { 'monday.csv': ORDERS });
  await answer(page, 'sites.csv', 'Depots');
  await solveFor(page, 5);
  expect(await factOf(page, 'Cost')).toBe(10);
});

test('a plan or a configuration leaves the stops and their plan on show', async ({ box, open }) => {
  box.write('day.csv', WHOLE);
  const plans = ['orders.json', 'stops.csv', 'b.xlsx', 'c.html'];
  await box.run(
    'solve',
    'day.csv',
    '--iterations',
    '5',
    ...plans.flatMap((name) => ['--out', name]),
  );
  box.write('d.sol', 'Route #1: 1\nCost 8\n');
  box.write('e.res', '8.00\n1 1 8.00 0 0 1 0\n');
  plans.push('d.sol', 'e.res');
  box.write('mine.yaml', (await box.run('config')).stdout);
  box.write('polydepot.config.json', '{ "preset": "tabu", "seed": 3 }');
  const { page } = await open(PLAYGROUND);
  await drop(page, { 'day.csv': WHOLE });
  await solveFor(page, 5);
  for (const name of [...plans, 'mine.yaml', 'polydepot.config.json']) {
    // The report's opening is enough, and quicker to hand over.
    await drop(page, { [name]: readFileSync(join(box.folder, name)).subarray(0, 20_000) });
    const kind = plans.includes(name) ? 'plan' : 'configuration';
    expect(await page.locator('.notice').allInnerTexts()).toContainEqual(
      expect.stringContaining(`${name} is a ${kind}`),
    );
    expect(await rolesOf(page)).toMatchObject({ 'day.csv': 'Stops', [name]: 'Not used' });
    expect(await page.getByText('Complete plan').count()).toBe(1);
  }
  expect(await button(page, 'Solve').isEnabled()).toBe(true);
});

test('a mended file with its own depots sets the earlier depots aside', async ({ open }) => {
  const { page } = await open(PLAYGROUND);
  await drop(page, { 'day.csv': ORDERS, 'depots.csv': 'id,x,y,vehicles\nd,3,3,1\n' });
  // Also while it has a fault of another kind.
  await drop(page, { 'day.csv': `${WHOLE}a,stop,1,1,\n` });
  await page.getByText(/^No longer used.*own depots: depots\.csv/).waitFor();
  await drop(page, { 'day.csv': WHOLE });
  expect(await rolesOf(page)).toEqual({ 'day.csv': 'Stops', 'depots.csv': 'Not used' });
  await solveFor(page, 5);
  expect(await factOf(page, 'Cost')).toBe(8);
});
