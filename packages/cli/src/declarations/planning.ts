import {
  collect,
  configFlag,
  pluginFlag,
  presetFlag,
  setFlag,
  toNumber,
  withInputFlags,
  withTableFlags,
} from '../flags.ts';
import { Subcommand } from './subcommand.ts';

const PROBLEM_FILE = 'a table (CSV, XLSX), JSON, or VROOM, Cordeau, VRPLIB, Solomon or Li & Lim';
const PROBLEM_OUT = 'the file to write: .json, .vrp (VRPLIB) or .txt (Cordeau)';

const solve = withInputFlags(new Subcommand('solve', () => import('../commands/solve.ts')))
  .description('plan the routes for a problem')
  .argument('<file>', PROBLEM_FILE)
  .addOption(presetFlag)
  .addOption(configFlag)
  .addOption(setFlag)
  .option('--time <seconds>', 'wall-clock time for the whole command', toNumber)
  .option('--iterations <n>', 'iterations on each thread; the run repeats exactly', toNumber)
  .option('--seed <n>', 'the seed of all random choices (default: 1)', toNumber)
  .option(
    '--threads <n>',
    'default: 1, or up to 8 for the default preset without --iterations',
    toNumber,
  )
  .option('--initial <plan>', 'start from an earlier plan')
  .option('--now <time>', 're-plan at this time of its day, such as 11:00')
  .option('--lock <vehicle>', 'keep its route: van, or "van#2" for one (repeatable)', collect)
  .option('--overrule', 'keep locked routes although they break limits, and list those')
  .option(
    '--late <vehicle=minutes>',
    'its current leg or stop ends so much later (repeatable)',
    collect,
  )
  .option('--out-of-service <vehicle>', 'its day ends now (repeatable)', collect)
  .option(
    '--back-in-service <vehicle>',
    'an earlier re-plan took it out, and it may be used again (repeatable)',
    collect,
  )
  .option('--self-check', 'recompute every move and name a plugin that disagrees (slow)')
  .option(
    '--out <file>',
    'write the plan: .json, .csv, .xlsx, .html, .geojson, .sol or .res (repeatable)',
    collect,
  )
  .option('--json', 'print only the plan, as JSON')
  .option('--format <writer>', 'what --json and a .json file hold, in place of the plan')
  .option('--quiet', 'print no summary, notes or progress')
  .examples(
    'solve monday.xlsx --out routes.csv',
    'solve monday.xlsx --initial routes.csv --now 11:00 --out update.csv',
    'solve problem.json --time 10 --out plan.json',
    'solve p21 --preset ivnds --seed 3 --out p21.res',
    'solve problem.json --config search.yaml --plugin my-rule.ts --iterations 5000 --json',
  );

const check = withInputFlags(new Subcommand('check', () => import('../commands/check.ts')))
  .description('recompute a plan: its distance, hours and cost, and every rule that it breaks')
  .argument('<file>', PROBLEM_FILE)
  .argument(
    '<plan>',
    "a plan as JSON, CSV or XLSX, a list of rounds, a .sol or .res file, or VROOM's response",
  )
  .addOption(configFlag)
  .option(
    '--out <file>',
    'write its routes timed and costed, in any format of solve (repeatable)',
    collect,
  )
  .option('--json', 'print only the verdict, as JSON')
  .examples(
    'check problem.json plan.json',
    'check monday.csv rounds.csv --out rounds.json',
    'check p21 p21.res',
  );

const bound = withInputFlags(new Subcommand('bound', () => import('../commands/bound.ts')))
  .description('prove a cost that no complete plan can beat, and how near a plan is to it')
  .argument('<file>', PROBLEM_FILE)
  .argument('[plan]', 'a plan as JSON, CSV or XLSX, a list of rounds, or a .sol or .res file')
  .addOption(configFlag)
  .option('--time <seconds>', 'wall-clock time for the whole command (default: 60)', toNumber)
  .option('--record <file>', 'add the bound to a CSV file that bench takes as --best-known')
  .option('--json', 'print only the result, as JSON')
  .examples('bound problem.json plan.json --time 20', 'bound p01 --record bounds.csv');

const convert = withInputFlags(new Subcommand('convert', () => import('../commands/convert.ts')))
  .description('write a problem in another format, if nothing is lost')
  .argument('<file>', PROBLEM_FILE)
  .requiredOption('--out <file>', PROBLEM_OUT)
  .examples('convert p21 --out p21.json');

const list = new Subcommand('list', () => import('../commands/list.ts'))
  .description('show every strategy and rule, with its options')
  .addOption(pluginFlag)
  .option('--json', 'print the list as JSON')
  .examples('list', 'list --plugin my-rule.ts --json');

const config = new Subcommand('config', () => import('../commands/config.ts'))
  .description('print the complete configuration, ready to edit')
  .addOption(presetFlag)
  .addOption(configFlag)
  .addOption(setFlag)
  .addOption(pluginFlag)
  .examples(
    'config --preset ivnds > search.yaml',
    'config --set perturbations.string-removal.blink=0.05',
  );

const generate = new Subcommand('generate', () => import('../commands/generate.ts'))
  .description('make up a problem in which every stop can be served')
  .requiredOption('--stops <n>', 'how many stops', toNumber)
  .requiredOption('--depots <n>', 'how many depots', toNumber)
  .option('--seed <n>', 'the same seed gives the same problem', toNumber, 1)
  .option('--day', 'a working day with every feature: windows, shipments, reloads, breaks')
  .requiredOption('--out <file>', PROBLEM_OUT)
  .examples('generate --stops 1000 --depots 5 --seed 1 --out big.json');

const columns = withTableFlags(new Subcommand('columns', () => import('../commands/columns.ts')))
  .description("draft a mapping that says what an export's headers mean")
  .argument('<file>', 'a table (CSV, XLSX)')
  .option('--columns <file>', 'an earlier mapping to start from')
  .addOption(pluginFlag)
  .examples('columns orders.csv --depots depots.csv > columns.yaml');

export const PLANNING_COMMANDS = [solve, check, bound, convert, list, config, generate, columns];
