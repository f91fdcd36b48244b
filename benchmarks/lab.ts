// What `bench` adds to a run, locally and through Redis, and whether its memory stays flat.
import type { ChildProcess } from 'node:child_process';
import { mkdtempSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { mebibytesOf, type Redis, start, startRedis } from './lab/processes.ts';
import { flags } from './support/command.ts';
import { generated } from './support/generated.ts';
import { main, positive, UsageError } from './support/main.ts';
import { fixed, printTable } from './support/report.ts';
import { scratchFolder } from './support/scratch.ts';

const TINY_STOPS = 10;
/** Cordeau's largest. A larger plan takes longer to send and to check. */
const LARGE_STOPS = 360;
const LARGE_SHARE = 1 / 20;
const SAMPLE_MS = 500;
const QUARTERS = [1, 2, 3, 4];

interface Measurement {
  readonly label: string;
  /** These three are milliseconds for each run. */
  readonly overhead: number;
  readonly benchCpu: number;
  readonly redisCpu: number;
  /** The most memory of all processes together, in each quarter of the runs. */
  readonly peaks: readonly number[];
}

function secondsIn(file: string, runs: number): number {
  const lines = readFileSync(file, 'utf8').trimEnd().split('\n');
  if (lines.length !== runs) throw new Error(`${lines.length} of ${runs} runs were recorded.`);
  return lines.reduce((sum, line) => sum + (JSON.parse(line) as { seconds: number }).seconds, 0);
}

/** One run at a time, so that all the time that is not in a run is overhead. */
async function measure(stops: number, runs: number, redis?: Redis): Promise<Measurement> {
  const label = `${redis ? 'Redis' : 'Local'}, ${runs} runs of ${stops} stops`;
  console.error(label);
  const { path } = generated(scratchFolder(), stops, 2);
  const out = mkdtempSync(join(scratchFolder(), 'grid-'));
  const file = join(out, 'runs.jsonl');
  const where = redis ? flags({ redis: redis.url }) : flags({ jobs: 1 });
  const [startedAt, redisBefore] = [performance.now(), redis?.cpuSeconds() ?? NaN];
  const worker = redis && start(['worker', ...where, ...flags({ jobs: 1 })]);
  const bench = start(['bench', path, ...where, ...flags({ seeds: runs, iterations: 1, out })]);
  const processes = [bench, worker, redis].flatMap((each): ChildProcess[] =>
    each ? [each.child] : [],
  );
  const samples: [bytes: number, mebibytes: number][] = [];
  const written = (): number => statSync(file, { throwIfNoEntry: false })?.size ?? 0;
  const sampler = setInterval(() => samples.push([written(), mebibytesOf(processes)]), SAMPLE_MS);
  const benchSeconds = await bench.cpuSeconds;
  const seconds = (performance.now() - startedAt) / 1000;
  clearInterval(sampler);
  worker?.child.kill();
  await worker?.cpuSeconds;
  if (bench.child.exitCode !== 0) throw new UsageError(`bench ended with ${bench.child.exitCode}.`);
  const peakIn = (quarter: number): number => {
    const within = samples.filter(([bytes]) => Math.ceil((4 * bytes) / written()) === quarter);
    return Math.max(...within.map(([, mebibytes]) => mebibytes));
  };
  const each = (total: number): number => (1000 * total) / runs;
  return {
    label,
    overhead: each(seconds - secondsIn(file, runs)),
    benchCpu: each(benchSeconds),
    redisCpu: each((redis?.cpuSeconds() ?? NaN) - redisBefore),
    peaks: QUARTERS.map(peakIn),
  };
}

await main(async () => {
  const { values } = parseArgs({ options: { runs: { type: 'string', default: '10000' } } });
  const runs = Math.ceil(positive('runs', values.runs));
  const redis = await startRedis();
  if (!redis) console.error('There is no redis-server on the PATH, so only local runs are timed.');
  const [tiny, large]: Measurement[][] = [[], []];
  try {
    for (const server of redis ? [undefined, redis] : [undefined]) {
      tiny.push(await measure(TINY_STOPS, runs, server));
      large.push(await measure(LARGE_STOPS, Math.ceil(LARGE_SHARE * runs), server));
    }
  } finally {
    redis?.child.kill();
  }
  printTable(
    ['Grid', 'Overhead ms', 'bench CPU ms', 'Redis CPU ms', 'Runs/s, bench', 'Runs/s, Redis'],
    [...tiny, ...large].map(({ label, overhead, benchCpu, redisCpu }) => [
      label,
      ...[overhead, benchCpu, redisCpu].map((figure) => fixed(figure)),
      ...[benchCpu, redisCpu].map((figure) => fixed(1000 / figure, 0)),
    ]),
  );
  printTable(
    ['Peak MiB', ...QUARTERS.map((quarter) => `Quarter ${quarter}`)],
    tiny.map(({ label, peaks }) => [label, ...peaks.map((peak) => fixed(peak, 0))]),
  );
});
