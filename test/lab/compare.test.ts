import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import Papa from 'papaparse';
import { expect } from 'vitest';
import { expectRefusal } from '../cli/sandbox.ts';
import { chromiumPath, launch, NO_CHROMIUM, visit } from '../report/browser.ts';
import { type Lab, test } from './lab.ts';

type Outcome = number | { status: string; cost: number | null; seconds?: number };

/** Two seeds of each configuration on the instances i1, i2, ..., whose best costs are 100, 200, ... */
async function compare(
  lab: Lab,
  instances: number,
  configs: Record<string, (instance: number, seed: number) => Outcome>,
) {
  const numbers = Array.from({ length: instances }, (_, index) => index + 1);
  const lines = numbers.flatMap((number) =>
    Object.entries(configs).flatMap(([config, outcomeOf]) =>
      [1, 2].map((seed) => {
        const outcome = outcomeOf(number, seed);
        const run = typeof outcome === 'number' ? { status: 'complete', cost: outcome } : outcome;
        return JSON.stringify({ instance: `i${number}`, config, seed, seconds: seed, ...run });
      }),
    ),
  );
  lab.write('out/runs.jsonl', lines.join('\n'));
  lab.write(
    'best.csv',
    `instance,best_known\n${numbers.map((n) => `i${n},${100 * n}`).join('\n')}`,
  );
  const { code, stdout } = await lab.do('compare out --best-known best.csv');
  expect(code).toBe(0);
  return stdout;
}

function rowsOf(lab: Lab, name: string) {
  const options = { header: true, dynamicTyping: true, skipEmptyLines: true };
  return Papa.parse<Record<string, unknown>>(lab.read(`out/${name}.csv`), options).data;
}

const near = (value: number) => expect.closeTo(value, 9);

test('figures and verdicts follow from the runs', async ({ lab }) => {
  const stdout = await compare(lab, 8, {
    base: (n, seed) => n * (100 + 2 * seed),
    worse: (n, seed) => n * (100 + 2 * seed + n),
    noisy: (n, seed) => n * (100 + 2 * seed + (n % 2 ? n : -n) / 10),
  });
  expect(rowsOf(lab, 'instances')[3]).toMatchObject({
    ...{ instance: 'i2', config: 'base', runs: 2, best: 204, mean: 206, sd: near(Math.sqrt(8)) },
    ...{ best_gap: near(2), mean_gap: near(3), mean_seconds: 1.5 },
  });
  expect(rowsOf(lab, 'summary')[1]).toMatchObject({ best_gap: near(6.5), mean_gap: near(7.5) });
  // All eight differences, 1 to 8, have one sign: 2 of the 256 ways to sign them, among 3 tests.
  expect(rowsOf(lab, 'pairs')[0]).toMatchObject({
    ...{ config: 'worse', against: 'base', difference: 4.5, ci_low: 2, ci_high: 7, effect: 1 },
    ...{ p: 2 / 256, p_holm: 6 / 256 },
  });
  expect(stdout).toContain('base is better than worse, typically by 4.50 %');
  expect(stdout).toContain('The data cannot tell noisy and base apart');
  expectRefusal(await lab.do('compare out --baseline bass'), 'Did you mean "base"?');
});

test('five instances are too few, however clear they look', async ({ lab }) => {
  const stdout = await compare(lab, 5, { good: (n) => 100 * n, bad: (n) => 200 * n });
  expect(stdout).toMatch(/Too few instances .* on 5, and the test needs at least 6/);
  expect(stdout).not.toContain('is better');
});

test("a winner's extra time is part of the verdict", async ({ lab }) => {
  const slow = (n: number) => ({ status: 'complete', cost: 100 * n, seconds: 6 });
  const stdout = await compare(lab, 6, { slow, quick: (n) => 101 * n });
  expect(stdout).toMatch(/slow is better than quick, .*, but takes 4.0 times as long/);
});

