// What users stored with a release. These fixtures are never edited.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect } from 'vitest';
import { parse } from 'yaml';
import { expectRefusal, ROOT, type Sandbox, test } from '../cli/sandbox.ts';
import { roughly } from '../support/roughly.ts';

beforeEach<{ box: Sandbox }>(({ box }) =>
  cpSync(join(ROOT, 'test/fixtures/release-1'), box.folder, { recursive: true }),
);

test('the problem opens whole', async ({ box }) => {
  expect((await box.run('convert', 'problem.json', '--out', 'again.json')).code).toBe(0);
  expect(JSON.parse(box.read('again.json'))).toMatchObject(JSON.parse(box.read('problem.json')));
});

test.for(['plan.json', 'routes.csv'])(
  '%s holds, and can be started from',
  async (name, { box }) => {
    const stored = JSON.parse(box.read('plan.json'));
    expect((await box.run('check', 'problem.json', name)).code).toBe(0);
    const locks = JSON.parse(box.read('problem.json')).vehicles.flatMap(({ id }) => ['--lock', id]);
    const plan = await box.solve('problem.json', '--initial', name, '--iterations', '0', ...locks);
    expect(plan.cost).toBeCloseTo(stored.cost, 6);
    expect(plan.routes).toMatchObject(roughly(stored.routes));
  },
);

// `ivnds-printed.yaml` is what release 1 prints; `ivnds.yaml` differs from it in one option.
test.for(['default.yaml', 'ivnds.yaml', 'ivnds-printed.yaml'])(
  '%s keeps every setting',
  async (name, { box }) => {
    const { stdout } = await box.run('config', '--config', name);
    expect(parse(stdout)).toMatchObject(parse(box.read(name)));
    const plan = await box.solve('problem.json', '--config', name, '--iterations', '20');
    expect(plan.status).toBe('complete');
  },
);

test('the experiment folder is compared with all its runs', async ({ box }) => {
  const stored = box.read('experiment/instances.csv');
  expect((await box.run('compare', 'experiment')).code).toBe(0);
  expect(box.read('experiment/instances.csv')).toBe(stored);
});

test.for([
  ['problem.json', 'solve problem.json'],
  ['plan.json', 'check problem.json plan.json'],
  ['default.yaml', 'solve problem.json --config default.yaml'],
  ['experiment/experiment.json', 'compare experiment'],
])('a newer %s is refused as such', async ([name, command], { box }) => {
  box.write(name, { ...parse(box.read(name)), version: 2, unheardOf: true });
  const result = await box.run(...command.split(' '));
  expectRefusal(result, 'has version 2, but this release reads up to version 1');
  expect(result.stderr).not.toContain('unheardOf');
});
