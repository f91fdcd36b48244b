export { presentPlan } from './numbering.ts';
export type { FleetVehicle, PlanFormat, ProblemFile, ProblemFormat } from './problem-file.ts';
export { readPlan } from './read-plan.ts';
export { type ReadOptions, readProblem } from './read-problem.ts';
export { checkPlanFormat, writePlan } from './write-plan.ts';
export { writeProblem } from './write-problem.ts';
