import { parseInput, refuseNewerVersion } from '@polydepot/core';
import { idSchema, metricSchema, PLAN_VERSION, type StatedPlan } from '@polydepot/mdvrp';
import { z } from 'zod';
import { compact } from '../text/absent.ts';
import { parseJson } from './parse.ts';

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

export function readJsonPlan(text: string): StatedPlan {
  const input = parseJson(text);
  refuseNewerVersion(input, PLAN_VERSION, 'plan');
  const { routes, unassigned, cost, status, run } = parseInput(planSchema, input);
  return compact({ routes, unassigned, cost, status, metric: run?.metric, rules: run?.rules });
}
