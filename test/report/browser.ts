import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, type BrowserContextOptions, chromium, type Page } from 'playwright-core';

function onPath(...names: string[]) {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find((path) => existsSync(path));
}

export const chromiumPath =
  process.env.POLYDEPOT_CHROMIUM ?? onPath('chromium', 'chromium-browser', 'google-chrome');
export const firefoxPath = process.env.POLYDEPOT_FIREFOX ?? onPath('firefox-esr', 'firefox');

export const NO_FIREFOX = 'Needs Firefox: put it on the PATH, or set POLYDEPOT_FIREFOX.';
export const NO_CHROMIUM = 'Needs Chromium: put it on the PATH, or set POLYDEPOT_CHROMIUM.';

const UNWANTED_FEATURES = [
  // The address bar's pop-ups are pages too, and take a second to load for each window.
  'WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,PreloadTopChromeWebUI',
  // This list replaces Playwright's own, so it repeats what matters of that.
  'AimEnabled,AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,HttpsUpgrades',
  'LensOverlay,MediaRouter,NetworkTimeServiceQuerying,OptimizationHints,PaintHolding,Translate',
  'PreconnectToSearch,ThirdPartyStoragePartitioning',
];

export function launch(): Promise<Browser> {
  const offline = '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost';
  const args = ['--disable-gpu', '--disable-quic', '--disable-background-networking', offline];
  args.push(`--disable-features=${UNWANTED_FEATURES.join()}`);
  return chromium.launch({ executablePath: chromiumPath, args });
}

export interface Visit {
  readonly page: Page;
  /** Console errors and warnings, and uncaught exceptions. */
  readonly errors: string[];
  /** Every request for something beyond the page's own origin. None gets through. */
  readonly blocked: string[];
}

export async function visit(
  browser: Browser,
  url: string,
  options: BrowserContextOptions = {},
): Promise<Visit> {
  const context = await browser.newContext({ viewport: { width: 1280, height: 900 }, ...options });
  const errors: string[] = [];
  const blocked: string[] = [];
  await context.route(
    ({ protocol, origin }) => protocol.startsWith('http') && origin !== new URL(url).origin,
    (route) => {
      blocked.push(route.request().url());
      return route.abort();
    },
  );
  const page = await context.newPage();
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => {
    if (['error', 'warning'].includes(message.type())) errors.push(message.text());
  });
  await page.goto(url);
  return { page, errors, blocked };
}
