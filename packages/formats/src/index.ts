// What the other packages use. Users get `library.ts`.
export { checkWritePlanArguments, idAmong } from './arguments.ts';
export { refusalOr, rewording } from './common/input-errors.ts';
export { describeEstimate, describeProblem, describeRun, describeSize } from './describe.ts';
export { presentPlan, restoreLabel } from './common/numbering.ts';
export type { PlanFile, PlanFormat, ProblemFile, ProblemFormat } from './common/problem-file.ts';
export { requireWritable, writersOf } from './plugin-formats.ts';
export { readPlan } from './read-plan.ts';
export type { ColumnDraft } from './table/draft-mapping.ts';
export type { ColumnIssue } from './table/unused-columns.ts';
export type { ColumnMapping } from './table/mapping.ts';
export { draftColumns, type ReadOptions, readProblem } from './read-problem.ts';
export { checkPlanFormat, writePlan } from './write-plan.ts';
export { writeProblem } from './write-problem.ts';
export type { NamedInput } from './sheet/sheet.ts';
export { parseClock } from './text/clock.ts';
export { decode } from './text/decode.ts';
export * from './osrm/index.ts';
