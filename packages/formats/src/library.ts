// The `polydepot/formats` entry: bytes in, and text out.
export { readProblem, writePlan, writeProblem } from './index.ts';
export type { NamedInput, PlanFormat, ProblemFile, ProblemFormat, ReadOptions } from './index.ts';
