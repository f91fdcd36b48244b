import { Pool } from '../run/pool.ts';
import type { Outcome } from '../run/task.ts';
import type { Grid, Run } from './grid.ts';

/** Runs to be done, here or elsewhere. */
export interface Batch {
  readonly grid: Grid;
  readonly runs: IterableIterator<Run>;
  /** Called once for each run that finishes. */
  readonly record: (run: Run, outcome: Outcome) => void;
  /** An abort drops the runs under way. */
  readonly signal: AbortSignal;
}

export async function runLocally(
  { grid, runs, record, signal }: Batch,
  jobs: number,
): Promise<void> {
  const pool = new Pool(
    jobs,
    grid.arms.flatMap(({ files }) => files),
  );
  let stopped = signal.aborted;
  const stop = (): void => {
    stopped = true;
    pool.close();
  };
  // The lanes draw from one iterator.
  const lane = async (): Promise<void> => {
    for (const run of runs) {
      if (stopped) return;
      const outcome = await pool.run(grid.taskOf(run), run.instance.problemFor(run.arm).json);
      if (!stopped) record(run, outcome);
    }
  };
  signal.addEventListener('abort', stop);
  await Promise.all(Array.from({ length: jobs }, lane)).finally(stop);
}
