import { parseInput, refuseNewerVersion } from '@polydepot/core';
import {
  checkPlan,
  idSchema,
  metricSchema,
  type Plan,
  PLAN_VERSION,
  plainModel,
  type Problem,
  type StatedPlan,
  validateProblem,
  type Verification,
} from '@polydepot/mdvrp';
import { z } from 'zod';
import { configure } from './configure.ts';
import { type CheckOptions, parseCheckOptions } from './options.ts';

const ids = z.array(z.object({ id: idSchema }).transform(({ id }) => id));

/** What a plan claims. Its times and loads are recomputed, not read. */
const claims: z.ZodType<StatedPlan> = z
  .object({
    status: z.enum(['complete', 'partial']).optional(),
    cost: z.number().optional(),
    routes: z.array(
      z.object({
        vehicle: idSchema,
        number: z.int().min(1).optional(),
        depot: idSchema.optional(),
        stops: ids,
      }),
    ),
    unassigned: ids.optional(),
    run: z
      .object({ metric: metricSchema.optional(), rules: z.array(z.string()).optional() })
      .optional(),
  })
  .transform(({ run, ...plan }) => ({ ...plan, ...run }));

/** Recomputes a plan from scratch. It is valid if `faults` is empty, and complete if `missing` is too. */
export async function check(
  problem: Problem,
  plan: Plan,
  options: CheckOptions = {},
): Promise<Verification> {
  const { setup } = await configure(parseCheckOptions(options));
  const model = plainModel(validateProblem(problem, setup.attributes), setup.chooseRules);
  refuseNewerVersion(plan, PLAN_VERSION, 'plan');
  return checkPlan(model, parseInput(claims, plan, 'plan'));
}
