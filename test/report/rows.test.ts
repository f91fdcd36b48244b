import { join } from 'node:path';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { rowsOf, xlsx } from '../formats/spreadsheets.ts';
import { factOf, overflowOf, PHONE, PLAYGROUND, save, test } from './fixture.ts';
import { answer, button, drop, openColumns, settled, solveFor } from './playground.ts';

const DEPOTS = { 'depots.csv': 'id,x,y,vehicles,shift_start\nd,0,0,1,07:00\n' };

async function costOf(page: Page) {
  await solveFor(page, 5);
  return factOf(page, 'Cost');
}

async function choose(page: Page, label: string, option: string) {
  await page.getByRole('combobox', { name: label }).selectOption(option);
  await settled(page);
}

/** It must not speak of the command or the library. */
async function refusalOf(page: Page) {
  const text = await page.getByRole('alert').innerText();
  expect(text).not.toMatch(/--|polydepot|option|mapping|null/);
  return text;
}

test('the header row is chosen from the first rows', async ({ open }) => {
  const { page } = await open(PLAYGROUND, PHONE);
  // The legend has more known titles than the header.
  const orders = 'id,x,y,service\nRef,East,North\na,3,4\nb,6,8\n';
  await drop(page, { 'orders.csv': orders, ...DEPOTS });
  expect(await page.getByLabel('Header row').inputValue()).toBe('1');
  await choose(page, 'Header row', 'Row 2: Ref, East, North');
  for (const [header, meaning] of Object.entries({ Ref: 'id', East: 'x', North: 'y' }))
    await choose(page, `Meaning of ${header} in stops`, meaning);
  expect(await overflowOf(page)).toBe(0);
  expect(await costOf(page)).toBe(20);
  await page.getByText('--header-row 2').waitFor();

  // A row that cannot be a header leaves the way back open.
  await openColumns(page);
  await choose(page, 'Header row', '3');
  expect(await refusalOf(page)).toContain('row 3');
  await choose(page, 'Header row', '2');
  expect(await costOf(page)).toBe(20);
});

test('hidden rows are left out or planned, as the user says', async ({ open }) => {
  const { page } = await open(PLAYGROUND);
  const parts = unzipSync(await xlsx({ Day: rowsOf('id,x,y\na,3,4\nb,6,8') }));
  const sheet = 'xl/worksheets/sheet1.xml';
  const xml = strFromU8(parts[sheet]).replace('<row r="3"', '$& hidden="1"');
  const orders = zipSync({ ...parts, [sheet]: strToU8(xml) });
  await drop(page, { 'orders.xlsx': orders, ...DEPOTS });
  expect(await refusalOf(page)).toMatch(/row 3.*"Hidden rows"/);
  await choose(page, 'Hidden rows', 'Leave them out');
  expect(await costOf(page)).toBe(10);
  await openColumns(page);
  await choose(page, 'Hidden rows', 'Plan them too');
  expect(await costOf(page)).toBe(20);
});

test('orders take their coordinates from a table of places', async ({ open }) => {
  const { page } = await open(PLAYGROUND);
  await drop(page, { 'orders.csv': 'Order No,Account\n1,K7\n', ...DEPOTS });
  await drop(page, { 'customers.csv': 'Account,x,y\nK6,30,40\nK7,3,4\n' });
  await answer(page, 'customers.csv', 'Places');
  expect(await costOf(page)).toBe(10);
});

test("rows are chosen by a column's values, for that file alone", async ({ open }) => {
  const { page } = await open(PLAYGROUND);
  const week = [
    'Order No,Delivery Date,Status,x,y',
    'a,25/01/2027,Confirmed,1,0',
    'b,28/01/2027,Confirmed,2,0',
    'c,25/01/2027,Cancelled,3,0',
  ].join('\n');
  await drop(page, { 'week.csv': week, ...DEPOTS });
  expect(await refusalOf(page)).toMatch(/Delivery Date[^]*Status/);
  await button(page, 'Only 25/01/2027').click();
  await settled(page);
  expect(await refusalOf(page)).not.toContain('Delivery Date');
  await choose(page, 'Choose rows by', 'Status');
  await page.getByLabel('Cancelled (1)').uncheck();
  expect(await costOf(page)).toBe(2);
  await page.getByText("--where 'Status!=Cancelled'").waitFor();
  await drop(page, { 'week.csv': week });
  expect(await refusalOf(page)).toContain('Delivery Date');
});

test('deciding one column does not wave the others through', async ({ box, open }) => {
  const { page } = await open(PLAYGROUND);
  const orders = 'id,x,y,Notes,Slot A,Slot B\nnear,30,0,-,08:00,09:00\nfar,200,0,-,08:00,09:00\n';
  await drop(page, { 'orders.csv': orders, ...DEPOTS });
  await choose(page, 'Meaning of Notes in stops', 'Ignore: it limits nothing');
  expect(await refusalOf(page)).toMatch(/Slot A[^]*Slot B/);
  await choose(page, 'Meaning of Slot A in stops', 'Opens at');
  expect(await refusalOf(page)).toContain('Slot B');

  await save(button(page, 'Save the mapping'), join(box.folder, 'columns.yaml'));
  box.write('orders.csv', orders);
  box.write('depots.csv', DEPOTS['depots.csv']);
  const run = await box.run(
    'solve',
    'orders.csv',
    '--depots',
    'depots.csv',
    '--columns',
    'columns.yaml',
  );
  expect(run).toMatchObject({ code: 2, stderr: expect.stringContaining('Slot B') });

  // Nor is a column waved through by losing its meaning to another.
  await choose(page, 'Meaning of Slot B in stops', 'Opens at');
  expect(await refusalOf(page)).toContain('Slot A');
  await choose(page, 'Meaning of Slot B in stops', 'Closes at');
  expect(await costOf(page)).toBe(60);
  await openColumns(page);
  await choose(page, 'Meaning of Slot B in stops', 'Ignore: it limits nothing');
  expect(await costOf(page)).toBe(400);
});

test('times on two days are mended by choosing one day', async ({ open }) => {
  const { page } = await open(PLAYGROUND);
  const orders = 'id,x,y,close\na,3,4,2027-01-25 12:00\nb,6,8,2027-01-28 12:00\n';
  await drop(page, { 'orders.csv': orders, ...DEPOTS });
  expect(await refusalOf(page)).toContain('"Choose rows by"');
  await choose(page, 'Choose rows by', 'close');
  await button(page, 'Only 2027-01-28').click();
  expect(await costOf(page)).toBe(20);
});
