import type { Plan } from '@polydepot/mdvrp';
import { resFleet, writeRes } from './cordeau/res.ts';
import { writeJson } from './json/write.ts';
import { presentPlan } from './numbering.ts';
import type { PlanFormat, ProblemFile } from './problem-file.ts';
import { solLayout, writeSol } from './vrplib/sol.ts';

/** Throws the `InputError` that `writePlan` would, so that a command can refuse before it solves. */
export function checkPlanFormat(file: ProblemFile, format: PlanFormat): void {
  if (format === 'sol') solLayout(file);
  if (format === 'res') resFleet(file.problem);
}

/** `plan` is as the solver gave it: the file's vehicle numbers are applied here. */
export function writePlan(plan: Plan, file: ProblemFile, format: PlanFormat): string {
  checkPlanFormat(file, format);
  if (format === 'sol') return writeSol(plan, file);
  if (format === 'res') return writeRes(plan, file.problem);
  return writeJson(presentPlan(plan, file));
}
