import { InputError } from '@polydepot/core';
import { type ReadOptions, readProblem } from '@polydepot/formats';
import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { issuesOf } from '../problem/issues.ts';
import { rowsOf, xlsx } from './spreadsheets.ts';

/** A depot and a stop. Each further column is its title, the depot's cell and the stop's. */
function table(...columns: string[][]) {
  const fixed = [
    ['id', 'home', 'a'],
    ['type', 'depot', 'stop'],
    ['lat', '43', '43'],
    ['lon', '-5', '-6'],
    ['vehicles', '1', ''],
  ];
  const all = [...fixed.filter(([title]) => !columns.some(([own]) => own === title)), ...columns];
  return [0, 1, 2].map((row) => all.map((column) => column[row]).join(';')).join('\n');
}

const onStop = (title: string, cell: string) => [title, '', cell];
const onDepot = (title: string, cell: string) => [title, cell, ''];
const loaded = (demand: string, capacity = '9000') => [
  onStop('demand', demand),
  onDepot('capacity', capacity),
];

describe('a table', () => {
  it.for<[string[][], object]>([
    [[['id', 'home', '007']], { id: '007' }],
    [[['id', 'home', '1.50']], { id: '1.50' }],
    [[['lon', '-5', '6.5° W']], { lon: -6.5 }],
    [loaded('1,250', '9000,5'), { demand: 1.25 }],
    [loaded('1,250', '9000.5'), { demand: 1250 }],
    [loaded('1.250', '9000,5'), { demand: 1250 }],
    [loaded('1.250,5'), { demand: 1250.5 }],
    [[...loaded('1,250'), ['lat', '43', '43,125']], { demand: 1.25, lat: 43.125 }],
    [[onStop('demand (t)', '0,5'), onDepot('capacity (kg)', '900')], { demand: 500 }],
    [[onStop('service', '1.5 h')], { service: 90 }],
    [[onStop('service', '0:15')], { service: 15 }],
    [[onStop('close', '1:00 PM'), onStop('service', '20')], { window: [0, 760] }],
    [[onStop('window_end', '13:00'), onStop('service', '20')], { window: [0, 780] }],
    [[onStop('open', '12:15 am'), onStop('close', '25:30')], { window: [15, 1530] }],
    [[onStop('open (h)', '8'), onStop('close (h)', '9,5')], { window: [480, 570] }],
    [[onStop('open', '600'), onStop('close', '1200')], { window: [600, 1200] }],
    [[onStop('skills', 'cold, lift')], { skills: ['cold', 'lift'] }],
    [[onStop('prize', '0')], { prize: 0 }],
    [[onStop('Phone', '0034 600')], { attributes: { Phone: '0034 600' } }],
    [
      [
        ...[onStop('weight', '5'), onDepot('capacity_weight', '9')],
        ...[onStop('demand_pallets', '1'), onDepot('capacity_pallets', '2')],
      ],
      { demand: [1, 5] },
    ],
  ])('reads %j', async ([columns, stop]) => {
    expect((await readProblem(table(...columns))).problem.stops).toMatchObject([stop]);
  });

  it.for<[string[][], row: number, column: string, words: string]>([
    [loaded('1,250'), 3, 'demand', '"1,250" could be 1.25 or 1250'],
    [loaded('5 bags'), 3, 'demand', '"5 bags" is not a number'],
    [loaded('-5'), 3, 'demand', '-5 is out of range'],
    [loaded('5', ''), 2, 'capacity', 'empty'],
    [[onStop('demand', '5')], 1, 'demand', 'columns found are "id", "type"'],
    [[onStop('weight', '5')], 1, 'weight', '"capacity_weight"'],
    [[onDepot('capacity', '5'), onStop('boxes', '5')], 1, 'capacity', '"boxes"'],
    [[onStop('demand (kg)', '5'), onDepot('capacity (l)', '9')], 1, 'demand (kg)', 'converted'],
    [[onStop('service (days)', '1')], 1, 'service (days)', '"days"'],
    [[onStop('service', '1'), onStop('Service', '2')], 1, 'Service', 'repeats'],
    [[onStop('open', '8')], 3, 'open', 'minutes after midnight'],
    [[onStop('open', '0830')], 3, 'open', 'minutes after midnight'],
    [[onStop('close', '1700')], 3, 'close', 'minutes after midnight'],
    [[onStop('open', 'noon')], 3, 'open', '"noon" is not a time'],
    [[onStop('open', '9:00'), onStop('close', '5:00')], 3, 'close', 'after midnight'],
    [[['lat', '43', '143']], 3, 'lat', 'swapped'],
    [[['lat', '43', '']], 3, 'lat', 'no lat'],
    [[['id', 'home', '']], 3, 'id', 'empty'],
    [[['type', 'depot', 'total']], 3, 'type', '"total"'],
    [[['vehicles', '1.5', '']], 2, 'vehicles', 'whole number'],
    [[['vehicles', '1', '2']], 3, 'vehicles', 'is on a stop'],
    [[onStop('depots', 'hom')], 3, 'depots', '"home"'],
  ])('refuses %j', async ([columns, row, column, words]) => {
    const issues = await issuesOf(() => readProblem(table(...columns)));
    expect(issues.filter(({ code }) => !/^(unused-limit|mapping-lines)$/.test(code))).toMatchObject(
      [{ path: `row ${row}, column "${column}"`, message: expect.stringContaining(words) }],
    );
  });

  it('keeps the signs that Windows-1252 has and Latin-1 lacks', async () => {
    const bytes = Buffer.from(table(['id', 'home', 'L\x92\x8cuf \x80']), 'latin1');
    expect((await readProblem(bytes)).problem.stops[0].id).toBe('L’Œuf €');
  });

  it('reports every fault at once, with its sheet', async () => {
    const stops = rowsOf('id,x,y\na,east,0\nb,1,1\nb,2,north');
    const workbook = await xlsx({ Stops: stops, Depots: rowsOf('id,x,y,vehicles\nd,0,0,many') });
    const paths = (await issuesOf(() => readProblem(workbook))).map(({ path }) => path);
    expect(paths.sort()).toEqual([
      'sheet "Depots", row 2, column "vehicles"',
      'sheet "Stops", row 2, column "x"',
      'sheet "Stops", row 4, column "id"',
      'sheet "Stops", row 4, column "y"',
    ]);
  });

  it('names the side file that is at fault', async () => {
    const depots = { name: 'depots.csv', content: 'id,x,y\nd,0,?' };
    expect(await issuesOf(() => readProblem('id,x,y\na,1,1', { depots }))).toMatchObject([
      { file: 'depots.csv', path: 'row 2, column "y"' },
    ]);
  });

  it('refuses a row whose cells have slipped', async () => {
    const text = 'id,type,x,y\nd,depot,0,0\na,stop,1,5,2';
    expect(await issuesOf(() => readProblem(text))).toMatchObject([{ code: 'surplus-value' }]);
  });

  it.for([
    ['t="e"><v>#N/A</v>', '"#N/A"'],
    ['><f>A1*2</f>', '"#UNCALCULATED"'],
    ['><f t="shared" si="0"/><v/>', '"#UNCALCULATED"'],
    [`t='e' >\n  <f>1/0</f>\n  <v>#DIV/0!</v>\n`, '"#DIV/0!"'],
    ['>\n  <x:f>A1*2</x:f>\n', '"#UNCALCULATED"'],
  ])("does not take a workbook's cell %s for no limit", async ([cell, words]) => {
    const parts = unzipSync(await xlsx({ Monday: rowsOf(table(onDepot('max_distance', '7'))) }));
    const name = 'xl/worksheets/sheet1.xml';
    parts[name] = strToU8(
      strFromU8(parts[name]).replace(/<c r="F2".*?<\/c>/, `<c r="F2" ${cell}</c>`),
    );
    await expect(readProblem(zipSync(parts))).rejects.toThrow(words);
  });

  it('names its unused columns in one warning, and says the unit of its loads', async () => {
    const columns = [onStop('Phone', '1'), onStop('Gate', '5'), onStop('demand (kg)', '1')];
    const { warnings, notes } = await readProblem(table(...columns, onDepot('capacity', '1')));
    expect(warnings).toEqual([expect.stringMatching(/"Phone", "Gate"/)]);
    expect(notes).toEqual(['Loads are in kg.']);
  });

  it.for<[string, ReadOptions, number]>([
    ['max_distance (mi)', {}, 16.09344],
    ['max_distance (km)', { units: { distance: 'm', time: 's' } }, 10_000],
    ['max_distance', { units: { distance: 'm', time: 's' } }, 10],
  ])('converts %s under %j', async ([title, options, limit]) => {
    const { problem } = await readProblem(table(onDepot(title, '10')), options);
    expect(problem.vehicles[0].maxDistance).toBeCloseTo(limit, 9);
  });

  it.for([['48.8,2.3', 'far from all others']])('warns of a stop at %s', async ([place, words]) => {
    const rows = ['d,depot,43.5,-5.6,1', 'a,stop,43.4,-5.8,', 'b,stop,43.3,-5.7,'];
    const text = ['id,type,lat,lon,vehicles', ...rows, `odd,stop,${place},`].join('\n');
    expect((await readProblem(text)).warnings).toEqual([expect.stringMatching(`"odd".*${words}`)]);
  });

  it('meets any damage with an InputError, or with a record for every row', async () => {
    const text = table(...loaded('5'), ['open', '7:00', '8:30'], onStop('notes', '"a;b"'));
    const patch = fc.constantFrom('', ' ', '\n', ';', ',', '"', '-', '0', ':', '(', '1e999');
    await fc.assert(
      fc.asyncProperty(fc.nat(text.length), fc.nat(8), patch, async (at, length, inserted) => {
        const damaged = text.slice(0, at) + inserted + text.slice(at + length);
        const file = await readProblem(damaged).catch((error: unknown) => {
          expect(error).toBeInstanceOf(InputError);
        });
        if (file) expect(file.problem.stops).toHaveLength(damaged.split(/\bstop\b/).length - 1);
      }),
      { seed: 1, numRuns: 250 },
    );
  });
});
