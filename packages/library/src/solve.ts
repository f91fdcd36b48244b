// The solver, for problems that may have come from a VROOM request.
import type { Plan, Problem, Verification } from '@polydepot/mdvrp';
import * as solver from '@polydepot/solver';
import type { CheckOptions, ShortPlan, SolveOptions } from '@polydepot/solver';
import { startOf, upgraded } from '@polydepot/vroom';

/** Rejects with an `InputError` for bad input, and with a `PluginError` for a plugin's fault. */
export async function solve(problem: Problem, options: SolveOptions = {}): Promise<Plan> {
  const start = options?.initial ? undefined : startOf(problem);
  return solver.solve(upgraded(problem), start ? { ...options, initial: start } : options);
}

/** Recomputes a plan from scratch. It is valid if `faults` is empty, and complete if `missing` is too. */
export async function check(
  problem: Problem,
  plan: Plan | ShortPlan,
  options: CheckOptions = {},
): Promise<Verification> {
  return solver.check(upgraded(problem), plan, options);
}
