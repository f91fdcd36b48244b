import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { beforeEach, expect } from 'vitest';
import { withAddresses } from './day.ts';
import { OUT, PHONE, test } from './fixture.ts';
import { hasPoppler, NO_POPPLER, pagesOf } from './pdf.ts';

beforeEach(({ skip }) => skip(!hasPoppler, NO_POPPLER));

/** Letter is the shorter of the usual papers, and A4 the narrower. */
async function printed(page: Page, format = 'Letter') {
  return pagesOf(await page.pdf({ format }));
}

const headOf = (text: string) => text.trim().split('\n')[0].replace(/ +/g, ' ');

function oneRoute(count: number, attributes: object) {
  const stops = Array.from({ length: count }, (_, at) => {
    return { id: `s${at}.`, lat: 43 + at / 99, lon: -5, attributes };
  });
  return { depots: [{ id: 'd', lat: 43, lon: -5.1 }], vehicles: [{ id: 'v', depot: 'd' }], stops };
}

test('each route takes one page, after what is left out, and prints alone', async ({
  box,
  open,
}) => {
  box.write('stops.csv', withAddresses().replace(/^(Oviedo,stop,[^,]*,[^,]*),\d+/m, '$1,5000'));
  const { stdout } = await box.run('solve', 'stops.csv', ...OUT, '--json');
  const labels: string[] = JSON.parse(stdout).routes.map(
    ({ vehicle, number }: Record<string, string>) => `${vehicle} #${number}`,
  );
  const heads = ['Left out', ...labels].map((title) => `${title} Page 1 of 1`);
  const { page } = await open(join(box.folder, 'plan.html'));
  await page.evaluate('window.print = () => {}');
  await page.locator('.route', { hasText: labels[3] }).click();
  await page.getByRole('button', { name: 'Print this route' }).click();
  expect((await printed(page)).map(headOf)).toEqual([heads[4]]);
  const pages = await printed(page, 'A4');
  expect(pages.map(headOf)).toEqual(heads);
  expect(pages[0]).toMatch(/Oviedo, Calle.* capacity +Needs 5000/);
});

test('a route of 50 stops is printed on one page', async ({ box, open }) => {
  box.write('long.json', oneRoute(50, {}));
  await box.solve('long.json', ...OUT);
  expect(await printed((await open(join(box.folder, 'plan.html'))).page)).toHaveLength(1);
});

test('every page of a longer route has its name, number and headings', async ({ box, open }) => {
  box.write('long.json', oneRoute(100, { address: 'Calle de la Fuente Inventada, '.repeat(4) }));
  const plan = await box.solve('long.json', ...OUT);
  // Pages are measured on the screen, whose width must not matter.
  const pages = await printed((await open(join(box.folder, 'plan.html'), PHONE)).page);
  expect(pages.map(headOf)).toEqual([1, 2, 3, 4, 5, 6].map((number) => `v #1 Page ${number} of 6`));
  for (const text of pages) expect(text).toContain('Arrive');
  expect(pages.join().match(/\bs\d+\.(?=, Calle)/g)).toEqual(
    plan.routes[0].stops.map(({ id }) => id),
  );
});
