import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plan } from 'polydepot';
import { expect } from 'vitest';
import { SOLOMON } from '../formats/samples.ts';
import { rowsOf } from '../formats/spreadsheets.ts';
import { DAY_TABLE } from '../fuzz/samples.ts';
import { expectRefusal, ROOT, test } from './sandbox.ts';

const EXPORTS = join(ROOT, 'test/fixtures/exports');
const QUICKLY = ['--iterations', '30'];
const CASES = rowsOf(readFileSync(join(EXPORTS, 'expected.csv'), 'utf8')).slice(1);

/** What shows that a case's point holds: in the messages, or in each stop's id and start. */
const SIGNS: Record<string, RegExp> = {
  'quantity-beside-weight.csv': /carried along: "Quantity"/,
  'order-number.csv': /1001@/,
  'dotted-times.csv': /a@510\b/,
  'split-hours.csv': /Shop@1020\b/,
  'two-dates.csv': /25\/12\/2026.*26\/12\/2026/,
  'merged-hours.xlsx': /\n(s\d@5[1-9]\d ?){3}$/,
  'uncalculated-formulas.xlsx': /row 3, column "demand": "#UNCALCULATED"/,
  'zero-padded-ids.xlsx': /003@/,
  'filtered-rows.xlsx': /Hidden rows.*row 4/,
};

test.for(CASES)('%s %s', async ([file, flags, exit, served, routes], { box }) => {
  cpSync(EXPORTS, box.folder, { recursive: true });
  const result = await box.run(
    'solve',
    file,
    ...flags.split(' ').filter(Boolean),
    ...QUICKLY,
    '--json',
  );
  if (exit === '2')
    return expect([result.code, result.stderr]).toEqual([2, expect.stringMatching(SIGNS[file])]);
  const plan: Plan = JSON.parse(result.stdout);
  const visits = plan.routes.flatMap(({ stops }) =>
    stops.map(({ id, start }) => `${id}@${Math.round(start)}`),
  );
  expect([result.code, visits.length, plan.routes.length]).toEqual(
    [exit, served, routes].map(Number),
  );
  expect(result.stderr + visits.join(' ')).toMatch(SIGNS[file] ?? /^Read/);
});

test('a .res with start times is checked', async ({ box }) => {
  const { stdout } = await box.run('check', join(EXPORTS, 'timed.txt'), join(EXPORTS, 'timed.res'));
  expect(stdout).toContain('Valid plan, cost 16.');
});

test('a periodic .res has the day in place of the depot', async ({ box }) => {
  box.write('week', '1 1 1 2\n0 9\n0 9\n0 0 0 0 0 0 0\n1 3 4 0 1 1 1 1\n');
  const flags = ['--plugin', 'polydepot/variants/periodic'];
  await box.solve('week', ...flags, ...QUICKLY, '--out', 'week.res');
  expect(box.read('week.res')).toMatch(/^10.00\n2 +1 .* 0 1 0\n$/);
  expect((await box.run('check', 'week', 'week.res', ...flags)).code).toBe(0);
});

test('check names the rounding under which a solution holds', async ({ box }) => {
  // The leg is 1.41, and only cut to 1.4 is it in time.
  box.write('tight', SOLOMON.replace('8    9    7    10    50', '6 6 7 0 1.4'));
  box.write('tight.sol', 'Route #1: 1 2\nCost 12.8');
  expect(await box.run('check', 'tight', 'tight.sol')).toMatchObject({
    code: 1,
    stdout: expect.stringContaining(
      'With --round dimacs it is valid and costs 12.8, as its file states.',
    ),
  });
});

test('a strange table points to the mapping, whose own faults name its file', async ({ box }) => {
  box.write('orders.csv', 'Ref,Nord,Ost\na,1,1\n');
  box.write('columns.yaml', 'stops: { Ref: id, Nord: latt }');
  expectRefusal(
    await box.run('solve', 'orders.csv'),
    '"Ref", "Nord", "Ost". Say what each means with --columns',
  );
  expectRefusal(
    await box.run('solve', 'orders.csv', '--columns', 'columns.yaml'),
    'columns.yaml: stops.Nord: "latt"',
  );
});

test('columns drafts a mapping that solve accepts', async ({ box }) => {
  cpSync(EXPORTS, box.folder, { recursive: true });
  const files = ['pedidos.csv', '--depots', 'almacenes.csv'];
  const { stdout } = await box.run('columns', ...files);
  expect(stdout).toContain('  Peso bruto (kg): demand_weight (kg)\n');
  box.write('draft.yaml', stdout);
  const mapped = await box.run('solve', ...files, '--columns', 'draft.yaml', ...QUICKLY, '--quiet');
  expect(mapped).toEqual({ code: 0, stdout: '', stderr: '' });
});

test('a day goes out as a workbook, and comes back with its reload', async ({ box }) => {
  box.write('day.csv', DAY_TABLE);
  const { stdout, stderr } = await box.run('solve', 'day.csv', ...QUICKLY, '--out', 'routes.xlsx');
  expect(stderr).toMatch(/Limits: .*pickups, 1 shipment, .*reloads, breaks/);
  expect(stdout).toMatch(/1 reload.*\n1 alternative not chosen/);
  const [cost] = /cost [\d.]+\d/.exec(stdout)!;
  expect((await box.run('check', 'day.csv', 'routes.xlsx')).stdout).toContain(
    `Valid plan, ${cost}`,
  );
  const again = await box.run(
    'solve',
    'day.csv',
    '--initial',
    'routes.xlsx',
    '--lock',
    'n',
    ...QUICKLY,
  );
  expect(again.stdout).toContain(cost);
});

test("a profile's matrix comes from its own file, by location", async ({ box }) => {
  box.write('day.csv', 'id,type,location,profile\nd,depot,,bike\na,stop,door,\nb,stop,door,\n');
  box.write('bike.csv', 'distance,d,door\nd,0,3\ndoor,4,0\n');
  expect((await box.solve('day.csv', '--profile-matrix', 'bike=bike.csv', ...QUICKLY)).cost).toBe(
    7,
  );
});

test('a workbook with a large sheet is written', async ({ box }) => {
  const rows = Array.from(
    { length: 9 },
    (_, at) => `s${at},stop,${at},1,${`${at}`.repeat(20_000)}`,
  );
  box.write('long.csv', ['id,type,x,y,note', 'd,depot,0,0,', ...rows].join('\n'));
  await box.solve('long.csv', ...QUICKLY, '--out', 'routes.xlsx');
  expect((await box.run('check', 'long.csv', 'routes.xlsx')).code).toBe(0);
});
