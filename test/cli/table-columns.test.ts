import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plan } from 'polydepot';
import { expect } from 'vitest';
import { rowsOf } from '../formats/spreadsheets.ts';
import { ROOT, test } from './sandbox.ts';

const TABLES = join(ROOT, 'test/fixtures/tables');
const QUICKLY = ['--iterations', '30', '--json'];
const OF_ROWS = /^(null-island|swapped|cells-like)|\.xlsx$/;
const CASES = rowsOf(readFileSync(join(TABLES, 'expected.csv'), 'utf8'))
  .slice(1)
  .filter(([file]) => !OF_ROWS.test(file));

function served(json: string) {
  const plan: Plan = JSON.parse(json);
  return plan.routes.flatMap(({ stops }) => stops.map(({ id }) => id)).sort();
}

test.for(CASES)('%s %s', async ([file, flags, serves, names], { box }) => {
  cpSync(TABLES, box.folder, { recursive: true });
  const words = (flags.match(/"[^"]*"|\S+/g) ?? []).map((word) => word.replaceAll('"', ''));
  const { code, stdout, stderr } = await box.run('solve', file, ...words, ...QUICKLY);
  if (serves === '' || (names && code === 2))
    expect([code, stderr]).toEqual([2, expect.stringContaining(names)]);
  else expect(served(stdout)).toEqual(serves.split(' '));
});

test('the lines that a refusal prints can be pasted', async ({ box }) => {
  const solve = ['solve', join(TABLES, 'unknown-times.csv'), ...QUICKLY];
  const [, use, ignore] = (await box.run(...solve)).stderr.split('\n\n');
  const draft = await box.run('columns', solve[1]);
  const results = [];
  for (const lines of [use, ignore, draft.stdout]) {
    box.write('columns.yaml', lines);
    const { code, stdout } = await box.run(...solve, '--columns', 'columns.yaml');
    results.push(code === 2 ? 'refused' : served(stdout).join(' '));
  }
  expect(results).toEqual(['near', 'far near', 'refused']);
});
