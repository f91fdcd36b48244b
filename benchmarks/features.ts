// Days with one feature each: this build in a quarter of the time that another build gets.
import { readFileSync } from 'node:fs';
import { join, parse, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { flags, polydepot, succeed } from './support/command.ts';
import { main, positive, seedsUpTo, UsageError } from './support/main.ts';
import { fixed, mean, printTable } from './support/report.ts';
import { scratchFolder } from './support/scratch.ts';

interface Outcome {
  readonly cost: number;
  /** Iterations a second, with the start of the run. */
  readonly rate: number;
}

function solve(file: string, time: number, seed: number, cli?: string): Outcome {
  const out = join(scratchFolder(), `${time}-${seed}-${parse(file).name}-${Number(!cli)}.json`);
  succeed(polydepot(['solve', file, ...flags({ time, seed, threads: 1, out })], cli));
  const { cost, run } = JSON.parse(readFileSync(out, 'utf8')) as {
    cost: number;
    run: { iterations: number; seconds: number };
  };
  return { cost, rate: run.iterations / run.seconds };
}

await main(() => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      against: { type: 'string' },
      time: { type: 'string', default: '12' },
      share: { type: 'string', default: '0.25' },
      seeds: { type: 'string', default: '3' },
    },
  });
  if (!values.against || positionals.length === 0)
    throw new UsageError("Give problem files, and another build's cli.js as --against.");
  const other = resolve(values.against);
  const time = positive('time', values.time);
  const own = time * positive('share', values.share);

  const rows = positionals.map((file) => {
    console.error(`Solving ${file}`);
    const turns = seedsUpTo(values.seeds).map((seed) => [
      solve(file, time, seed, other),
      solve(file, own, seed),
    ]);
    const figure = (side: number, key: keyof Outcome): string =>
      fixed(mean(turns.map((turn) => turn[side][key])), key === 'cost' ? 1 : 0);
    return [
      parse(file).name,
      figure(0, 'cost'),
      figure(1, 'cost'),
      figure(0, 'rate'),
      figure(1, 'rate'),
    ];
  });
  printTable(
    ['Day', `Other, ${time} s`, `This, ${own} s`, 'Other, iterations/s', 'This, iterations/s'],
    rows,
  );
});
