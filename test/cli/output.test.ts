import { lstatSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect } from 'vitest';
import { afterReading, BAKERY, expectRefusal, test } from './sandbox.ts';

const FOREVER = ['--time', '600'];

function problemOf(ids: string[], demand: number) {
  return {
    depots: [{ id: 'depot', x: 0, y: 0 }],
    vehicles: [{ id: 'van', depot: 'depot', capacity: 10 }],
    stops: ids.map((id, x) => ({ id, x, y: 1, demand })),
  };
}

const tooHeavy = problemOf(
  Array.from({ length: 3000 }, (_, index) => `stop-${index}`),
  99,
);

test.for([
  ['plan.pdf', 'Use one of .json, .sol, .res'],
  ['absent/plan.json', 'there is no such file or folder'],
  ['plan.res', 'plan.res: '],
  ['./problem.json', 'overwrite an input'],
  ['link.json', 'overwrite an input'],
  ['folder.json', 'not a plain file'],
])('--out %s is refused before solving', async ([out, message], { box }) => {
  const problem = readFileSync(BAKERY, 'utf8');
  box.write('problem.json', problem);
  symlinkSync('problem.json', join(box.folder, 'link.json'));
  mkdirSync(join(box.folder, 'folder.json'));
  expectRefusal(await box.run('solve', 'problem.json', ...FOREVER, '--out', out), message);
  expect(box.read('problem.json')).toBe(problem);
});

test('outputs replace old files, through links, and leave nothing else', async ({ box }) => {
  box.write('old.json', 'old');
  symlinkSync('old.json', join(box.folder, 'link.json'));
  const plan = await box.solve(
    BAKERY,
    '--iterations',
    '1',
    '--out',
    'link.json',
    '--out',
    'new.json',
  );
  expect(box.files()).toEqual(['link.json', 'new.json', 'old.json']);
  expect(lstatSync(join(box.folder, 'link.json')).isSymbolicLink()).toBe(true);
  for (const name of box.files()) expect(JSON.parse(box.read(name))).toEqual(plan);
});

test('a plan that can no longer be saved is printed', async ({ box }) => {
  mkdirSync(join(box.folder, 'out'));
  box.write(
    'remove.mjs',
    `import { rmdirSync } from 'node:fs';
     export default { name: 'remove', setup: (hooks) => hooks.on('end', () => rmdirSync('out')) };`,
  );
  const { code, stdout, stderr } = await box.run(
    'solve',
    BAKERY,
    '--iterations',
    '1',
    '--plugin',
    'remove.mjs',
    '--out',
    'out/plan.json',
  );
  expect(code).toBe(2);
  expect(stderr).toContain('out/plan.json: Cannot write it');
  expect(JSON.parse(stdout).routes).not.toEqual([]);
});

test('the summary stays short', async ({ box }) => {
  box.write('problem.json', tooHeavy);
  const { stdout } = await box.run('solve', 'problem.json', '--iterations', '1');
  expect(stdout).toContain('3,000 stops unassigned');
  expect(stdout.split('\n').length).toBeLessThan(20);
});

test('a large plan reaches a slow reader whole', async ({ box }) => {
  box.write('problem.json', tooHeavy);
  const { child, result } = box.start('solve', 'problem.json', '--iterations', '1', '--json');
  child.stdout.once('data', async () => {
    child.stdout.pause();
    await setTimeout(300);
    child.stdout.resume();
  });
  expect(JSON.parse((await result).stdout).unassigned).toHaveLength(3000);
});

test('a closed pipe is no crash', async ({ box }) => {
  const { child, result } = box.start(
    'solve',
    BAKERY,
    '--iterations',
    '50',
    '--json',
    '--out',
    'plan.json',
  );
  child.stdout.destroy();
  const { code, stderr } = await result;
  expect([code, afterReading(stderr)]).toEqual([0, '']);
  expect(box.files()).toEqual(['plan.json']);
});

test('control characters in ids do not reach the terminal', async ({ box }) => {
  const id = 'a\x1b[2J\x9b\r\nb';
  box.write('problem.json', problemOf([id], 1));
  box.write('twice.json', problemOf([id, id], 1));
  box.write('plan.json', { routes: [{ vehicle: id, stops: [id] }] });
  const json = await box.run('solve', 'problem.json', '--iterations', '1', '--json');
  expect(JSON.parse(json.stdout).routes[0].stops[0].id).toBe(id);
  for (const { stdout, stderr } of [
    json,
    await box.run('solve', 'problem.json', '--iterations', '1'),
    await box.run('solve', 'twice.json'),
    await box.run('check', 'problem.json', 'plan.json'),
  ]) {
    expect(stdout + stderr).toContain('\\u001b[2J\\u009b');
    expect(stdout + stderr).not.toMatch(/[^\P{Cc}\n]|^b/mu);
  }
});
