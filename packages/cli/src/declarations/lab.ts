import { Option } from 'commander';
import { collect, pluginFlag, setFlag, toNumber, withInputFlags } from '../flags.ts';
import { Subcommand } from './subcommand.ts';

const REDIS_URL = 'redis://[:PASSWORD@]HOST:PORT[/DB], or rediss:// for TLS';

const jobsFlag = new Option('--jobs <n>', 'runs at a time (default: the cores)').argParser(
  toNumber,
);

const bestKnownFlag = new Option(
  '--best-known <csv>',
  'costs for the gaps, in the columns instance, best_known and perhaps set',
);

/** The flags that say how runs are done. */
function withRunFlags(command: Subcommand): Subcommand {
  return command
    .option('--time <seconds>', 'wall-clock time for each run', toNumber)
    .option('--iterations <n>', 'iterations for each run; the costs repeat exactly', toNumber)
    .option('--timeout <seconds>', 'record a run as failed if it takes longer', toNumber)
    .addOption(bestKnownFlag)
    .addOption(jobsFlag)
    .option('--redis <url>', `leave the runs to workers: ${REDIS_URL}`)
    .option('--redo', 'set aside the runs that failed or are out of date, and do them again')
    .option('--quiet', 'print no summary, notes or progress');
}

const bench = withInputFlags(new Subcommand('bench', () => import('../commands/bench.ts')))
  .description('run instances × configurations × seeds, and record every run')
  .argument('<file...>', 'instances, and at most one experiment file (.yaml)')
  .requiredOption('--out <dir>', "the experiment's folder; the same command resumes it")
  .option('--seeds <n>', 'run seeds 1 to n (default: 1)', toNumber)
  .option(
    '--preset <name>',
    'a configuration: default, ivnds, tabu, alns or hgs (repeatable)',
    collect,
  )
  .option('--config <file>', 'a configuration, as YAML or JSON (repeatable)', collect)
  .addOption(setFlag)
  .option('--ablate', 'add a configuration for each operator left out');
withRunFlags(bench).examples(
  'bench data/p?? --preset default --config mine.yaml --seeds 10 --time 2 --out results',
  'bench data/p?? --preset ivnds --ablate --seeds 5 --out ablation',
  'bench experiment.yaml --redis redis://localhost:6379 --out results',
);

const tune = withInputFlags(new Subcommand('tune', () => import('../commands/tune.ts')))
  .description("find good values for a configuration's options, by iterated racing")
  .argument('<file...>', 'instances, and at most one experiment file (.yaml)')
  .requiredOption('--space <file>', 'YAML from each path to its range: acceptance.start: [0.5, 8]')
  .requiredOption('--runs <n>', 'the most runs in all, with those of the final test', toNumber)
  .requiredOption(
    '--out <dir>',
    'the folder for the runs and best.yaml; the same command resumes it',
  )
  .option('--preset <name>', 'the start: default, ivnds, tabu, alns or hgs', collect)
  .option('--config <file>', 'the start, as YAML or JSON', collect)
  .addOption(setFlag)
  .option('--hold-out <n>', 'instances to keep for the final test (default: a third)', toNumber)
  .option('--seeds <n>', 'seeds of the final test (default: picked from --runs)', toNumber)
  .option('--seed <n>', "the seed of the tuning's own random choices (default: 1)", toNumber);
withRunFlags(tune).examples(
  'tune data/p?? --space space.yaml --runs 1000 --time 2 --out tuned',
  'solve problem.json --config tuned/best.yaml',
);

const compare = new Subcommand('compare', () => import('../commands/compare.ts'))
  .description("put plans side by side, or make an experiment's tables, tests and figures")
  .argument('<path...>', 'two or more plans as JSON, or the folder that bench wrote')
  .option('--out <file>', 'for plans: write the comparison as a page, .html')
  .option('--baseline <config>', 'test each configuration against this one only')
  .addOption(bestKnownFlag)
  .examples(
    'compare rounds.json plan.json --out saving.html',
    'compare results',
    'compare results --baseline default',
  );

const worker = new Subcommand('worker', () => import('../commands/worker.ts'))
  .description('do the runs that bench or tune queues with --redis, until interrupted')
  .requiredOption('--redis <url>', REDIS_URL)
  .addOption(pluginFlag)
  .addOption(jobsFlag)
  .option('--quiet', 'print no line for each run')
  .examples('worker --redis redis://localhost:6379 --plugin my-move.ts');

export const LAB_COMMANDS = [bench, tune, compare, worker];
