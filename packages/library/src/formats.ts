// The `polydepot/formats` entry: bytes in, and text out.
export { draftColumns, readProblem, writePlan } from './files.ts';
export { readPlan, writeProblem } from '@polydepot/formats';
export type {
  ColumnDraft,
  ColumnMapping,
  NamedInput,
  PlanFile,
  PlanFormat,
  ProblemFile,
  ProblemFormat,
  ReadOptions,
} from '@polydepot/formats';
