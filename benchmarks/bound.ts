// The bound on named sets: how far the best-known cost is above it, and that it is never below.
import { parseArgs } from 'node:util';
import type { Bound } from 'polydepot/bound';
import { type BenchmarkSet, SETS } from './sets/catalogue.ts';
import { projectPath } from './support/built.ts';
import { flags, polydepot, succeed } from './support/command.ts';
import { main, positive, UsageError } from './support/main.ts';
import { fixed, mean, printTable } from './support/report.ts';
import { scratchFolder } from './support/scratch.ts';

/** Best-known costs are printed to two decimals or fewer. */
const ROUNDING = 0.05;
const REFUSED = 2;

function measure(set: BenchmarkSet, time: number, only: RegExp): void {
  const plugin = set.plugin && projectPath(set.plugin);
  const gaps: number[] = [];
  const rows = set.instances(scratchFolder()).flatMap(({ name, path, bestKnown }) => {
    if (bestKnown === undefined || !only.test(name)) return [];
    const run = polydepot(['bound', path, '--json', ...flags({ time, round: set.round, plugin })]);
    if (run.status === REFUSED) return [[name, '', fixed(bestKnown, 2), '', '', 'refused']];
    const { bound, stopped } = JSON.parse(succeed(run)) as Bound;
    const gap = 100 * (1 - bound / bestKnown);
    const exceeds = bound > bestKnown + ROUNDING;
    if (exceeds) process.exitCode = 1;
    gaps.push(gap);
    console.error(`${name}: ${fixed(gap, 2)} %`);
    const figures = [bound, bestKnown, gap, run.seconds].map((figure) => fixed(figure, 2));
    return [[name, ...figures, exceeds ? 'EXCEEDS THE BEST KNOWN' : stopped]];
  });
  if (gaps.length > 0) rows.push(['Mean', '', '', fixed(mean(gaps), 2), '', '']);
  printTable(['Instance', 'Bound', 'Best known', 'Below it, %', 'Seconds', 'Stopped'], rows);
}

await main(() => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { time: { type: 'string', default: '60' }, only: { type: 'string', default: '' } },
  });
  const names = positionals.length > 0 ? positionals : ['cordeau-10s'];
  const unknown = names.find((name) => !Object.hasOwn(SETS, name));
  if (unknown)
    throw new UsageError(`There is no set "${unknown}". Use ${Object.keys(SETS).join(', ')}.`);
  for (const name of names) {
    console.log(`\n${name}\n`);
    measure(SETS[name], positive('time', values.time), new RegExp(values.only));
  }
});
