import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { factOf, PLAYGROUND, save, SPAIN, test } from './fixture.ts';
import { answer, button, drop, rolesOf, settled, solveFor } from './playground.ts';

const STOPS = 'id,x,y\na,3,4\n';
const depotAt = (x: number) => `id,x,y,vehicles\nd,${x},0,1\n`;

async function costOf(page: Page) {
  await solveFor(page, 5);
  return factOf(page, 'Cost');
}

async function searchOn(page: Page) {
  await page.getByLabel('Time (s)').fill('600');
  await button(page, 'Solve').click();
  await page.locator('dt:text-is("Iterations") + dd', { hasText: /[1-9]/ }).waitFor();
}

test('files combine in any order, and are replaced by role', async ({ open }) => {
  const { page } = await open(PLAYGROUND);
  await drop(page, { 'almacén.csv': depotAt(0) });
  expect(await button(page, 'Solve').isDisabled()).toBe(true);
  await drop(page, { 'monday.csv': STOPS });
  expect(await costOf(page)).toBe(10);
  await drop(page, { 'depots.csv': depotAt(3) });
  expect(await costOf(page)).toBe(8);

  await drop(page, { 'matrix.csv': ',d,a\nd,0,50\na,50,0\n' });
  await drop(page, { 'monday.csv': STOPS });
  expect(await costOf(page)).toBe(100);
  await drop(page, { 'tuesday.csv': 'id,x,y\na,3,1\n' });
  await answer(page, 'tuesday.csv', 'Stops');
  await page.getByText(/^No longer used.*matrix\.csv/).waitFor();
  expect(await rolesOf(page)).toEqual({
    'monday.csv': 'Not used',
    'tuesday.csv': 'Stops',
    'depots.csv': 'Depots',
    'matrix.csv': 'Not used',
  });
  expect(await costOf(page)).toBe(2);
  await page.getByLabel('Role of matrix.csv').selectOption('Matrix');
  expect(await costOf(page)).toBe(100);

  await drop(page, { 'multi-depot.csv': 'id,type,x,y,vehicles\nd,depot,0,0,1\na,stop,0,7,\n' });
  expect(await costOf(page)).toBe(14);
  await drop(page, { 'one.csv': STOPS, 'other.csv': STOPS });
  expect(await page.getByRole('group', { name: /^What does/ }).count()).toBe(2);
  expect(await costOf(page)).toBe(14);
});

test('a plan outlives a double click, a bad seed and a bad file', async ({ box, open }) => {
  const { page } = await open(PLAYGROUND);
  await searchOn(page);
  await button(page, 'Stop').click();
  await page.getByText(/^Stopped after/).waitFor();
  await page.mouse.down({ clickCount: 2 });
  await page.mouse.up({ clickCount: 2 });
  await page.keyboard.press('Enter');
  expect(await button(page, 'Stop').isDisabled()).toBe(true);
  const cost = await factOf(page, 'Cost');

  await page.getByLabel('Seed').fill('1.5');
  await button(page, 'Solve').click();
  expect(await page.getByRole('alert').innerText()).toMatch(/seed/i);
  await page.getByText('Complete plan:').waitFor();
  expect(await factOf(page, 'Cost')).toBe(cost);

  await drop(page, { 'broken.json': '{' });
  await page.getByText('Download the earlier plan, for northern-spain.csv').waitFor();
  await save(button(page, 'Plan (JSON)'), join(box.folder, 'plan.json'));
  expect(JSON.parse(box.read('plan.json')).cost).toBeCloseTo(cost, 1);
});

test('a file that is dropped in mid-run is read, and the run keeps its name', async ({
  box,
  open,
}) => {
  const { page } = await open(PLAYGROUND);
  await searchOn(page);
  await drop(page, { 'stops.csv': STOPS, 'depots.csv': depotAt(0) });
  await page.getByRole('heading', { name: 'stops.csv' }).waitFor();
  expect(await page.getByText('Complete plan').count()).toBe(0);
  await page.getByText('Download the earlier plan, for northern-spain.csv').waitFor();
  await save(button(page, 'Plan (JSON)'), join(box.folder, 'plan.json'));
  expect(await box.run('check', SPAIN, 'plan.json')).toMatchObject({ code: 0 });
  expect(await costOf(page)).toBe(10);
});

test('what is on the screen is kept and saved, and messages point to it', async ({ box, open }) => {
  const { page } = await open(PLAYGROUND);
  await save(button(page, 'Download northern-spain.csv'), join(box.folder, 'example.csv'));
  expect(box.read('example.csv')).toBe(readFileSync(SPAIN, 'utf8'));
  await solveFor(page, 5);
  await page.getByLabel('Seed').fill('9');
  await save(button(page, 'Download the configuration'), join(box.folder, 'config.json'));
  expect(JSON.parse(box.read('config.json')).seed).toBe(9);

  await page.getByText('Units and rounding').click();
  await page.getByLabel('Speed').fill('25');
  await page.getByLabel('Speed').blur();
  await settled(page);
  await drop(page, { 'stops.csv': 'id,lat,lon\na,43,-5\n' });
  expect(await page.getByLabel('Speed').inputValue()).toBe('25');
  await page.getByText('speed 25 km/h').waitFor();
  const messages = [await page.getByRole('alert').innerText()];
  await drop(page, {
    'depots.csv': 'id,lat,lon,vehicles\nd,43.1,-5,1\n',
    'matrix.csv': ',d,a\nd,0,50\na,50,0\n',
  });
  messages.push(await page.getByRole('alert').innerText());
  expect(messages).toEqual([
    expect.stringContaining('"Add depots"'),
    expect.stringContaining('"Units"'),
  ]);
  expect(messages.join()).not.toContain('--');
});
