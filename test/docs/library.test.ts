import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect } from 'vitest';
import { ROOT } from '../cli/sandbox.ts';
import { SPAIN, test } from '../report/fixture.ts';
import { install, serve } from '../report/site.ts';

/** A sample's first line names its file. One for Node is followed by what it prints. */
const SAMPLE = /^```(?:js|html)\n((?:\/\/|<!--) (\S+).*?)^```\n(?:\n```text\n(.*?)^```)?/gms;
const text = readFileSync(join(ROOT, 'docs/library.md'), 'utf8');
const samples = [...text.matchAll(SAMPLE)].map(([, code, name, output]) => ({
  code,
  name,
  output,
}));
const forBrowser = samples.filter(({ output }) => output === undefined);

test('every sample is run', () => {
  expect(samples).toHaveLength(text.match(/^```(js|ts|html)/gm)!.length);
  expect(forBrowser.map(({ name }) => name)).toEqual(['worker.js', 'page.js', 'index.html']);
});

test.for(samples.filter(({ output }) => output))(
  '$name prints what the page says',
  async ({ code, name, output }, { box }) => {
    install(box.folder);
    box.write('package.json', { type: 'module' });
    box.write('northern-spain.csv', readFileSync(SPAIN, 'utf8'));
    box.write(name, code);
    const options = { cwd: box.folder, timeout: 50_000, env: { ...process.env, FORCE_COLOR: '0' } };
    expect((await promisify(execFile)(process.execPath, [name], options)).stdout).toBe(output);
  },
);

test('the worker shows progress and can be stopped', async ({ box, open }) => {
  install(box.folder);
  for (const { name, code } of forBrowser) box.write(name, code);
  const { page } = await open(await serve(box.folder));
  await page.getByLabel('Problem').setInputFiles(SPAIN);
  await page.getByText(/^Best so far: \d/).waitFor();
  await page.getByText('Stop').click();
  await page.getByText(/^A \w+ plan of \d+ routes/).waitFor();
});
