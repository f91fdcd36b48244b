import { join } from 'node:path';
import type { Plan } from 'polydepot';
import { expect } from 'vitest';
import { expectRefusal, ROOT, test } from './sandbox.ts';

const QUICKLY = ['--iterations', '10'];

test('every command that reads a table takes the flags for its rows', async ({ box }) => {
  box.write('orders.csv', 'Monday\nOrder No,Account,Round\nA,7,west\nB,8,east\nC,8,west');
  box.write('customers.csv', 'Account,lat,lon\n7,53.8,-1.55\n8,53.9,-1.6');
  box.write('yard.csv', 'id,lat,lon,vehicles\nyard,53.77,-1.52,1');
  const input = [
    ...['orders.csv', '--depots', 'yard.csv', '--places', 'customers.csv'],
    ...['--where', 'Round=west', '--header-row', '2', '--hidden-rows', 'skip'],
  ];
  const solved = await box.run('solve', ...input, ...QUICKLY, '--out', 'plan.json');
  expect(solved.stderr).toContain('Left out 1 row by "Round=west": row 4.');
  const { routes }: Plan = JSON.parse(box.read('plan.json'));
  expect(routes[0].stops.map(({ id }) => id).sort()).toEqual(['A', 'C']);
  expect((await box.run('check', ...input, 'plan.json')).code).toBe(0);
  expect((await box.run('columns', ...input)).stdout).toContain('lat: lat');
  await box.run('convert', ...input, '--out', 'day.json');
  expect(JSON.parse(box.read('day.json')).stops).toHaveLength(2);
  expect((await box.run('bench', ...input, ...QUICKLY, '--seeds', '1', '--out', 'runs')).code).toBe(
    0,
  );
  expectRefusal(await box.run('solve', ...input, '--out', 'customers.csv'), 'customers.csv');
});

test('the refusal of hidden rows names both flags', async ({ box }) => {
  const result = await box.run('solve', join(ROOT, 'test/fixtures/exports/filtered-rows.xlsx'));
  expectRefusal(result, '--hidden-rows skip, or plan them with --hidden-rows use');
});

test.for([
  ['null-island.csv', 'row 5, column "lat": "ungeocoded"'],
  ['swapped.csv', 'row 5, column "lat": "swapped"'],
  ['cells-like-headers.csv --depots yard.csv', '"Dest GeoY"'],
])('%s is refused, and the cause is named', async ([input, cause], { box }) => {
  const inTables = (word: string) =>
    word.endsWith('.csv') ? join(ROOT, 'test/fixtures/tables', word) : word;
  expectRefusal(await box.run('solve', ...input.split(' ').map(inTables), ...QUICKLY), cause);
});
