// `npx vitest run test/docs -u` rewrites these files.
import { join } from 'node:path';
import { problemJsonSchema } from '@polydepot/mdvrp';
import { configJsonSchema } from '@polydepot/solver';
import { format, resolveConfig } from 'prettier';
import { expect, test } from 'vitest';
import { reference } from './reference.ts';

test.for<[string, () => string]>([
  ['docs/reference.md', reference],
  ['schemas/problem.schema.json', () => JSON.stringify(problemJsonSchema())],
  ['schemas/config.schema.json', () => JSON.stringify(configJsonSchema())],
])('%s is in step with the code', async ([name, generate]) => {
  const filepath = join(import.meta.dirname, '../..', name);
  const text = await format(generate(), { ...(await resolveConfig(filepath)), filepath });
  await expect(text).toMatchFileSnapshot(filepath);
});
