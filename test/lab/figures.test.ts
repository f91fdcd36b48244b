import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test as plain } from 'vitest';
import { linearScale, logScale } from '../../packages/lab/src/figures/axis.ts';
import { ROOT } from '../cli/sandbox.ts';
import { chromiumPath, launch, NO_CHROMIUM } from '../report/browser.ts';
import { type Lab, test } from './lab.ts';

const FIGURES = ['convergence', 'gaps', 'profile'];

/** A run of 1 s for each outcome. A complete one has a plan after `first` s that costs 10 more. */
function runs(instance: string, config: string, outcomes: (number | string)[], first = 0.45) {
  return outcomes.map((outcome, at) => {
    const run = { instance, config, seed: at + 1, seconds: 1 };
    if (typeof outcome === 'string')
      return { ...run, status: outcome, cost: outcome === 'failed' ? null : 1 };
    const trace = [
      { seconds: 0.01, cost: 1, missing: 3 },
      { seconds: first, cost: outcome + 10, missing: 0 },
    ];
    return { ...run, status: 'complete', cost: outcome, trace };
  });
}

async function compare(lab: Lab, records: object[][], flags = '') {
  lab.write(
    'out/runs.jsonl',
    records
      .flat()
      .map((record) => JSON.stringify(record))
      .join('\n'),
  );
  expect((await lab.do(`compare out${flags}`)).code).toBe(0);
}

/** Without the headings, and with numbers rounded to nine decimals. */
function rowsOf(lab: Lab, name: string) {
  const { data } = Papa.parse<unknown[]>(lab.read(`out/${name}.csv`).trim(), {
    dynamicTyping: true,
  });
  return data
    .slice(1)
    .map((row) => row.map((cell) => (typeof cell === 'number' ? +cell.toFixed(9) : cell)));
}

test('the data of the figures, and the table, follow from the runs', async ({ lab }) => {
  lab.write('best.csv', 'instance,best_known\nx,100\ny,200');
  const records = [
    runs('x', 'a', [100, 104]),
    runs('y', 'a', [216, 224], 0.7),
    runs('x', 'b', [101, 'partial']),
    runs('y', 'b', [200, 200]),
    runs('x', 'c', [100, 155]),
    runs('y', 'c', ['failed', 'failed']),
  ];
  await compare(lab, records, ' --best-known best.csv');

  // The mean gaps of a end at 2 and 10, and those of b at 1 and 0. Before, they are 10 and 5 higher.
  expect(rowsOf(lab, 'convergence')).toEqual([
    ['a', 0.794, 13.5],
    ['a', 1, 6],
    ['b', 0.501, 8],
    ['b', 0.631, 8],
    ['b', 0.794, 8],
    ['b', 1, 0.5],
  ]);
  // The gaps are 0, 4, 8, 12; then 0, 0, 1; then 0, 55.
  expect(rowsOf(lab, 'gaps')).toEqual([
    ['a', 4, 0, 0, 3, 6, 9, 12],
    ['b', 3, 1, 0, 0, 0, 0.5, 1],
    ['c', 2, 2, 0, 13.75, 27.5, 41.25, 55],
  ]);
  // On x the lowest mean is 102, since b has a partial plan there. On y it is 200.
  expect(rowsOf(lab, 'profile')).toEqual([
    ['a', 1, 50],
    ['a', 1.1, 100],
    ['b', 1, 50],
    ['c', 1, 0],
    ['c', 1.25, 50],
  ]);

  const table = lab.read('out/wide-table.tex');
  for (const row of [
    String.raw`x & 100.00 & \textbf{100.00} & \textbf{102.00} & 1.00 & 101.00 & 101.00\rlap{$^\dagger$} & 1.00 & \textbf{100.00} & 127.50 & 1.00 \\`,
    String.raw`y & 200.00 & 216.00 & 220.00 & 1.00 & \textbf{200.00} & \textbf{200.00} & 1.00 & -- & -- & 1.00 \\`,
    String.raw`& 4.00 & \textbf{6.00} &  & \textbf{0.50} & 0.50\rlap{$^\dagger$} &  & -- & -- &  \\`,
  ])
    expect(table).toContain(row);
  const curves = lab.read('out/convergence.svg').replaceAll('\u00a0', ' ');
  for (const text of ['Mean gap to best known (%)', 'Time (s)', 'b (3 of 4 runs)', 'c (no curve)'])
    expect(curves).toContain(`>${text}<`);
});