test('leaving stops out, or failing, never looks like a win', async ({ lab }) => {
  const stdout = await compare(lab, 10, {
    honest: (n) => 110 * n,
    dropper: (n, seed) => (seed === 1 ? 101 * n : { status: 'partial', cost: 1 }),
    quitter: (n) => (n < 10 ? 101 * n : { status: 'failed', cost: null }),
  });
  expect(rowsOf(lab, 'summary')).toMatchObject([
    { partial: 0, failed: 0, mean_gap: near(10) },
    { partial: 10, failed: 0, best_gap: near(1), mean_gap: near(1) },
    { partial: 0, failed: 2, best_gap: null, mean_gap: null },
  ]);
  expect(stdout).toContain('No winner between dropper and honest');
  expect(stdout).toContain('No winner between quitter and honest');
  expect(stdout).toContain('leave out 10 partial plans and 2 failed runs');
  expect(stdout).not.toContain('is better');
});

test('names stay text in CSV, Markdown, LaTeX and the terminal', async ({ lab }) => {
  const name = '=1,"x"|<b>*a_b*\\input{c}&%\n\u001b[2J';
  expect(await compare(lab, 1, { [name]: () => 100 })).not.toContain('\u001b');
  expect(rowsOf(lab, 'summary')[0].config).toBe(`'${name}`);
  expect(lab.read('out/comparison.md')).toContain(
    String.raw`| =1,"x"\|\<b>\*a\_b\*\\input{c}\&% \[2J |`,
  );
  expect(lab.read('out/comparison.tex')).toContain(
    String.raw`=1,"x"\textbar{}\textless{}b\textgreater{}{*}a\_b{*}\textbackslash{}input\{c\}\&\% `,
  );
  expect(lab.read('out/comparison.tex')).not.toContain('\u001b');
});

test('a folder without runs is a clear error', async ({ lab }) => {
  expectRefusal(await lab.do('compare .'), 'Give the folder that was --out to `bench`');
});

test('the page draws curves, gaps and operators, with names as text', async ({ lab, skip }) => {
  skip(!chromiumPath, NO_CHROMIUM);
  const name = '</script><img src=x onerror=alert(1)>';
  lab.write('<i>.json', lab.read('b.json'));
  lab.write('grid.yaml', { configs: [{ name }, 'ivnds'], seeds: 3, iterations: 20, jobs: 1 });
  await lab.do('bench a.json <i>.json grid.yaml --out out');
  await lab.do('compare out');
  const browser = await launch();
  lab.cleanUps.push(() => browser.close());
  const url = pathToFileURL(join(lab.folder, 'out/comparison.html')).href;
  const viewport = { width: 375, height: 700 };
  const { page, errors, blocked } = await visit(browser, url, { viewport });
  const region = (title: string) => page.getByRole('region', { name: title });

  await page.getByLabel('Curves of').selectOption('<i>');
  await region('Convergence').locator('canvas').waitFor();
  expect(await region('Convergence').locator('.u-legend').textContent()).toContain(name);

  await page.getByLabel('Gaps of').selectOption('a');
  const onA = lab.runs().filter(({ instance }) => instance === 'a');
  const best = Math.min(...onA.map(({ cost }) => cost));
  const [low, middle, high] = onA
    .filter(({ config }) => config === name)
    .map(({ cost }) => 100 * (cost / best - 1))
    .sort((first, second) => first - second)
    .map((gap) => gap.toFixed(2));
  expect(await region('Gap distributions').getByRole('listitem').first().textContent()).toBe(
    `${name}${middle} (${low} to ${high})`,
  );

  await page.getByLabel('Operators of').selectOption('ivnds');
  const calls = lab
    .runs()
    .flatMap(({ plan }) => plan.run.operators.filter((each) => each.name === 'swap'))
    .reduce((sum, each) => sum + each.calls, 0);
  const row = region('Operator contributions').getByRole('row', { name: /^swap/ });
  expect((await row.getByRole('cell').allTextContents()).slice(1, 3)).toEqual([
    'perturbation',
    String(calls),
  ]);

  expect(await page.locator('img, i').count()).toBe(0);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(viewport.width);
  expect([errors, blocked]).toEqual([[], []]);
});
