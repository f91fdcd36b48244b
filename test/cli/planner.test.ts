import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, vi } from 'vitest';
import { startOsrm } from '../roads/osrm-stand-in.ts';
import { csv, rowsOf, xlsx } from '../formats/spreadsheets.ts';
import { expectRefusal, ROOT, test } from './sandbox.ts';

const EXAMPLE = join(ROOT, 'examples/northern-spain.csv');
const QUICKLY = ['--iterations', '100'];
const MONDAY = `id,type,lat,lon,demand,window_start,window_end,vehicles,capacity
Gijón,depot,43.53,-5.66,,8:00,18:00,2,10
Oviedo,stop,43.36,-5.85,4,9:00,9:30,,
Mieres,stop,43.25,-5.78,4,11:00,11:30,,
`;

test('the example gives routes that check accepts', async ({ box }) => {
  const outputs = ['--out', 'routes.csv', '--out', 'routes.geojson'];
  const { code, stdout, stderr } = await box.run('solve', EXAMPLE, ...QUICKLY, ...outputs);
  expect(code, stderr).toBe(0);
  expect(stderr).toMatch(/^Read 80 stops, 3 depots, 10 vehicles. Limits: .* Units: km, min/);
  expect(stdout).toContain('estimates: 1.3 times the straight line, at 50 km/h');
  const [cost] = /cost [\d.]+\d/.exec(stdout)!;
  expect((await box.run('check', EXAMPLE, 'routes.csv')).stdout).toContain(`Valid plan, ${cost}`);
});

test('a workbook is solved, and a reordered sheet is judged and repaired', async ({ box }) => {
  writeFileSync(join(box.folder, 'monday.xlsx'), await xlsx({ Monday: rowsOf(MONDAY) }));
  await box.solve('monday.xlsx', ...QUICKLY, '--out', 'routes.csv');
  const rows = rowsOf(box.read('routes.csv'));
  box.write('edited.csv', csv([0, 1, 3, 2, 4].map((row) => rows[row])));
  expect(await box.run('check', 'monday.xlsx', 'edited.csv')).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/reaches "Oviedo" at 11:21; service must start by 09:30/),
  });
  const repaired = await box.run('solve', 'monday.xlsx', '--initial', 'edited.csv', ...QUICKLY);
  expect(repaired.stderr).toContain('broke "time-window"');
  expect(repaired.stdout).toContain(': Oviedo, Mieres');
});

test('a day is re-planned from its sheet, and --quiet prints no notes', async ({ box }) => {
  box.write('monday.csv', MONDAY);
  const { routes } = await box.solve('monday.csv', ...QUICKLY, '--out', 'routes.csv');
  box.write('monday.csv', `${MONDAY}Langreo,stop,43.3,-5.68,1,,,,\n`);
  const again = ['monday.csv', '--initial', 'routes.csv', ...QUICKLY];
  const later = await box.run('solve', ...again, '--now', '10:00', '--json', '--quiet');
  expect(later.stderr).toBe('');
  expect(JSON.parse(later.stdout).routes).toMatchObject([routes[0], { number: 2, departure: 600 }]);
  expect((await box.solve(...again, '--lock', 'Gijón #1')).routes[0]).toEqual(routes[0]);
});

test.for<[string[], string]>([
  [['--now', '11:00'], '--now: It applies to an earlier plan'],
  [['--initial', 'plan.csv', '--now', '11'], '--now: Found "11"'],
  [['--initial', 'plan.csv', '--lock', 'Gijon'], '--lock: There is no vehicle "Gijon"'],
  [['--out', 'monday.csv'], 'overwrite an input'],
  [['--initial', 'plan.csv', '--out', './plan.csv'], 'overwrite an input'],
  [['--matrix', 'plan.csv', '--out', 'plan.csv'], 'overwrite an input'],
  [['--out', 'absent/routes.csv'], 'Cannot write it'],
])('%j is refused before the search, and no file changes', async ([flags, words], { box }) => {
  const files = { 'monday.csv': MONDAY, 'plan.csv': 'route,stop\nGijón,Oviedo\n' };
  for (const [name, text] of Object.entries(files)) box.write(name, text);
  expectRefusal(await box.run('solve', 'monday.csv', '--time', '600', ...flags), words);
  expect(Object.fromEntries(box.files().map((name) => [name, box.read(name)]))).toEqual(files);
});

