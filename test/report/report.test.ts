import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plan } from 'polydepot';
import { expect } from 'vitest';
import { BAKERY, ROOT } from '../cli/sandbox.ts';
import {
  cellsOf,
  editReport,
  factOf,
  MARKUP,
  numberIn,
  OUT,
  overflowOf,
  PHONE,
  pictureOf,
  save,
  SPAIN,
  stopsOf,
  test,
} from './fixture.ts';

const bakery = () => JSON.parse(readFileSync(BAKERY, 'utf8'));
const labelOf = ({ vehicle, number }: Plan['routes'][number]) => `${vehicle} #${number}`;
const minutesOf = (clock: string) => clock.split(':').reduce((sum, part) => 60 * sum + +part, 0);

test("a report has the plan's numbers, and a chosen route its stops", async ({ box, open }) => {
  const plan = await box.solve(SPAIN, ...OUT);
  const { page } = await open(join(box.folder, 'plan.html'));
  expect(await factOf(page, 'Cost')).toBeCloseTo(plan.cost, 1);
  expect(await factOf(page, 'Stops served')).toBe(80);
  const rows = await cellsOf(page, 'Routes');
  expect(rows.map(([name, ...figures]) => [name, ...figures.slice(0, 2).map(numberIn)])).toEqual(
    plan.routes.map((route) => [labelOf(route), route.stops.length, route.load[0]]),
  );
  rows.forEach((row, at) => expect(numberIn(row[4])).toBeCloseTo(plan.routes[at].distance, 0));
  expect((await cellsOf(page, 'Depots')).map(([id, used]) => [id, numberIn(used)])).toEqual(
    ['Gijón', 'León', 'Torrelavega'].map((id) => [
      id,
      plan.routes.filter(({ depot }) => depot === id).length,
    ]),
  );
  expect(
    (await cellsOf(page, 'Operators')).map(([name, calls]) => [name, numberIn(calls)]),
  ).toEqual(plan.run.operators.map(({ name, calls }) => [name, calls]));

  const route = plan.routes[4];
  const before = await pictureOf(page);
  await page.getByRole('button', { name: labelOf(route) }).click();
  expect(await pictureOf(page)).not.toBe(before);
  const calls = (await cellsOf(page, `Stops of ${labelOf(route)}`)).slice(1, -1);
  expect(calls.map(([, name]) => name.replace(/ cold.*|notes: .*/, ''))).toEqual(stopsOf(plan)[4]);
  calls.forEach(([, , arrival], at) =>
    expect(Math.abs(minutesOf(arrival) - route.stops[at].arrival)).toBeLessThan(1),
  );
  const lanes = page.locator('.timeline [open] [role=img]');
  await lanes.first().waitFor();
  expect(await lanes.count()).toBe(route.stops.length);
});

test('markup in ids, notes and the name of the file stays text', async ({ box, open }) => {
  const problem = bakery();
  Object.assign(problem.stops[0], { id: MARKUP, attributes: { note: '<!--<b>' } });
  Object.assign(problem.stops[1], { id: '<b>heavy', demand: 95 });
  problem.depots[0].id = problem.vehicles[0].depot = '<b>depot';
  problem.vehicles[0].id = '<b>van';
  box.write('<b>.json', problem);
  expect((await box.run('solve', '<b>.json', ...OUT)).code).toBe(3);
  const { page } = await open(join(box.folder, 'plan.html'));
  expect(await page.title()).toBe('Plan for <b>.json');
  await page.getByText('1 required stop is unassigned.').waitFor();
  expect(await cellsOf(page, 'Unassigned stops')).toEqual([
    ['<b>heavy', 'capacity', 'Needs 95; the largest vehicle holds 45.'],
  ]);
  await page.getByRole('searchbox').fill(MARKUP);
  expect(await page.locator('.stops').innerText()).toContain(`${MARKUP}\nnote: <!--<b>`);
  expect(await page.locator('b').count()).toBe(0);
});

test('a click on the map chooses the route there, and names the stop as text', async ({
  box,
  open,
}) => {
  const at = (id: string, x: number) => ({ id, x, y: 0 });
  const stops = [at(MARKUP, 5), at('far', 10)];
  box.write('line.json', { depots: [at('d', 0)], vehicles: [{ id: 'v', depot: 'd' }], stops });
  await box.solve('line.json', ...OUT);
  const { page } = await open(join(box.folder, 'plan.html'));
  await page.locator('.map[data-drawn]').click();
  expect(await page.locator('.leaflet-tooltip').innerText()).toContain(`${MARKUP}: stop`);
  expect(await page.getByRole('button', { expanded: true }).innerText()).toBe('v #1');
  expect(await page.getByRole('region', { name: 'Timeline' }).count()).toBe(0);
});

