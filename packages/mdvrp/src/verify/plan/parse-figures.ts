import { parseInput, refuseNewerVersion } from '@polydepot/core';
import { z } from 'zod';
import { idSchema } from '../../model/problem/schema.ts';
import { PLAN_VERSION } from './plan.ts';

const route = z.object({
  vehicle: idSchema,
  number: z.int().min(1),
  extensions: z.record(z.string(), z.unknown()).optional(),
  distance: z.number(),
  duration: z.number(),
  stops: z.array(z.object({ id: idSchema, late: z.number().optional() })),
  overruled: z.array(z.string()).optional(),
});

const figuresSchema = z.object({
  cost: z.number(),
  routes: z.array(route),
  unassigned: z.array(z.object({ id: idSchema, reason: z.string().optional() })),
  run: z
    .object({
      metric: z.record(z.string(), z.unknown()).optional(),
      units: z
        .object({ distance: z.string().optional(), time: z.enum(['min', 's']).optional() })
        .optional(),
    })
    .optional(),
});

/** The figures that a whole plan states of itself. Without its problem, nothing can recompute them. */
export type PlanFigures = z.output<typeof figuresSchema>;

export function parseFigures(input: unknown): PlanFigures {
  refuseNewerVersion(input, PLAN_VERSION, 'plan');
  return parseInput(figuresSchema, input);
}