test('profiles skip what has not run, and take ties, zero and negative costs', async ({ lab }) => {
  await compare(lab, [
    runs('tie', 'a', [0.1, 0.2, 0.3]),
    runs('tie', 'b', [0.3, 0.2, 0.1]),
    runs('zero', 'a', [0]),
    runs('zero', 'b', [5]),
    runs('negative', 'a', [-90]),
    runs('negative', 'b', [-100]),
    runs('unsolved', 'a', ['failed']),
    runs('unsolved', 'b', ['partial']),
    runs('waiting', 'a', [7]),
  ]);
  expect(rowsOf(lab, 'profile')).toEqual([
    ['a', 1, 50],
    ['a', 1.1, 75],
    ['b', 1, 50],
  ]);
  expect(lab.read('out/gaps.svg')).toContain('Gap to best found (%)');
});

test('a figure without data says so', async ({ lab }) => {
  await compare(lab, [runs('x', 'a', ['failed']), runs('y', 'b', ['partial'])]);
  for (const name of FIGURES)
    expect(lab.read(`out/${name}.svg`)).toMatch(/>No (curves|boxes|profiles):/);
  expect(rowsOf(lab, 'gaps')[0]).toEqual(['a', 0, 1, null, null, null, null, null]);
});

test('a dozen odd names stay text, and inside the figures', async ({ lab, skip }) => {
  const odd = [
    '</text><a>&{b|c}',
    '=1_%\u001b\uffff',
    'perturbations.string-removal.blink=0.05 '.repeat(3),
  ];
  const names = [...odd, ...'defghijkl'];
  await compare(
    lab,
    names.map((name, at) => runs('[x]_1', name, [120 - at, 130 - at])),
  );
  for (const name of FIGURES) expect(rowsOf(lab, name).flat()).toContain(`'${odd[1]}`);
  const tabulars = lab.read('out/wide-table.tex').split('\\begin').slice(1);
  expect(tabulars.map((text) => text.includes('\\textbf'))).toEqual([false, false, false, true]);
  expect(tabulars[0]).toContain(String.raw`\textgreater{}\&\{b\textbar{}c\}}`);
  expect(tabulars[0]).toContain(String.raw`{[}x]\_1 & 109.00`);

  skip(!chromiumPath, NO_CHROMIUM);
  const browser = await launch();
  lab.cleanUps.push(() => browser.close());
  const page = await browser.newPage();
  for (const name of FIGURES) {
    const seen = await page.evaluate(
      (source) => {
        const parsed = new DOMParser().parseFromString(source, 'image/svg+xml');
        const faults = parsed.querySelectorAll('parsererror, a').length;
        const svg = document.body.appendChild(parsed.documentElement);
        const frame = svg.getBoundingClientRect();
        const texts = [...svg.querySelectorAll('text')];
        const outside = texts.filter((text) => {
          const { left, right, top, bottom } = text.getBoundingClientRect();
          return (
            left < frame.left || right > frame.right || top < frame.top || bottom > frame.bottom
          );
        });
        const words = (nodes: Element[]) => nodes.map((node) => node.textContent);
        return {
          faults,
          outside: words(outside),
          texts: words(texts),
          width: svg.getAttribute('width'),
        };
      },
      lab.read(`out/${name}.svg`),
    );
    expect(seen).toMatchObject({ faults: 0, outside: [], width: '85mm' });
    expect(seen.texts).toEqual(expect.arrayContaining([odd[0], 'l']));
  }
});

plain('an axis spans its data with a few ticks', () => {
  const size = fc.double({ min: 1e-3, max: 1e4, noNaN: true });
  const property = fc.property(size, size, (one, other) => {
    const [low, high] = [Math.min(one, other), Math.max(one, other)];
    for (const { min, max, ticks } of [logScale('', low, high), linearScale('', 0, high)]) {
      expect(min).toBeLessThanOrEqual(low);
      expect(max).toBeGreaterThanOrEqual(high);
      expect(ticks?.length).toBeGreaterThanOrEqual(2);
      expect(ticks?.length).toBeLessThanOrEqual(8);
    }
  });
  fc.assert(property, { seed: 1 });
});

plain('the charting library is in one chunk, which is loaded only on demand', () => {
  const dist = join(ROOT, 'dist');
  const files = readdirSync(dist).filter((name) => name.endsWith('.js'));
  const code = new Map(files.map((name) => [name, readFileSync(join(dist, name), 'utf8')]));
  const having = (text: string) => files.filter((name) => code.get(name)?.includes(text));
  const chunks = having('renderToSVGString');
  expect(chunks).not.toEqual([]);
  for (const chunk of chunks) {
    expect(chunk).toMatch(/^figures-/);
    expect([...having(`from "./${chunk}"`), ...having(`import "./${chunk}"`)]).toEqual([]);
  }
});
