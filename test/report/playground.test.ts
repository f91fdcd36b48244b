import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { BAKERY, ROOT } from '../cli/sandbox.ts';
import { rowsOf, xlsx } from '../formats/spreadsheets.ts';
import {
  factOf,
  MARKUP,
  overflowOf,
  PHONE,
  pictureOf,
  save,
  SPAIN,
  stopsOf,
  test,
} from './fixture.ts';

const PLAYGROUND = join(ROOT, 'dist/playground/index.html');

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

async function drop(page: Page, files: Record<string, string | Uint8Array>) {
  await page.getByText('Ready.').waitFor();
  const entries = Object.entries(files).map(
    ([name, data]) => [name, [...Buffer.from(data)]] as const,
  );
  const dataTransfer = await page.evaluateHandle((given) => {
    const transfer = new DataTransfer();
    for (const [name, bytes] of given) transfer.items.add(new File([new Uint8Array(bytes)], name));
    return transfer;
  }, entries);
  await page.dispatchEvent('body', 'drop', { dataTransfer });
}

async function solveFor(page: Page, iterations: number) {
  await page.getByLabel('Time (s)').fill('');
  await page.getByLabel('Iterations').fill(String(iterations));
  await button(page, 'Solve').click();
  await page.getByText(/^Finished/).waitFor();
}

test('a dropped file is solved, stopped and saved as a plan that check accepts', async ({
  box,
  open,
}) => {
  box.write('mine.json', readFileSync(BAKERY, 'utf8').replace('corner-cafe', MARKUP));
  const { page } = await open(PLAYGROUND);
  await drop(page, { 'mine.json': box.read('mine.json') });
  await page.getByRole('heading', { name: 'mine.json' }).waitFor();
  const bare = await pictureOf(page);
  await page.getByLabel('Time (s)').fill('600');
  await button(page, 'Solve').click();
  await page.locator('dt:text-is("Iterations") + dd', { hasText: /\d,\d{3}/ }).waitFor();
  expect(await pictureOf(page)).not.toBe(bare);
  await button(page, 'Stop').click();
  await page.getByText(/^Stopped after/).waitFor();

  await save(button(page, 'Plan (JSON)'), join(box.folder, 'plan.json'));
  await save(button(page, 'Routes (CSV)'), join(box.folder, 'routes.csv'));
  await save(button(page, 'Report (HTML)'), join(box.folder, 'plan.html'));
  const plan = JSON.parse(box.read('plan.json'));
  expect(plan).toMatchObject({ status: 'complete', run: { stopped: 'aborted' } });
  expect(await box.run('check', 'mine.json', 'plan.json')).toMatchObject({ code: 0 });
  expect(box.read('routes.csv')).toContain(MARKUP);
  for (const view of [page, (await open(join(box.folder, 'plan.html'))).page]) {
    expect(await factOf(view, 'Cost')).toBeCloseTo(plan.cost, 1);
    await view.getByRole('searchbox').fill(MARKUP);
    expect(await view.locator('.stops').innerText()).toContain(MARKUP);
  }
});

test('the saved configuration gives the same routes on the command line', async ({ box, open }) => {
  const { page } = await open(PLAYGROUND, PHONE);
  await page.getByText('Ready.').waitFor();
  await page.getByText('Operators').click();
  await page.getByLabel('two-opt').uncheck();
  await page.getByLabel('or-opt').check();
  await page.getByLabel('Seed').fill('5');
  await solveFor(page, 300);
  expect(await overflowOf(page)).toBe(0);
  await save(button(page, 'Plan (JSON)'), join(box.folder, 'plan.json'));
  await save(button(page, 'Configuration'), join(box.folder, 'config.json'));
  const plan = await box.solve(SPAIN, '--config', 'config.json');
  expect(stopsOf(JSON.parse(box.read('plan.json')))).toEqual(stopsOf(plan));
  const names = plan.run.operators.map(({ name }) => name);
  expect([plan.run.seed, names.includes('or-opt'), names.includes('two-opt')]).toEqual([
    5,
    true,
    false,
  ]);
});

test("a bad file gets the command line's message, and a good one clears it", async ({
  box,
  open,
}) => {
  const [bad, good] = ['b', 'c'].map(
    (id) => `id,type,x,y,vehicles\na,depot,0,0,1\nb,stop,1,1,\n${id},stop,2,2,\n`,
  );
  box.write('stops.csv', bad);
  const { code, stderr } = await box.run('solve', 'stops.csv');
  const { page } = await open(PLAYGROUND);
  await drop(page, { 'stops.csv': bad });
  expect([code, await page.getByRole('alert').innerText()]).toEqual([2, stderr.trim()]);
  expect(await button(page, 'Solve').isDisabled()).toBe(true);
  const file = { name: 'stops.csv', mimeType: 'text/csv', buffer: Buffer.from(good) };
  await page.getByLabel('Choose files').setInputFiles(file);
  await page.getByText('Read 2 stops').waitFor();
  expect(await page.getByRole('alert').count()).toBe(0);
});

test('a workbook of stops and a table of depots are read together', async ({ open }) => {
  const { page } = await open(PLAYGROUND);
  const stops = await xlsx({ stops: rowsOf('id,x,y\na,3,4') });
  await drop(page, { 'depots.csv': 'id,x,y,vehicles\nd,0,0,1\n', 'orders.xlsx': stops });
  await page.getByRole('heading', { name: 'orders.xlsx' }).waitFor();
  await page.getByLabel('Preset').selectOption('ivnds');
  await solveFor(page, 5);
  expect(await factOf(page, 'Cost')).toBe(10);
});
