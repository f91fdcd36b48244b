import { availableParallelism } from 'node:os';
import { inputError } from '@polydepot/core';
import {
  type Dispatcher,
  type Folder,
  type Grid,
  loadQueue,
  LocalDispatcher,
} from '@polydepot/lab';
import { accessError } from '../attribution.ts';
import type { BenchFlags } from '../flags.ts';
import { warn } from '../terminal.ts';
import { note } from './progress.ts';
import type { Request } from './request.ts';

/** Runs that have threads of their own get their share of the cores. */
function defaultJobs({ arms }: Grid): number {
  const threads = Math.max(...arms.map(({ setup }) => setup.threads ?? 1));
  return Math.max(1, Math.floor(availableParallelism() / threads));
}

/** Connects before any instance is read, so that a wrong address is found at once. */
export async function prepareDispatch(
  { jobs }: Request,
  flags: BenchFlags,
): Promise<(grid: Grid, folder: Folder) => Dispatcher> {
  if (flags.redis === undefined)
    return (grid) => new LocalDispatcher(grid, jobs ?? defaultJobs(grid));
  if (flags.jobs !== undefined) warn('With --redis, each worker has its own --jobs.');
  const { connect, Coordinator } = await loadQueue();
  const connection = await connect(flags.redis, note);
  return (_grid, { id }) => new Coordinator(connection, id, note);
}

export function asFolderError(error: unknown, folder: string): unknown {
  const { code, syscall } = error as NodeJS.ErrnoException;
  if (code === 'EEXIST')
    return inputError('not-a-folder', '', 'This is a file. Give a folder.', folder);
  return syscall ? accessError(folder, 'write', error) : error;
}
