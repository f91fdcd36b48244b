import { readPlan, readProblem, writePlan } from '@polydepot/formats';
import { solve } from 'polydepot';
import { describe, expect, it } from 'vitest';
import { csv, type Rows, rowsOf, xlsx } from './spreadsheets.ts';

// On the equator, where 0.1° is 14.455 km by the estimate, and takes 17.35 minutes.
const STOPS = `id,lat,lon,demand,service,window_start,window_end,notes,route
007,0,0.1,1,10,9:00,9:05,@SUM(A1),north
=1+1,0,0.2,2.5,10,9:10,9:40,"+34 600, ""ring""",
"Peña, S.L.",0,0.3,3,10,9:50,10:30,-cmd,
huge,0,0.4,99,10,,,,`;
const sides = {
  depots: { name: 'depots', content: 'id,lat,lon\nhome,0,0' },
  vehicles: { name: 'vehicles', content: 'id,capacity,driver\n-van,10,early shift' },
};
const IDS = ['007', '=1+1', 'Peña, S.L.'];
const file = await readProblem(STOPS, sides);
const plan = await solve(file.problem, { iterations: 20 });
const sheet = await writePlan(plan, file, 'csv');

describe("the drivers' sheet", () => {
  it('has clock times, loads and carried columns, and no cell that is a formula', () => {
    const to = 'https://www.google.com/maps/dir/?api=1&destination=0%2C';
    expect(sheet.split('\r\n')).toEqual([
      '\ufeffroute,order,stop,type,driver,notes,arrival,start,departure,demand,load,task,lat,lon,reason,hours,navigate,input route',
      `'-van #1,0,home,start,early shift,,,,08:42,,6.5,Load 6.5 for the next 3 stops.,0,0,,,${to}0,`,
      `'-van #1,1,007,stop,early shift,'@SUM(A1),09:00,09:00,09:10,1,5.5,,0,0.1,,09:00-09:15,${to}0.1,north`,
      `'-van #1,2,'=1+1,stop,early shift,"'+34 600, ""ring""",09:27,09:27,09:37,2.5,3,,0,0.2,,09:10-09:50,${to}0.2,`,
      `'-van #1,3,"Peña, S.L.",stop,early shift,'-cmd,09:55,09:55,10:05,3,0,,0,0.3,,09:50-10:40,${to}0.3,`,
      `'-van #1,4,home,end,early shift,,10:57,,,,,,0,0,,,${to}0,`,
      `,,huge,unassigned,,,,,,99,,,0,0.4,Needs 99; the largest vehicle holds 10.,,${to}0.4,`,
      '',
    ]);
  });

  it('has decimal commas where the input had semicolons', async () => {
    const other = await readProblem(csv(rowsOf(STOPS), ';'), sides);
    expect(await writePlan(plan, other, 'csv')).toContain(';09:10;1;5,5;;0;0,1;');
  });

  const rows = rowsOf(sheet);
  const swapped = (at: number[]): Rows => at.map((row) => rows[row]);
  const renumbered = (from: Rows, orders: string[]): Rows =>
    from.map((row, at) => row.with(1, orders[at - 2] ?? row[1]));

  it.for<[string, Rows, number[], RegExp?]>([
    ['untouched', rows, [0, 1, 2]],
    ['with 007 made 7', rows.map((row) => row.with(2, row[2].replace('007', '7'))), [0, 1, 2]],
    ['with rows moved', swapped([0, 1, 4, 2, 3, 5]), [2, 0, 1], /order of the rows/],
    ['renumbered', renumbered(rows, ['3', '1', '2']), [1, 2, 0], /column "order"/],
    ['with a number between two', renumbered(rows, ['2.5']), [1, 0, 2], /column "order"/],
    ['moved and renumbered', renumbered(swapped([0, 1, 3, 2, 4, 5]), ['1', '2']), [1, 0, 2]],
    ['sorted by another column', swapped([0, 3, 2, 1, 5, 6, 4]), [0, 1, 2], /column "order"/],
    ['cut down to two columns', rows.map((row) => [row[2], row[0]]), [0, 1, 2]],
  ])('is read back %s', async ([, edited, order, note]) => {
    for (const content of [csv(edited), csv(edited, ';'), await xlsx({ Routes: edited })]) {
      const notes: string[] = [];
      const { routes } = await readPlan(content, file, (text) => notes.push(text));
      expect(routes).toMatchObject([
        { vehicle: '-van', number: 1, stops: order.map((at) => IDS[at]) },
      ]);
      expect(notes).toEqual(note ? [expect.stringMatching(note)] : []);
    }
  });

  it('is refused at a cell that makes no sense', async () => {
    const edited = csv(renumbered(rows, ['first']));
    await expect(readPlan(edited, file)).rejects.toThrow('row 3, column "order": "first"');
  });
});

describe('GeoJSON', () => {
  it('has a line for the route and a point for each place, longitude first', async () => {
    const { type, features } = JSON.parse(await writePlan(plan, file, 'geojson'));
    const point = (lon: number, properties: object) => ({
      geometry: { type: 'Point', coordinates: [lon, 0] },
      properties,
    });
    expect(type).toBe('FeatureCollection');
    expect(features).toMatchObject([
      { geometry: { type: 'LineString', coordinates: [0, 0.1, 0.2, 0.3, 0].map((x) => [x, 0]) } },
      point(0, { kind: 'depot', id: 'home' }),
      ...IDS.map((id, at) => point((at + 1) / 10, { kind: 'stop', id, order: at + 1 })),
      point(0.4, { kind: 'unassigned', reason: 'capacity' }),
    ]);
  });

  it('is refused for a plane', async () => {
    const plane = await readProblem('id,type,x,y\nhome,depot,0,0');
    await expect(
      writePlan({ ...plan, routes: [], unassigned: [] }, plane, 'geojson'),
    ).rejects.toThrow('lat,lon');
  });
});
