import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';

const ROOT = join(import.meta.dirname, '../..');
const read = (...path: string[]) => readFileSync(join(ROOT, ...path), 'utf8');
const squeeze = (code: string) => code.replace(/\s+/g, ' ').trim();

test("the tutorial's excerpts are in the examples", () => {
  const folder = 'examples/plugins';
  const examples = readdirSync(join(ROOT, folder)).map((name) => squeeze(read(folder, name)));
  const excerpts = [...read('docs/tutorial.md').matchAll(/^```ts\n(?!import )(.*?)^```/gms)];
  expect(excerpts.length).toBeGreaterThan(0);
  for (const [, code] of excerpts) expect(examples.join()).toContain(squeeze(code));
});
