import { type Declaration, optionSchemas } from '@polydepot/core';
import { z } from 'zod';
import type { FullEntry, KindName } from './config.ts';

/** Whether an entry may have a `label`. It may not if its strategy has an option of that name. */
export function takesLabel(kind: KindName, { definition }: Declaration): boolean {
  return LABELLED.includes(kind) && !Object.hasOwn(definition.options ?? {}, 'label');
}

const LABELLED: readonly KindName[] = ['neighbourhood', 'perturbation', 'control'];

/** Validates an entry for one strategy or rule, and fills in its defaults. */
export function entrySchema(kind: KindName, declaration: Declaration): z.ZodType<FullEntry> {
  const label = z.string().min(1).optional().describe('Tells it from other entries of this name.');
  return z.strictObject({
    use: z.string(),
    ...(takesLabel(kind, declaration) && { label }),
    ...(kind === 'perturbation' && { weight: z.number().positive().default(1) }),
    ...optionSchemas(declaration),
  });
}
