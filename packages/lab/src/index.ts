export { compare } from './compare.ts';
export { unknownBaseline } from './compare/pairs.ts';
export { Folder } from './folder/folder.ts';
export type { InstanceEntry, Intent } from './folder/manifest.ts';
export type { RunRecord } from './folder/record.ts';
export { warningsOf } from './grid/advice.ts';
export { isSet } from './grid/budget.ts';
export { CostTable } from './grid/cost-table.ts';
export { type Batch, type Dispatcher, LocalDispatcher } from './grid/dispatch.ts';
export {
  type Experiment,
  isPresetName,
  parseExperiment,
  parseLabSettings,
} from './grid/experiment-file.ts';
export { Grid, type Instance, type PackedProblem, packProblem, type Run } from './grid/grid.ts';
export { expand, namesOf } from './grid/names.ts';
export { ablate, sweep, type NamedConfig, namedConfig } from './grid/configurations.ts';
export { hashOf } from './hash.ts';
export { pluginAt } from './run/identity.ts';
export type { Outcome } from './run/task.ts';
export { allot, type Allotment, parseTuneSettings } from './tune/allotment.ts';
export { readSpace } from './tune/space.ts';
export { TuningStopped } from './tune/trials.ts';
export { tune, type Tuned } from './tune/tuning.ts';

/** Only `--redis` pays for loading the queue. */
export function loadQueue(): Promise<typeof import('./queue/queue.ts')> {
  return import('./queue/queue.ts');
}
