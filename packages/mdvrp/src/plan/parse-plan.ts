import { parseInput, refuseNewerVersion } from '@polydepot/core';
import { z } from 'zod';
import { idSchema, metricSchema } from '../problem/schema.ts';
import { PLAN_VERSION, type StatedPlan } from './plan.ts';

/** A bare id is enough in a plan that a person wrote. */
const stop = z.union([idSchema, z.object({ id: idSchema }).transform(({ id }) => id)]);

// Not strict: times, loads and whatever else a plan carries are recomputed, not read.
const planSchema = z.object({
  version: z.int().min(1).optional(),
  status: z.enum(['complete', 'partial']).optional(),
  cost: z.number().optional(),
  routes: z.array(
    z.object({
      vehicle: idSchema,
      number: z.int().min(1).optional(),
      depot: idSchema.optional(),
      stops: z.array(stop),
    }),
  ),
  unassigned: z.array(stop).optional(),
  run: z
    .object({ metric: metricSchema.optional(), rules: z.array(z.string()).optional() })
    .optional(),
});

/** What a plan object states, or throws an `InputError` whose paths start at `root`. */
export function parsePlan(input: unknown, root: string = ''): StatedPlan {
  refuseNewerVersion(input, PLAN_VERSION, 'plan');
  const { version, run, ...claims } = parseInput(planSchema, input, root);
  return { ...claims, ...run };
}
