import { rmSync } from 'node:fs';
import { type Finished, flags, polydepot } from './command.ts';
import type { Instance } from './data.ts';
import { fixed, mean } from './report.ts';

export interface Solver {
  /** Fit for a file's name. */
  readonly name: string;
  /** The flags with which `check` reads the instance as this solver did. */
  readonly input: readonly string[];
  /** Writes a plan to `out`, unless it fails. */
  solve(instance: Instance, seed: number, out: string): Finished | Promise<Finished>;
}

export interface Trial {
  readonly instance: Instance;
  readonly solver: Solver;
  /** As `check` recomputed it. Absent unless the plan is valid and complete. */
  readonly cost?: number;
  readonly seconds: number;
  readonly peakMiB: number;
}

const PARTIAL = 3;

export function polydepotSolver(
  name: string,
  input: readonly string[],
  time: number,
  threads: number = 1,
): Solver {
  return {
    name,
    input,
    solve: ({ path }, seed, out) =>
      polydepot(['solve', path, ...input, '--quiet', ...flags({ time, threads, seed, out })]),
  };
}

function checkedCost({ path }: Instance, { input }: Solver, plan: string): number | undefined {
  const { status, stdout, stderr } = polydepot(['check', path, plan, ...input]);
  if (status !== 0) {
    console.error((stdout || stderr).trim().split('\n').slice(0, 3).join('\n'));
    return undefined;
  }
  const cost = /\bcost (\d+(?:\.\d+)?)/.exec(stdout)?.[1];
  if (cost === undefined) throw new Error(`Found no cost in the output of check: ${stdout}`);
  return Number(cost);
}

/** A solver that fails sets the exit code, but does not cost the runs before and after it. */
export async function runTrial(
  instance: Instance,
  solver: Solver,
  seed: number,
  out: string,
): Promise<Trial> {
  rmSync(out, { force: true });
  const { status, stderr, seconds, peakMiB } = await solver.solve(instance, seed, out);
  const failed = status !== 0 && status !== PARTIAL;
  if (failed) {
    console.error(stderr.trim());
    process.exitCode = 1;
  }
  const cost = failed ? undefined : checkedCost(instance, solver, out);
  const result = failed ? 'failed' : cost === undefined ? 'incomplete' : fixed(cost);
  console.error(`${instance.name} ${solver.name} seed ${seed}: ${result}, ${fixed(seconds)} s`);
  return { instance, solver, cost, seconds, peakMiB };
}

/** Over the complete plans; NaN if there is none. */
export function meanCost(trials: readonly Trial[], instance: Instance, solver: Solver): number {
  const own = trials.filter((trial) => trial.instance === instance && trial.solver === solver);
  return mean(own.flatMap(({ cost }) => cost ?? []));
}

export function countIncomplete(trials: readonly Trial[], solver: Solver): string {
  const own = trials.filter((trial) => trial.solver === solver);
  return `${own.filter(({ cost }) => cost === undefined).length} of ${own.length}`;
}