test('routes are chosen from the keyboard, and a phone needs no sideways scrolling', async ({
  box,
  open,
}) => {
  const plan = await box.solve(SPAIN, ...OUT);
  const { page } = await open(join(box.folder, 'plan.html'), PHONE);
  await page.getByRole('searchbox').focus();
  for (const key of ['Tab', 'ArrowDown', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  const chosen = page.getByRole('button', { expanded: true });
  expect(await chosen.innerText()).toBe(labelOf(plan.routes[2]));
  expect(await overflowOf(page)).toBe(0);
  await page.keyboard.press('Escape');
  expect(await chosen.count()).toBe(0);
});

test('a route on a later page of a long list is found and reached', async ({ box, open }) => {
  const stops = Array.from({ length: 230 }, (_, x) => ({
    id: `s${x}`,
    x,
    y: 1,
    demand: 1,
    service: 1,
  }));
  const vehicles = [{ id: 'v', depot: 'd', count: 230, capacity: 1 }];
  box.write('many.json', { depots: [{ id: 'd', x: 0, y: 0 }], vehicles, stops });
  const { routes } = await box.solve('many.json', ...OUT);
  const { page } = await open(join(box.folder, 'plan.html'));
  await page.getByRole('searchbox').fill(routes[215].stops[0].id);
  const label = labelOf(routes[215]);
  expect((await cellsOf(page, `Stops of ${label}`))[1][1]).toBe(routes[215].stops[0].id);
  expect(await page.locator('.timeline [open] summary').innerText()).toBe(label);
  for (const key of ['Tab', 'Home', 'Enter']) await page.keyboard.press(key);
  expect(await page.locator('.route[aria-expanded=true]').innerText()).toBe(labelOf(routes[0]));
  await page.getByLabel('Routes shown').first().selectOption('Routes 201–230 of 230');
  expect(await cellsOf(page, 'Routes')).toHaveLength(30);
});

test('the command and configuration in a report repeat its run', async ({ box, open }) => {
  box.write('my stops.csv', readFileSync(SPAIN, 'utf8'));
  const flags = ['--seed', '7', '--speed', '60'];
  const plan = await box.solve(join(box.folder, 'my stops.csv'), ...OUT, ...flags);
  expect(box.read('plan.html')).not.toContain(box.folder);
  const { page } = await open(join(box.folder, 'plan.html'));
  const config = 'polydepot.config.json';
  await save(page.getByText('Save the configuration'), join(box.folder, config));
  await page.getByText(`polydepot solve 'my stops.csv' --speed 60 --config ${config}`).waitFor();
  const again = await box.solve('my stops.csv', '--speed', '60', '--config', config);
  expect(again.routes).toEqual(plan.routes);
});

test("a re-plan, the input's warnings and the flags that bear on them are shown", async ({
  box,
  open,
}) => {
  await box.solve(SPAIN, '--iterations', '50', '--out', 'morning.json');
  const flags = ['--initial', join(box.folder, 'morning.json'), '--now', '10:30'];
  box.write('map.yaml', 'stops: { service (min): service (min) }');
  flags.push('--columns', join(box.folder, 'map.yaml'));
  await box.solve(SPAIN, ...OUT, ...flags, '--fewest-vehicles', '--time', '60');
  expect(box.read('plan.html')).not.toContain(box.folder);
  editReport(join(box.folder, 'plan.html'), (report) =>
    Object.assign(report, { notes: [`${MARKUP} has moved.`] }),
  );
  const { page } = await open(join(box.folder, 'plan.html'));
  const text = await page.locator('main').innerText();
  expect(text).toContain(`Re-planned at 10:30\n${MARKUP} has moved.`);
  expect(text).toMatch(/warnings? about the input\n.*"notes"/);
  expect(text).toContain(
    '--columns map.yaml --initial morning.json --fewest-vehicles --now 10:30 --config',
  );
  expect(text).toMatch(/stopped by the iteration limit[^]*the cost may differ/);
});

test.for([
  ['one-way-ring.json', 0],
  ['no-stops.json', 1],
  ['stop-on-depot.json', 1],
] as const)('%s gets a page with %i maps', async ([name, maps], { box, open }) => {
  const { stdout } = await box.run(
    'solve',
    join(ROOT, 'test/fixtures/inputs', name),
    ...OUT,
    '--json',
  );
  const { page } = await open(join(box.folder, 'plan.html'));
  expect(await factOf(page, 'Cost')).toBeCloseTo(JSON.parse(stdout).cost, 1);
  expect(await page.locator('.map').count()).toBe(maps);
  await page.locator('.chart canvas').waitFor();
  expect(await page.locator('main').innerText()).not.toMatch(/NaN|undefined|Infinity/);
});

test("a report's configuration names a variant, and so repeats the run from any folder", async ({
  box,
}) => {
  const problem = join(ROOT, 'examples/variants/electric.json');
  const flags = ['--plugin', 'polydepot/variants/electric', '--iterations', '5'];
  const plan = await box.solve(problem, ...flags, '--out', 'plan.html');
  const [data] = /(?<=id="page-data">).*?(?=<\/script>)/.exec(box.read('plan.html'));
  box.write('config.json', JSON.parse(data).config);
  expect((await box.solve(problem, '--config', 'config.json')).routes).toEqual(plan.routes);
});
