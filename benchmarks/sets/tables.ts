import type { Instance } from '../support/data.ts';
import { fixed, gap, meanGap, printTable } from '../support/report.ts';
import { countIncomplete, meanCost, type Solver, type Trial } from '../support/trial.ts';

export interface SetResult {
  readonly name: string;
  readonly instances: readonly Instance[];
  readonly solvers: readonly Solver[];
  readonly trials: readonly Trial[];
}

/** Whose cost stands in for a best-known one. */
function rivalOf({ solvers }: SetResult): Solver | undefined {
  return solvers.slice(1).at(-1);
}

function gapOf(result: SetResult, instance: Instance, solver: Solver): number {
  const rival = rivalOf(result);
  const reference = instance.bestKnown ?? (rival ? meanCost(result.trials, instance, rival) : NaN);
  return gap(meanCost(result.trials, instance, solver), reference);
}

export function printInstances(result: SetResult): void {
  const { name, instances, solvers, trials } = result;
  console.log(`### ${name}\n`);
  printTable(
    ['Instance', 'Best known', ...solvers.flatMap((solver) => [solver.name, 'Gap %'])],
    instances.map((instance) => [
      instance.name,
      fixed(instance.bestKnown),
      ...solvers.flatMap((solver) => [
        fixed(meanCost(trials, instance, solver)),
        fixed(gapOf(result, instance, solver)),
      ]),
    ]),
  );
}

function summaryRow(result: SetResult, solver: Solver): string[] {
  const { name, instances, trials } = result;
  const own = trials.filter((trial) => trial.solver === solver);
  const hasRecords = instances.every(({ bestKnown }) => bestKnown !== undefined);
  return [
    name,
    solver.name,
    hasRecords ? 'best known' : (rivalOf(result)?.name ?? '–'),
    meanGap(instances.map((instance) => gapOf(result, instance, solver))),
    fixed(Math.max(...own.map(({ seconds }) => seconds))),
    fixed(Math.max(...own.map(({ peakMiB }) => peakMiB)), 0),
    countIncomplete(trials, solver),
  ];
}

export function printSummary(results: readonly SetResult[]): void {
  console.log('### Summary\n');
  printTable(
    ['Set', 'Solver', 'Gap to', 'Mean gap %', 'Longest s', 'Peak MiB', 'Incomplete'],
    results.flatMap((result) => result.solvers.map((solver) => summaryRow(result, solver))),
    3,
  );
}
