import { count } from '@polydepot/core';
import type { Folder, Grid, Run, RunRecord } from '@polydepot/lab';
import { clearProgress, hasTerminal, showLine } from '../progress-line.ts';
import { tell } from '../terminal.ts';

const FAILURES_SHOWN = 10;
/** A log, unlike a terminal, keeps every line, so each wait is longer than the one before. */
const LOG_WAITS = { first: 1000, growth: 1.5, longest: 60_000 };

function duration(seconds: number): string {
  if (seconds < 100) return `${Math.ceil(seconds)} s`;
  const minutes = Math.round(seconds / 60);
  return minutes < 100 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

/** A line that stays, above the progress line. */
export function note(text: string): void {
  clearProgress();
  tell([text]);
}

export function recorded({ tally }: Folder): number {
  return tally.complete + tally.partial + tally.failed;
}

/** Tells how far a grid is, and how long the rest will take at the pace so far. */
export class GridProgress {
  private readonly startedAt = performance.now();
  private workLeft = 0;
  private workDone = 0;
  private failures = 0;
  private wait = LOG_WAITS.first;
  private nextLine = 0;

  constructor(
    private readonly grid: Grid,
    private readonly folder: Folder,
    private readonly quiet: boolean,
  ) {
    for (const run of folder.missing()) this.workLeft += grid.weightOf(run);
  }

  add(run: Run, { instance, config, seed, error }: RunRecord): void {
    const weight = this.grid.weightOf(run);
    this.workDone += weight;
    this.workLeft -= weight;
    if (error && ++this.failures <= FAILURES_SHOWN)
      note(`Failed: ${instance}, ${config}, seed ${seed}: ${error.message.split('\n')[0]}`);
    if (this.quiet) return;
    if (hasTerminal()) return showLine(this.line());
    if (performance.now() < this.nextLine) return;
    this.nextLine = performance.now() + this.wait;
    this.wait = Math.min(LOG_WAITS.longest, LOG_WAITS.growth * this.wait);
    tell([this.line()]);
  }

  private line(): string {
    const { grid, folder } = this;
    const done = recorded(folder);
    const pace = (performance.now() - this.startedAt) / 1000 / this.workDone;
    return [
      `${Math.floor((100 * done) / grid.size)}%`,
      `${done} of ${count(grid.size, 'run')}`,
      folder.tally.failed > 0 && `${folder.tally.failed} failed`,
      done < grid.size && `about ${duration(pace * this.workLeft)} remaining`,
    ]
      .filter(Boolean)
      .join('  ');
  }
}
