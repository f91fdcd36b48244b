import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser, BrowserContextOptions, Locator, Page } from 'playwright-core';
import type { Plan } from 'polydepot';
import { expect } from 'vitest';
import { ROOT, test as base } from '../cli/sandbox.ts';
import { chromiumPath, launch, NO_CHROMIUM, type Visit, visit } from './browser.ts';

export const SPAIN = join(ROOT, 'examples/northern-spain.csv');
export const PLAYGROUND = join(ROOT, 'dist/playground/index.html');
export const OUT = ['--iterations', '200', '--out', 'plan.html'];
export const MARKUP = '</script><b>';
export const PHONE = { viewport: { width: 320, height: 740 } };

type Open = (address: string, options?: BrowserContextOptions) => Promise<Visit>;

/** `open` takes a URL or a path. A test fails if its page logs an error or asks for the network. */
export const test = base.extend<{ browser: Browser | undefined; open: Open }>({
  browser: [
    async ({ task: _task }, use) => {
      const browser = chromiumPath ? await launch() : undefined;
      await use(browser);
      await browser?.close();
    },
    { scope: 'worker' },
  ],
  async open({ browser, skip }, use) {
    skip(!browser, NO_CHROMIUM);
    const visits: Visit[] = [];
    await use(async (address, options) => {
      const url = address.startsWith('http:') ? address : pathToFileURL(address).href;
      visits.push(await visit(browser!, url, options));
      return visits.at(-1)!;
    });
    for (const { page } of visits) await page.context().close();
    expect(visits.flatMap(({ errors, blocked }) => [...errors, ...blocked])).toEqual([]);
  },
});

/** The text of each cell, row by row, without the rows of a table inside it. */
export function cellsOf(page: Page, name: string) {
  return page
    .getByRole('table', { name, exact: true })
    .evaluate((table: HTMLTableElement) =>
      [...table.tBodies[0].rows].map((row) => [...row.cells].map((cell) => cell.textContent)),
    );
}

export function numberIn(text: string) {
  return parseFloat(text.replaceAll(',', ''));
}

export async function factOf(page: Page, label: string) {
  return numberIn(await page.locator(`dt:text-is("${label}") + dd`).innerText());
}

/** What the map shows, once it has been drawn. */
export async function pictureOf(page: Page) {
  await page.locator('.map[data-drawn]').waitFor();
  return page.locator('.map canvas').evaluate(async (canvas: HTMLCanvasElement) => {
    await new Promise(requestAnimationFrame);
    return canvas.toDataURL();
  });
}

/** How many of the map's pixels have this colour. */
export async function pixelsOf(page: Page, colour: readonly number[]) {
  await pictureOf(page);
  return page.locator('.map canvas').evaluate((canvas: HTMLCanvasElement, wanted) => {
    const { width, height } = canvas;
    const copy = new OffscreenCanvas(width, height).getContext('2d')!;
    copy.drawImage(canvas, 0, 0);
    const { data } = copy.getImageData(0, 0, width, height);
    let count = 0;
    for (let at = 0; at < data.length; at += 4)
      if (wanted.every((part, channel) => data[at + channel] === part)) count++;
    return count;
  }, colour);
}

/** Changes the data in a report, to what a plugin or a routing server would have given. */
export function editReport(path: string, edit: (report: { plan: Plan }) => void) {
  const html = readFileSync(path, 'utf8').replace(
    /(?<=id="page-data">).*?(?=<\/script>)/,
    (json) => {
      const report = JSON.parse(json);
      edit(report);
      return JSON.stringify(report).replaceAll('<', '\\u003c');
    },
  );
  writeFileSync(path, html);
}

/** Whether its middle is on the screen, with nothing over it. */
export function isInSight(target: Locator) {
  return target.evaluate((part) => {
    const { x, y, width, height } = part.getBoundingClientRect();
    return part.contains(document.elementFromPoint(x + width / 2, y + height / 2));
  });
}

export function overflowOf(page: Page) {
  return page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
}

export async function save(button: Locator, path: string) {
  const [download] = await Promise.all([button.page().waitForEvent('download'), button.click()]);
  await download.saveAs(path);
}

export function stopsOf(plan: { routes: readonly { stops: readonly { id: string }[] }[] }) {
  return plan.routes.map(({ stops }) => stops.map(({ id }) => id));
}
