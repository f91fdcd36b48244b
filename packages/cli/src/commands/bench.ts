import { count } from '@polydepot/core';
import { type Batch, type Dispatcher, Folder, Grid, type Intent, warningsOf } from '@polydepot/lab';
import { readConfigs } from '../bench/configurations.ts';
import { asFolderError, prepareDispatch } from '../bench/dispatch.ts';
import { readInstances } from '../bench/instances.ts';
import { recorded, RunProgress } from '../bench/progress.ts';
import { withReferences } from '../bench/references.ts';
import { readRequest, type Request } from '../bench/request.ts';
import { ExitCode } from '../exit-code.ts';
import type { BenchFlags } from '../flags.ts';
import { interruption } from '../interruption.ts';
import { clearProgress } from '../progress-line.ts';
import { print, tell, warn } from '../terminal.ts';

async function design(
  request: Request,
  flags: BenchFlags,
  signal: AbortSignal,
): Promise<[Grid, Intent]> {
  const { seeds = 1, timeout, baseline } = request;
  const { time, timePerStop, iterations, iterationsPerStop } = request;
  const configs = await readConfigs(request, flags);
  const instances = await readInstances(request, flags, configs, signal);
  const budget = { time, timePerStop, iterations, iterationsPerStop };
  const names = configs.map(({ name, ablationOf }) => ({ name, ablationOf }));
  return [
    new Grid({ instances, configs, seeds, budget, timeout }),
    { instances: await withReferences(instances, request), configs: names, seeds, baseline },
  ];
}

function announcement(grid: Grid, folder: Folder): string {
  const { instances, arms, seeds, size } = grid;
  const factors = [
    count(instances.length, 'instance'),
    count(arms.length, 'configuration'),
    count(seeds, 'seed'),
  ];
  const done = recorded(folder);
  return `${factors.join(' × ')} = ${count(size, 'run')}${done > 0 ? `, ${done} already done` : ''}.`;
}

function conclude(grid: Grid, folder: Folder, { out, quiet }: BenchFlags): ExitCode {
  const { complete, partial, failed } = folder.tally;
  if (recorded(folder) < grid.size) {
    tell([
      `Interrupted after ${recorded(folder)} of ${count(grid.size, 'run')}. The same command does the rest.`,
    ]);
    return ExitCode.Interrupted;
  }
  if (!quiet)
    print([
      `${count(grid.size, 'run')}: ${complete} complete, ${partial} partial, ${failed} failed.`,
      `Next: polydepot compare ${out}`,
    ]);
  if (failed === 0) return partial > 0 ? ExitCode.Partial : ExitCode.Success;
  tell([`${count(failed, 'run')} failed; runs.jsonl has the reasons. --redo tries them again.`]);
  return ExitCode.Fault;
}

export async function run(paths: readonly string[], flags: BenchFlags): Promise<ExitCode> {
  const { out, redo = false, quiet = false } = flags;
  const signal = interruption();
  const request = await readRequest(paths, flags);
  const dispatcherFor = await prepareDispatch(request, flags);
  const [grid, intent] = await design(request, flags, signal);
  signal.throwIfAborted();
  warningsOf(grid).forEach(warn);
  const folder = new Folder(out, grid);
  let dispatcher: Dispatcher | undefined;
  try {
    tell(await folder.open(intent, redo));
    if (!quiet) tell([announcement(grid, folder)]);
    let work = 0;
    for (const each of folder.missing()) work += grid.weightOf(each);
    const done = { runs: recorded(folder), failed: folder.tally.failed };
    const progress = new RunProgress(grid.size, work, quiet, done);
    const record: Batch['record'] = (each, outcome) =>
      progress.add(grid.weightOf(each), folder.append(each, outcome));
    dispatcher = dispatcherFor(grid, folder);
    await dispatcher.run({ grid, runs: folder.missing(), record, signal });
  } catch (error) {
    throw asFolderError(error, out);
  } finally {
    await dispatcher?.close();
    clearProgress();
    folder.close();
  }
  return conclude(grid, folder, flags);
}
