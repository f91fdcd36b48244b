import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { check, solve } from 'polydepot';
import { readProblem } from 'polydepot/formats';
import { expect } from 'vitest';
import { BAKERY, expectRefusal, ROOT, test } from './sandbox.ts';

const INPUTS = join(ROOT, 'test/fixtures/inputs');

test.for<[file: string, exit: number, cost: number, reasons: string[]]>([
  ['stop-on-depot.json', 0, 10, []],
  ['demand-above-capacity.json', 3, 20, ['capacity']],
  ['fleet-too-small.json', 3, 10, ['fleet']],
  ['no-stops.json', 0, 0, []],
  ['depot-without-vehicles.json', 0, 90, []],
  ['decimal-demands.json', 0, 20, []],
  ['one-way-ring.json', 0, 4, []],
  ['unreachable-stop.json', 3, 11, ['unreachable']],
  ['detour-is-faster.json', 0, 19, []],
  ['late-departure.json', 0, 10, []],
  ['full-depot.json', 0, 90, []],
  ['matrix-on-one-line.vrp', 0, 30, []],
  ['lower-diagonal.vrp', 0, 122, []],
  ['table-clean.csv', 0, 40, []],
  ['table-from-excel.csv', 0, 40, []],
])('%s is solved and checked under both presets', async ([name, exit, cost, reasons], { box }) => {
  const file = join(INPUTS, name);
  const expected = {
    cost: expect.closeTo(cost, 6),
    unassigned: reasons.map((reason) => ({ reason })),
  };
  const solved = await box.run('solve', file, '--iterations', '200', '--out', 'plan.json');
  expect(solved.code, solved.stderr).toBe(exit);
  expect(JSON.parse(box.read('plan.json'))).toMatchObject(expected);
  for (const reason of reasons) expect(solved.stdout).toContain(`(${reason}): `);
  expect((await box.run('check', file, 'plan.json')).code).toBe(exit);

  const { problem } = await readProblem(readFileSync(file));
  const plan = await solve(problem, { preset: 'ivnds', iterations: 200 });
  expect(plan).toMatchObject({ ...expected, status: exit === 0 ? 'complete' : 'partial' });
  expect((await check(problem, plan)).faults).toEqual([]);
});

test.for([
  ['no-vehicles.json', 'no-vehicles.json: vehicles: '],
  ['misspelt-key.json', 'Unknown key "capcity". Did you mean "capacity"?'],
  ['table-duplicate-id.csv', 'row 4, column "id": "a" is already used by row 3'],
  ['absent.json', 'absent.json: Cannot read it: there is no such file'],
  ['.', 'it is a folder'],
])('%s is refused', async ([name, message], { box }) => {
  expectRefusal(await box.run('solve', join(INPUTS, name)), message);
});

test.for([
  ['empty', '', 'bad: line 1: The file is empty'],
  ['binary', '\x7fELF\x02\0\0\0\0\0', 'bad: This is not a text file'],
  ['a broken workbook', 'PK\x03\x04\0\0', 'bad: The workbook cannot be read'],
  ['truncated JSON', '{\n"depots": [', 'bad: line 2: '],
  ['truncated Cordeau', '2 1 2 1\n0 10\n1 0 0 0 1\n', 'bad: line '],
  ['non-numeric', '2 1 1 1\n0 10\n1 east 0 0 1\n2 5 5 0 0\n', 'bad: line 3'],
])('a file that is %s is refused with its place', async ([, content, message], { box }) => {
  box.write('bad', content);
  expectRefusal(await box.run('solve', 'bad'), message);
});

test.for<[string[], string]>([
  [['--tme', '1'], 'Did you mean --time?'],
  [['--time', '10s'], 'Give a number'],
  [['--time', '-1'], '--time: -1 is too small'],
  [['--iterations', '1.5'], '--iterations: Found 1.5. Give a whole number'],
  [['--threads', '0'], '--threads: 0 is too small'],
  [['--preset', 'ivdns'], '--preset: "ivdns" is not known'],
  [['--round', 'up'], 'none, nearest, dimacs'],
  [['--config', 'absent.yaml'], 'absent.yaml: Cannot read it'],
  [['--plugin', 'absent.ts'], 'absent.ts: There is no such plugin file'],
  [['another.json'], 'too many arguments'],
])('solve refuses %j', async ([flags, message], { box }) => {
  expectRefusal(await box.run('solve', BAKERY, ...flags), message);
});

test.for([
  ['seed: 1\nseed: 2\n', 'search.yaml: line 2: '],
  ['seed: 1\n---\nseed: 2\n', 'more than one document'],
  ['stop: *absent\n', 'search.yaml: '],
  ['- two-opt\n', 'Give an object'],
  ['neighbourhoods: [two-opts]\n', 'search.yaml: neighbourhoods[0]: There is no neighbourhood'],
  ['{ "version": 2 }', 'Upgrade polydepot'],
])('the configuration %j is refused', async ([content, message], { box }) => {
  box.write('search.yaml', content);
  expectRefusal(await box.run('solve', BAKERY, '--config', 'search.yaml'), message);
});
