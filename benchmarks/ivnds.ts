// The ivnds preset on p01-p23, beside the paper's table.
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { importBuilt } from './support/built.ts';
import { dataPath, readCsv } from './support/data.ts';
import { main, seedsUpTo } from './support/main.ts';
import { fixed, gap, meanGap, printTable } from './support/report.ts';

/** `Infinity` if no seed gives a complete plan. */
async function bestCost(name: string, seeds: readonly number[]): Promise<number> {
  const { solve } = await importBuilt('index');
  const { readProblem } = await importBuilt('formats');
  const { problem } = await readProblem(readFileSync(dataPath('cordeau', name)));
  let best = Infinity;
  for (const seed of seeds) {
    const { status, cost } = await solve(problem, { preset: 'ivnds', seed, threads: 1 });
    if (status === 'complete') best = Math.min(best, cost);
    else console.error(`${name} seed ${seed}: incomplete`);
  }
  return best;
}

await main(async () => {
  const { values } = parseArgs({ options: { seeds: { type: 'string', default: '10' } } });
  const seeds = seedsUpTo(values.seeds);
  const rows: string[][] = [];
  const publishedGaps: number[] = [];
  const ourGaps: number[] = [];
  let total = 0;
  for (const { instance, best_known, ivnds } of readCsv('ivnds-published.csv')) {
    const startedAt = performance.now();
    const cost = await bestCost(instance, seeds);
    const seconds = (performance.now() - startedAt) / 1000;
    const [bestKnown, published] = [Number(best_known), Number(ivnds)];
    const [publishedGap, ourGap] = [gap(published, bestKnown), gap(cost, bestKnown)];
    const figures = [bestKnown, published, publishedGap, cost, ourGap, seconds];
    rows.push([instance, ...figures.map((figure) => fixed(figure))]);
    publishedGaps.push(publishedGap);
    ourGaps.push(ourGap);
    total += seconds;
    console.error(`${instance}: ${fixed(cost)}, ${fixed(seconds)} s`);
  }
  printTable(
    ['Instance', 'Best known', 'Published', 'Gap %', `Best of ${seeds.length}`, 'Gap %', 'Seconds'],
    [...rows, ['All', '', '', meanGap(publishedGaps), '', meanGap(ourGaps), fixed(total)]],
  );
});
