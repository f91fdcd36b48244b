import type { ProgressEvent } from '@polydepot/core';
import { count, decimal } from './wording.ts';

const ERASE_LINE = '\r\x1b[K';
const DEFAULT_COLUMNS = 80;

function hasTerminal(): boolean {
  return process.stderr.isTTY && process.env.TERM !== 'dumb';
}

export function showProgress({
  seconds,
  fraction,
  iterations,
  cost,
  missing,
}: ProgressEvent): void {
  if (!hasTerminal()) return;
  const parts = [
    fraction === undefined ? '' : `${Math.floor(100 * fraction)}%`,
    `${seconds.toFixed(1)} s`,
    `cost ${decimal(cost)}`,
    missing > 0 ? `${missing} unassigned` : '',
    count(iterations, 'iteration'),
  ];
  // A line that wraps could not be erased.
  const width = (process.stderr.columns || DEFAULT_COLUMNS) - 1;
  process.stderr.write(ERASE_LINE + parts.filter(Boolean).join('  ').slice(0, width));
}

export function clearProgress(): void {
  if (hasTerminal()) process.stderr.write(ERASE_LINE);
}
