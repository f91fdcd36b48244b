// The default preset beside each configuration in ablations/, in equal time.
import { existsSync, readdirSync } from 'node:fs';
import { join, parse, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { projectPath } from './support/built.ts';
import { flags } from './support/command.ts';
import { dataPath, folderOf, type Instance, instanceAt } from './support/data.ts';
import { main, positive, seedsUpTo, UsageError } from './support/main.ts';
import { gap, meanGap, printTable } from './support/report.ts';
import { scratchFolder } from './support/scratch.ts';
import {
  countIncomplete,
  meanCost,
  polydepotSolver,
  runTrial,
  type Solver,
  type Trial,
} from './support/trial.ts';

const OPTIONS = {
  time: { type: 'string', default: '1' },
  seeds: { type: 'string', default: '3' },
  config: { type: 'string', multiple: true },
} as const;

function ablationFiles(): string[] {
  const folder = projectPath('benchmarks/ablations');
  const files = readdirSync(folder).filter((file) => file.endsWith('.yaml'));
  return files.sort().map((file) => join(folder, file));
}

function findInstances(paths: readonly string[]): Instance[] {
  // A shell pattern also matches the solutions beside the instances.
  const files = paths.filter((path) => !path.endsWith('.sol'));
  if (files.length === 0) throw new UsageError('Name some instances, such as cordeau/p08.');
  return files.map((path) => instanceAt(existsSync(path) ? resolve(path) : dataPath(path)));
}

function groupOf({ path, bestKnown }: Instance): string {
  return `${folderOf(path)}, % over ${bestKnown === undefined ? 'default' : 'best known'}`;
}

function print(instances: Instance[], solvers: Solver[], trials: Trial[]): void {
  const gapOf = (instance: Instance, solver: Solver): number =>
    gap(
      meanCost(trials, instance, solver),
      instance.bestKnown ?? meanCost(trials, instance, solvers[0]),
    );
  const groups = [...new Set(instances.map(groupOf))];
  const members = groups.map((group) => instances.filter((each) => groupOf(each) === group));
  printTable(
    ['Configuration', ...groups, 'Incomplete'],
    solvers.map((solver) => [
      solver.name,
      ...members.map((group) => meanGap(group.map((instance) => gapOf(instance, solver)))),
      countIncomplete(trials, solver),
    ]),
  );
}

await main(async () => {
  const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
  const time = positive('time', values.time);
  const instances = findInstances(positionals);
  const solvers = [
    polydepotSolver('default', [], time),
    ...(values.config ?? ablationFiles()).map((config) =>
      polydepotSolver(parse(config).name, flags({ config }), time),
    ),
  ];
  const out = join(scratchFolder(), 'plan.json');
  const trials: Trial[] = [];
  for (const instance of instances) {
    for (const seed of seedsUpTo(values.seeds)) {
      // Configurations take turns, so that a slow spell of the machine falls on all of them.
      for (const solver of solvers) trials.push(await runTrial(instance, solver, seed, out));
    }
  }
  print(instances, solvers, trials);
});