test('the first 20 faults are shown', async ({ box }) => {
  const rows = Array.from({ length: 25 }, (_, at) => `s${at},stop,43,west,1,,,,\n`);
  box.write('monday.csv', MONDAY + rows.join(''));
  const result = await box.run('solve', 'monday.csv');
  expectRefusal(result, 'monday.csv: row 24, column "lon": "west" is not a number');
  expect(result.stderr.trim().split('\n').slice(20)).toEqual(['... and 5 more.']);
});

test('roads come from the server once, and then from the disk', async ({ box, onTestFinished }) => {
  vi.stubEnv('POLYDEPOT_CACHE', join(box.folder, 'cache'));
  onTestFinished(() => void vi.unstubAllEnvs());
  const { url, requests } = await startOsrm({ metres: () => 6000 });
  box.write('monday.csv', MONDAY);
  const plan = await box.solve('monday.csv', '--osrm', url, ...QUICKLY, '--out', 'plan.json');
  expect(plan.cost).toBe(18);
  expect((await box.run('check', 'monday.csv', 'plan.json', '--osrm', url)).code).toBe(0);
  expect([requests.length, readdirSync(join(box.folder, 'cache/osrm')).length]).toEqual([1, 1]);
  expectRefusal(await box.run('check', 'monday.csv', 'plan.json'), 'Give the same distances');
});

test('slips in a sheet are pointed out', async ({ box }) => {
  const sheet = MONDAY.replace('-5.85,4', '-5.85,').replace('window_start,window_end', 'opn,clsoe');
  box.write('monday.csv', sheet);
  const { stderr } = await box.run('solve', 'monday.csv', ...QUICKLY, '--quiet');
  const [, lines] = stderr.split('\n\n');
  expect(lines).toContain('"opn": open\n  "clsoe": close');
  box.write('columns.yaml', lines);
  const mapped = await box.run('solve', 'monday.csv', ...QUICKLY, '--columns', 'columns.yaml');
  expect(mapped.stderr).toContain('It is empty, so a vehicle could be overloaded.');
});

test.for(['0930', '1100'])('--now %s is not taken for minutes', async (now, { box }) => {
  box.write('monday.csv', MONDAY);
  box.write('routes.csv', 'route,stop\nGijón #1,Oviedo\n');
  const result = await box.run('solve', 'monday.csv', '--initial', 'routes.csv', '--now', now);
  expectRefusal(result, 'Give a time such as 11:00');
});

test.for(['Gijón #3', 'Gijón'])('check blames only the extra route, %s', async (extra, { box }) => {
  box.write('monday.csv', `${MONDAY}Lena,stop,43.16,-5.83,1,,,,\n`);
  box.write('routes.csv', `route,stop\n${extra},Lena\nGijón #1,Oviedo\nGijón #2,Mieres\n`);
  expect((await box.run('check', 'monday.csv', 'routes.csv')).stdout).toContain(
    `Invalid plan: 1 fault.\n  Route 1 (${extra}) is beyond the 2 such vehicles.\n`,
  );
});

test('a vehicle that has left for a cancelled stop is named, and a lock holds it', async ({
  box,
}) => {
  box.write('monday.csv', MONDAY.replace(/Oviedo.*\n/, ''));
  box.write('routes.csv', 'route,stop,departure\nGijón #1,Gijón,8:25\nGijón #1,Oviedo,\n');
  const replan = (initial: string, ...flags: string[]) =>
    box.run('solve', 'monday.csv', '--initial', initial, '--now', '8:50', ...QUICKLY, ...flags);
  const first = await replan('routes.csv', '--out', 'update.csv');
  expect(first.stderr).toContain('Gijón #1 has left but has no stop now');
  expect((await replan('update.csv', '--lock', 'Gijón#1')).stdout).not.toContain('Gijón #1');
});
