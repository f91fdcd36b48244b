// How large a report is and how soon it can be used, and how large the solver is in a browser.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import type { Browser } from 'playwright-core';
import { build, type Rollup } from 'vite';
import { chromiumPath, launch, NO_CHROMIUM, visit } from '../test/report/browser.ts';
import { builtPath, importBuilt } from './support/built.ts';
import { main, UsageError } from './support/main.ts';
import { fixed, printTable } from './support/report.ts';

const RUNS = 3;
const BUNDLE_KILOBYTES = 150;
const CASES = [
  { stops: 100, depots: 3, kilobytes: 400, seconds: Infinity },
  { stops: 10_000, depots: 30, kilobytes: Infinity, seconds: 3 },
  { stops: 100_000, depots: 100, kilobytes: Infinity, seconds: Infinity },
];

async function writeReport(folder: string, stops: number, depots: number): Promise<string> {
  const { generateProblem } = await importBuilt('mdvrp');
  const problem = generateProblem({ stops, depots, seed: 1 });
  const [input, report] = ['json', 'html'].map((kind) => join(folder, `${stops}.${kind}`));
  // With service times the page has its timeline too.
  const timed = problem.stops.map((stop) => ({ ...stop, service: 10 }));
  writeFileSync(input, JSON.stringify({ ...problem, stops: timed }));
  const flags = ['--iterations', '1000', '--quiet', '--out', report];
  execFileSync(process.execPath, [builtPath('cli'), 'solve', input, ...flags]);
  return report;
}

/** From the start of loading until the map is drawn, and a route is chosen and drawn. */
async function secondsUntilUsable(browser: Browser, report: string): Promise<number> {
  const { page, errors } = await visit(browser, pathToFileURL(report).href);
  const milliseconds = await page.evaluate(async () => {
    while (!document.querySelector('.map[data-drawn]')) await new Promise(requestAnimationFrame);
    document.querySelector<HTMLElement>('button.route')!.click();
    for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
    if (!document.querySelector('.stops')) throw new Error('The route has no list of stops.');
    return performance.now();
  });
  await page.context().close();
  if (errors.length > 0) throw new Error(errors.join('\n'));
  return milliseconds / 1000;
}

async function gzippedBundle(folder: string): Promise<number> {
  const input = join(folder, 'main.js');
  const entry = JSON.stringify(builtPath('index'));
  writeFileSync(input, `import { solve } from ${entry}; window.solve = solve;`);
  const options = { write: false, rollupOptions: { input } };
  const built = await build({ root: folder, configFile: false, logLevel: 'warn', build: options });
  const chunks = (built as Rollup.RollupOutput).output.filter((part) => part.type === 'chunk');
  return chunks.reduce((bytes, { code }) => bytes + gzipSync(code).length, 0) / 1000;
}

function verdict(figure: number, target: number, unit: string): string {
  return target === Infinity ? '' : `under ${target} ${unit}: ${figure < target ? 'yes' : 'no'}`;
}

await main(async () => {
  if (!chromiumPath) throw new UsageError(NO_CHROMIUM);
  const folder = mkdtempSync(join(tmpdir(), 'polydepot-'));
  const browser = await launch();
  try {
    const rows: string[][] = [];
    for (const { stops, depots, ...target } of CASES) {
      const report = await writeReport(folder, stops, depots);
      const kilobytes = statSync(report).size / 1000;
      let seconds = 0;
      for (let run = 0; run < RUNS; run++)
        seconds = Math.max(seconds, await secondsUntilUsable(browser, report));
      const met =
        verdict(kilobytes, target.kilobytes, 'kB') + verdict(seconds, target.seconds, 's');
      rows.push([
        `Report of ${stops.toLocaleString('en')} stops`,
        fixed(kilobytes, 0),
        fixed(seconds),
        met,
      ]);
    }
    const bundle = await gzippedBundle(folder);
    rows.push(['Solver, gzipped', fixed(bundle, 0), '–', verdict(bundle, BUNDLE_KILOBYTES, 'kB')]);
    printTable(['File', 'kB', `Usable in s, slowest of ${RUNS}`, 'Target'], rows);
  } finally {
    await browser.close();
    rmSync(folder, { recursive: true });
  }
});
