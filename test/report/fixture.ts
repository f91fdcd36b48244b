import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser, BrowserContextOptions, Locator, Page } from 'playwright-core';
import { expect } from 'vitest';
import { ROOT, test as base } from '../cli/sandbox.ts';
import { chromiumPath, launch, NO_CHROMIUM, type Visit, visit } from './browser.ts';

export const SPAIN = join(ROOT, 'examples/northern-spain.csv');
export const MARKUP = '</script><b>';
export const PHONE = { viewport: { width: 360, height: 740 } };

type Open = (address: string, options?: BrowserContextOptions) => Promise<Visit>;

/** `open` takes a URL or a path. A test fails if its page logs an error or asks for the network. */
export const test = base.extend<{ browser: Browser | undefined; open: Open }>({
  browser: [
    async ({ task: _task }, use) => {
      const browser = chromiumPath ? await launch() : undefined;
      await use(browser);
      await browser?.close();
    },
    { scope: 'file' },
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
