import { projectPath } from '../support/built.ts';
import { flags } from '../support/command.ts';
import { polydepotSolver, type Solver } from '../support/trial.ts';
import type { BenchmarkSet } from './catalogue.ts';
import { pyvrpSolver } from './pyvrp.ts';

export interface Lineup {
  readonly polydepot: boolean;
  readonly config?: string;
  /** A Python that has PyVRP. */
  readonly python?: string;
  readonly timeScale: number;
}

/** The one to compare with comes last. */
export function solversFor(set: BenchmarkSet, lineup: Lineup): Solver[] {
  const { round, time, threads, plugin, oneThreadTime, pyvrp, pyvrpTime = time } = set;
  const { polydepot, config, python, timeScale } = lineup;
  const input = flags({ round, config, plugin: plugin && projectPath(plugin) });
  const solvers: Solver[] = [];
  if (polydepot) solvers.push(polydepotSolver('polydepot', input, time * timeScale, threads));
  if (polydepot && oneThreadTime)
    solvers.push(polydepotSolver('one-thread', input, oneThreadTime * timeScale));
  if (python && pyvrp) solvers.push(pyvrpSolver(python, pyvrp, round, pyvrpTime * timeScale));
  return solvers;
}
