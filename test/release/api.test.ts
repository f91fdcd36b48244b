import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { expect, test } from 'vitest';
import { apiReport } from './api-report.ts';

test('the built package has the recorded surface', async () => {
  const filepath = join(import.meta.dirname, '../../docs/api-report.md');
  const text = await format(apiReport(), { ...(await resolveConfig(filepath)), filepath });
  await expect(text).toMatchFileSnapshot(filepath);
});
