import { join } from 'node:path';
import { expect } from 'vitest';
import { cellsOf, factOf, MARKUP, overflowOf, PHONE, PLAYGROUND, save, test } from './fixture.ts';
import { button, drop, openColumns, rolesOf, settled, solveFor } from './playground.ts';

const ORDERS = `F1;F2;F3;F4;${MARKUP}\nA-1;3;4;600;Bar Sol\nA-2;3;4;600;${MARKUP}\n`;
const DEPOTS = 'id,x,y,vehicles,capacity_weight (t)\nd,0,0,2,1\n';

test('meanings are chosen from lists, and saved for the command and the next day', async ({
  box,
  open,
}) => {
  const { page } = await open(PLAYGROUND, PHONE);
  await drop(page, { 'orders.csv': ORDERS, 'depots.csv': DEPOTS });
  const refusal = await page.getByRole('alert').innerText();
  expect(refusal).toContain('under "Rows and columns"');
  expect(refusal).not.toMatch(/--|polydepot|option/);
  expect((await cellsOf(page, 'Columns of stops')).map((row) => [row[0], row[2]]).at(-1)).toEqual([
    MARKUP,
    `Bar Sol${MARKUP}`,
  ]);
  // F1 takes the id from F4, and gets it back once F2 has only passed by.
  for (const [header, meaning] of [
    ['F4', 'id'],
    ['F1', 'id'],
    ['F2', 'id'],
    ['F2', 'x'],
    ['F3', 'y'],
    ['F4', 'demand_weight'],
  ]) {
    await page.getByLabel(`Meaning of ${header} in stops`).selectOption(meaning);
    await settled(page);
  }
  const unit = page.getByLabel('Unit of F4 in stops');
  for (const text of ['furlongs', 'kg']) {
    await unit.fill(text);
    await unit.press('Enter');
    await settled(page);
  }
  await solveFor(page, 20);
  // 1,200 kg do not fit one van of a tonne.
  expect([await factOf(page, 'Cost'), await overflowOf(page)]).toEqual([20, 0]);
  expect(await page.locator('.routes thead').textContent()).toContain('Load (t)');
  await page.getByText('orders.csv --depots depots.csv --columns columns.yaml').waitFor();

  await openColumns(page);
  await save(button(page, 'Save the mapping'), join(box.folder, 'columns.yaml'));
  await save(button(page, 'Routes (XLSX)'), join(box.folder, 'routes.xlsx'));
  box.write('orders.csv', ORDERS);
  box.write('depots.csv', DEPOTS);
  const flags = ['--depots', 'depots.csv', '--columns', 'columns.yaml'];
  expect((await box.solve('orders.csv', ...flags, '--iterations', '20')).cost).toBe(20);
  expect(await box.run('check', 'orders.csv', 'routes.xlsx', ...flags)).toMatchObject({ code: 0 });

  await page.reload();
  await drop(page, { 'mine.yaml': box.read('columns.yaml') });
  await drop(page, { 'next.csv': ORDERS.replaceAll('600', '400'), 'depots.csv': DEPOTS });
  expect(await rolesOf(page)).toEqual({
    'mine.yaml': 'Columns',
    'next.csv': 'Stops',
    'depots.csv': 'Depots',
  });
  await solveFor(page, 20);
  expect(await factOf(page, 'Cost')).toBe(10);
  await drop(page, { 'mine.yaml': 'stops: [' });
  expect(await page.getByRole('alert').innerText()).toMatch(/^mine\.yaml: .*line 1/);
});

const WEIGHED =
  'id,type,x,y,vehicles,capacity (kg),F\nd,depot,0,0,2,1000,\na,stop,3,4,,,0.6\nb,stop,3,4,,,0.6\n';

test('a list has plain names in groups, and takes typing while the files are read', async ({
  open,
}) => {
  const { page } = await open(PLAYGROUND);
  await drop(page, { 'day.csv': WEIGHED });
  await openColumns(page);
  const list = (await page.getByLabel('Meaning of F in stops').elementHandle())!;
  const options = await list.evaluate((select: HTMLSelectElement) =>
    [...select.options].map(({ text, parentElement }) => [
      parentElement!.getAttribute('label'),
      text,
    ]),
  );
  expect(options).toContainEqual(['Loads', 'Weight to deliver']);
  expect(options.slice(2).filter(([group, text]) => !group || text!.includes('_'))).toEqual([]);
  await list.focus();
  // Each of these letters reaches another meaning.
  for (const key of 'set') {
    await page.keyboard.press(key);
    await settled(page);
  }
  expect(await list.evaluate((select) => select === document.activeElement)).toBe(true);
  expect(await list.inputValue()).toBe('setup');
});

test('the click that ends the typing of a unit is not lost', async ({ open }) => {
  const { page } = await open(PLAYGROUND);
  await drop(page, { 'day.csv': WEIGHED.replace(',F', ',demand') });
  await page.getByLabel('Time (s)').fill('0.1');
  await openColumns(page);
  await page.getByLabel('Unit of demand in stops').fill('t');
  await button(page, 'Solve').click({ delay: 300 });
  await page.getByText(/^Finished/).waitFor();
  expect(await factOf(page, 'Routes')).toBe(2);
});
