// The report of a re-plan, and the sheets that it gives drivers.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { ROOT } from '../cli/sandbox.ts';
import {
  cellsOf,
  editReport,
  isInSight,
  MARKUP,
  OUT,
  overflowOf,
  PHONE,
  pixelsOf,
  test,
} from './fixture.ts';
import { hasPoppler, pagesOf } from './pdf.ts';

const DRIVEN = [0x8b, 0x95, 0xa3];
const [LATE, BROKEN] = ['YX70 AAZ #1', 'YX72 ACZ #1'];
const LIMIT = `It carries too much ${MARKUP}.`;

test("a wholesaler's day, after a delay and a breakdown", async ({ box, open }) => {
  cpSync(join(ROOT, 'test/fixtures/replan/wholesaler'), box.folder, { recursive: true });
  const flags = `--depots depots.csv --vehicles fleet.csv --columns columns.yaml --initial routes.csv --now 9:00
    --late D01=50 --out-of-service d03 --iterations 0 --threads 1 --out plan.html --json`;
  const plan = JSON.parse((await box.run('solve', 'monday.csv', ...flags.split(/\s+/))).stdout);
  editReport(join(box.folder, 'plan.html'), ({ plan }) => (plan.routes[0].overruled = [LIMIT]));
  const { page } = await open(join(box.folder, 'plan.html'));

  // Who is late or out of service, what they carry, and which routes differ from the sheet's.
  const news = await cellsOf(page, 'Delays, breakdowns and changes');
  expect(news.slice(0, 2).map(([name, state]) => [name, state.trim()])).toEqual([
    [`${BROKEN}D03`, 'Out of service'],
    [`${LATE}D01`, '50 min late'],
  ]);
  expect(news[0][3]).toMatch(/^Carries 18 cages \/ 1,771 kg\. Aboard, .*SO50089/);
  const morning = box
    .read('routes.csv')
    .split('\n')
    .map((line) => line.split(','));
  const changed = plan.routes.filter(({ vehicle, stops }) => {
    const before = morning.filter(
      ([route, , , type]) => route === `${vehicle} #1` && type === 'stop',
    );
    return String(before.map((row) => row[2])) !== String(stops.map(({ id }) => id));
  });
  expect(news.map(([name]) => name.split(' #')[0]).sort()).toEqual(
    changed.map(({ vehicle }) => vehicle).sort(),
  );
  await page.getByText(`1 route breaks limits: ${LATE}.`).waitFor();
  expect((await cellsOf(page, 'Routes'))[0][0]).toContain('Breaks 1 limit 50 min late Changed');

  // What is driven, and the present.
  expect(await pixelsOf(page, DRIVEN)).toBeGreaterThan(100);
  await page.locator('#news').getByRole('button', { name: LATE }).click();
  const marked = (part: string) =>
    page.locator(part).evaluateAll((rows) => rows.map((row) => row.getAttribute('data-stop')));
  const done = plan.routes[0].stops.filter(({ departure }) => departure < 540).map(({ id }) => id);
  expect(done).toHaveLength(3);
  for (const part of ['.stops', '.timeline'])
    expect(await marked(`${part} [data-stop][data-done]`)).toEqual(done);
  const middleOf = async (part: string) => {
    const { x, width } = (await page.locator(part).first().boundingBox())!;
    return x + width / 2;
  };
  await page.getByText('Now 09:00').waitFor();
  expect(await middleOf('.timeline .now')).toBeCloseTo(
    await middleOf('.ticks span:text-is("09:00")'),
    -0.5,
  );

  // A stop is chosen in the list, in the timeline and among the unassigned, by hand or by key.
  const chosen = () => marked('[data-stop][aria-current]');
  await page.locator(`.stops [data-stop=${done[1]}]`).click();
  expect(await chosen()).toEqual([done[1], done[1]]);
  await page.locator('.routes').evaluate((frame) => frame.scrollBy(0, 300));
  expect(await isInSight(page.getByRole('button', { name: 'Print this route' }))).toBe(true);
  for (const key of ['ArrowDown', 'Enter']) await page.keyboard.press(key);
  expect(await chosen()).toEqual([done[2], done[2]]);
  await page.locator(`.timeline [data-stop=${done[0]}]`).click();
  expect(await chosen()).toEqual([done[0], done[0]]);
  await page.locator('#unassigned [data-stop=SO50093]').click();
  expect(await chosen()).toEqual(['SO50093']);

  for (const text of ['yx70 aaz#1', 'D01']) {
    await page.getByRole('searchbox').fill(text);
    expect(await page.locator('.route[aria-expanded=true]').innerText()).toBe(LATE);
  }

  // The driver's view. The fixture fails the test if a link asks for anything unpressed.
  const row = page.locator('.stops [data-stop=SO50077]');
  expect(await row.locator('.wraps').innerText()).toMatch(
    /^Old Fox Cafe, 63 Anchor Lane, Huddersfield, HD2 2ZZ SO50077 Chilled Done\nDelivery Instructions: Key code at gate/,
  );
  const link = row.getByRole('link', { name: 'Navigate to SO50077' });
  await link.hover();
  expect(new URL((await link.getAttribute('href'))!).searchParams.get('destination')).toBe(
    '53.6527,-1.82666',
  );
  expect(await page.locator('.opened').innerText()).toContain(LIMIT);
  for (const size of [{ width: 1280, height: 900 }, PHONE.viewport]) {
    await page.setViewportSize(size);
    const [words, frame] = await Promise.all([
      row.locator('.wraps').boundingBox(),
      page.locator('.routes').boundingBox(),
    ]);
    expect(words!.width).toBeGreaterThan(0.7 * frame!.width);
    expect(words!.x + words!.width).toBeLessThanOrEqual(frame!.x + frame!.width + 1);
    expect(await overflowOf(page)).toBe(0);
  }

  if (!hasPoppler) return;
  const pages = pagesOf(await page.pdf({ format: 'Letter' }));
  for (const text of pages.slice(1))
    expect(text).toMatch(/^\s*D\d\d · YX\d\d \w+ #1 +Page \d of \d/);
  expect(pages[1]).toContain(`This route breaks 1 limit. ${LIMIT}`);
  expect(pages[1]).toContain('Old Fox Cafe, 63 Anchor Lane, Huddersfield, HD2 2ZZ');
  expect(pages.join()).toMatch(
    /Unload \d+ cages\. Load \d+ cages \/ [\d,]+ kg for the next \d+ stops/,
  );
  expect(pages.join()).toMatch(/Break +(At|On the way from) \w+/);
});

test('a night with fractions of loads, and stops that are left out', async ({ box, open }) => {
  const at = (id: string, x: number, demand: number) => ({ id, x, y: 0, demand });
  box.write('night.json', {
    units: { time: 'min' },
    depots: [{ id: 'd', x: 0, y: 0 }],
    vehicles: [{ id: 'Gijón', depot: 'd', capacity: 1000, maxStops: 3, shift: [1430, 1600] }],
    stops: [
      ...[at('far', 60, 1), at('farther', 70, 1)],
      ...[at('a', 10, 100.1), at('b', 20, 700.7), at('c', 30, 0.3)].map((stop) => ({
        ...stop,
        priority: 1,
      })),
      ...[at('heavy', 5, 2000), at('also heavy', 6, 2000)],
    ],
  });
  await box.run('solve', 'night.json', ...OUT);
  const { page } = await open(join(box.folder, 'plan.html'));
  const left = await cellsOf(page, 'Unassigned stops');
  expect(left.map(([name]) => name)).toEqual([
    '2 stops',
    'heavy',
    'also heavy',
    '2 stops',
    'far',
    'farther',
  ]);
  expect(left.slice(0, 2).map((row) => row[2])).toEqual([
    'Needs 2000; the largest vehicle holds 1000.',
    '',
  ]);
  await page.getByText('No vehicle could serve the first 2 stops').waitFor();
  await page.getByRole('searchbox').fill('Gijón#1');
  const steps = await cellsOf(page, 'Stops of Gijón #1');
  expect(steps.slice(-2).map((row) => row.at(-1))).toEqual(['0', '0']);
  expect(steps.at(-1)![2]).toBe('00:50 +1 day');
});
