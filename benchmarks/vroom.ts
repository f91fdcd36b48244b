// Answers generated VROOM requests, and has a real VROOM judge the answers and compete with them.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual, parseArgs } from 'node:util';
import type { Given, Response } from '@polydepot/vroom';
import { main, positive, seedsUpTo, UsageError } from './support/main.ts';
import { fixed, gap, mean, printTable } from './support/report.ts';
import { scratchFolder } from './support/scratch.ts';
import { post, withService } from './support/service.ts';
import { generateRequest, restating, withRandomSteps } from './vroom/requests.ts';

const USAGE = 'Usage: npm run bench:vroom -- PATH/TO/vroom [--seeds 50] [--least-time 1]';
const SIZES = [20, 40, 60, 80, 100];

type Summary = Response['summary'];

interface Trial {
  readonly tasks: number;
  readonly seconds: number;
  readonly ours: Summary;
  readonly theirs: Summary;
  /** What VROOM's plan mode makes of our routes. */
  readonly judged: Summary;
  /** How the two plan modes compare on routes that are drawn by lot. */
  readonly lots: 'same' | 'different' | 'aborted';
}

class VroomFailure extends Error {}

function runVroom(program: string, request: Given, ...flags: string[]): Response {
  const input = join(scratchFolder(), 'request.json');
  writeFileSync(input, JSON.stringify(request));
  const options = { encoding: 'utf8', maxBuffer: Infinity } as const;
  const { stdout, stderr, error, status } = spawnSync(
    program,
    ['-t', '1', '-i', input, ...flags],
    options,
  );
  if (error) throw new UsageError(`Cannot run ${program}: ${error.message}`);
  if (status !== 0) throw new VroomFailure(`VROOM failed: ${stderr}`);
  return JSON.parse(stdout) as Response;
}

async function ask(url: string, request: Given, options: Given['options']): Promise<Response> {
  const reply = await post(url, JSON.stringify({ ...request, options }));
  if (!reply.ok) throw new Error(await reply.text());
  return (await reply.json()) as Response;
}

function agree(one: Summary, other: Summary): boolean {
  const figuresOf = ({ computing_times, violations, ...figures }: Summary): object => ({
    ...figures,
    violations: Object.fromEntries(violations.map(({ cause, duration }) => [cause, duration])),
  });
  return isDeepStrictEqual(figuresOf(one), figuresOf(other));
}

async function comparePlanModes(
  url: string,
  program: string,
  request: Given,
): Promise<Trial['lots']> {
  const ours = (await ask(url, request, { c: true })).summary;
  try {
    return agree(ours, runVroom(program, request, '-c').summary) ? 'same' : 'different';
  } catch (error) {
    // Some routes that are drawn by lot fail an assertion in VROOM.
    if (error instanceof VroomFailure) return 'aborted';
    throw error;
  }
}

async function runTrial(url: string, program: string, seed: number, least: number): Promise<Trial> {
  const tasks = SIZES[seed % SIZES.length];
  const request = generateRequest(seed, tasks);
  const theirs = runVroom(program, request).summary;
  const seconds = Math.max(least, theirs.computing_times.solving / 1000);
  const response = await ask(url, request, { l: seconds });
  const judged = runVroom(program, restating(request, response), '-c').summary;
  const lots = await comparePlanModes(url, program, withRandomSteps(request, seed));
  return { tasks, seconds, ours: response.summary, theirs, judged, lots };
}

/** Above 0 where we serve more, as VROOM ranks that: priority first. */
function lead({ ours, theirs }: Trial): number {
  return ours.priority - theirs.priority || theirs.unassigned - ours.unassigned;
}

function rowOf(label: string, trials: readonly Trial[]): string[] {
  const share = (test: (trial: Trial) => boolean): string => String(trials.filter(test).length);
  const meanGap = (among: readonly Trial[]): string =>
    fixed(mean(among.map(({ ours, theirs }) => gap(ours.cost, theirs.cost))));
  const both = (key: 'priority' | 'unassigned'): string =>
    (['ours', 'theirs'] as const)
      .map((side) => fixed(mean(trials.map((trial) => trial[side][key])), 1))
      .join(' / ');
  return [
    label,
    String(trials.length),
    share(({ judged }) => judged.violations.length === 0),
    share(({ ours, judged }) => agree(ours, judged)),
    `${share(({ lots }) => lots === 'same')} of ${share(({ lots }) => lots !== 'aborted')}`,
    fixed(mean(trials.map(({ seconds }) => seconds)), 1),
    `${share((trial) => lead(trial) > 0)} / ${share((trial) => lead(trial) < 0)}`,
    both('priority'),
    both('unassigned'),
    meanGap(trials),
    meanGap(trials.filter((trial) => lead(trial) === 0)),
  ];
}

await main(async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      seeds: { type: 'string', default: '50' },
      'least-time': { type: 'string', default: '1' },
    },
  });
  if (positionals.length !== 1) throw new UsageError(USAGE);
  const least = positive('least-time', values['least-time']);
  const trials: Trial[] = [];
  // A request's `l` is only a ceiling, so the service's own budget must lie above it.
  const config = join(scratchFolder(), 'service.yaml');
  writeFileSync(config, 'stop: { use: budget, time: 600 }');
  await withService(
    ['--workers', '1', '--max-time', '600', '--config', config],
    async ({ url }) => {
      for (const seed of seedsUpTo(values.seeds)) {
        const trial = await runTrial(url, positionals[0], seed, least);
        const [ours, theirs] = [trial.ours, trial.theirs].map(
          ({ priority, unassigned, cost }) =>
            `priority ${priority}, ${unassigned} left, cost ${cost}`,
        );
        const isSound = agree(trial.ours, trial.judged) && trial.judged.violations.length === 0;
        const remarks = `${isSound ? '' : ' DISPUTED'}${trial.lots === 'same' ? '' : ` PLAN MODE: ${trial.lots}`}`;
        console.error(`Seed ${seed}, ${trial.tasks} tasks: ${ours}; VROOM ${theirs}${remarks}`);
        if (!isSound) process.exitCode = 1;
        trials.push(trial);
      }
    },
  );
  console.log('One thread each. Pairs are ours / VROOM, and gaps are our cost over its own.\n');
  const header =
    'Tasks|Requests|No violation|Same summary|Same plan mode|Seconds|Serves more|Priority|Unassigned|Gap %|Gap % if as much served';
  printTable(header.split('|'), [
    ...SIZES.map((size) =>
      rowOf(
        String(size),
        trials.filter(({ tasks }) => tasks === size),
      ),
    ),
    rowOf('All', trials),
  ]);
});
