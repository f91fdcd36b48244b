import { readPlan, readProblem, writePlan } from '@polydepot/formats';
import { checkPlan, plainModel } from '@polydepot/mdvrp';
import { configure, solve } from '@polydepot/solver';
import readXlsxFile from 'read-excel-file/node';
import { describe, expect, it } from 'vitest';
import { DAY_TABLE } from '../fuzz/samples.ts';
import { planOf, route } from './samples.ts';
import { csv, rowsOf, xlsx } from './spreadsheets.ts';

const { setup } = await configure({});
const file = await readProblem(DAY_TABLE);
const plan = await solve(file.problem, { iterations: 50 });
const steps = plan.routes[0].steps!;
const [header, ...body] = rowsOf(await writePlan(plan, file, 'csv'));
const cell = (id: string, title: string) =>
  body.find((row) => row[2] === id)![header.indexOf(title)];

describe("the drivers' sheet of a working day", () => {
  it('has a row for every step, with hours, units and loads', () => {
    expect(steps.map(({ kind }) => kind)).toEqual(expect.arrayContaining(['break', 'reload']));
    const loads = body.map((row) => Number(row[header.indexOf('load_weight (t)')]));
    steps.forEach(({ kind, id, load }, at) => {
      expect(body[at].slice(2, 4)).toEqual([id, kind]);
      expect(loads[at]).toBeCloseTo(load[0]);
    });
    expect(cell('a', 'hours')).toBe('09:00-13:30; 17:00-20:00');
    expect([
      cell('mill', 'pickup_weight (t)'),
      cell('bakery', 'demand_weight (t)'),
      cell('bakery', 'from'),
    ]).toEqual(['0.09', '0.09', 'mill']);
  });

  it('is read back to the same cost: whole, sorted, without types, and as a workbook', async () => {
    for (const input of [
      csv([header, ...body]),
      csv([header, ...body.toReversed()]),
      csv([header, ...body].map((row) => [row[0], row[2]])),
      await writePlan(plan, file, 'xlsx'),
    ]) {
      const verdict = checkPlan(
        plainModel(file.problem, setup.chooseRules),
        await readPlan(input, file),
      );
      expect(verdict).toMatchObject({ cost: expect.closeTo(plan.cost), missing: [], faults: [] });
    }
  });

  it.for([
    ['arrival', '23:00', 1380],
    ['start', '23.10', 1390],
    ['departure', '23:30', 1395],
  ] as const)('takes a delay that is typed into %s', async ([title, time, start]) => {
    const rows = body.map((row) =>
      row[2] === 'mill' ? row.with(header.indexOf(title), time) : row,
    );
    expect((await readPlan(csv([header, ...rows]), file)).routes[0].times?.starts.get('mill')).toBe(
      start,
    );
  });

  it("keeps a plugin's steps, amounts and figures", async () => {
    const plain = await readProblem(
      'id,type,x,y,vehicles\nd,depot,0,0,1\nplug,depot,1,1,0\n007,stop,2,2,',
    );
    const at = { arrival: 1, start: 1, departure: 1, load: [0] };
    const between = [
      { kind: 'stop', id: '007', amount: 1 / 3 },
      { kind: 'rest', id: null },
      { kind: 'charge', id: 'plug' },
    ];
    const all = [{ kind: 'start', id: null }, ...between, { kind: 'end', id: 'd' }];
    const driven = all.map((step) => ({ ...at, ...step, extensions: { battery: 42 } }));
    const made = planOf([
      { ...route('d', 1, 'd', ['007']), steps: driven, extensions: { day: 2 } },
    ]);
    expect(await writePlan(made, plain, 'csv')).toMatch(/,battery\r\n.*,42\r\n/);
    for (const format of ['csv', 'xlsx']) {
      const { routes } = await readPlan(await writePlan(made, plain, format), plain);
      expect(routes).toMatchObject([{ vehicle: 'd (day 2)', stops: ['007'], steps: between }]);
    }
  });
});

describe('the workbook of routes', async () => {
  const name = 'A depot with a long name: north/east';
  const text = `id,type,lat,lon,vehicles\n${name},depot,43,-5,2\n007,stop,43,-6,\n=A1,stop,43,-4,\n`;
  const small = await readProblem(text);
  const made = planOf([route(name, 1, name, ['007']), route(name, 2, name, ['=A1'])]);
  const sheets = await readXlsxFile(Buffer.from(await writePlan(made, small, 'xlsx')));

  it('has a summary and a sheet for each driver, with time cells and ids as text', () => {
    expect(sheets.map(({ sheet }) => sheet)).toEqual([
      'Summary',
      expect.stringMatching(/^A depot.{22}#1$/),
      expect.stringMatching(/#2$/),
    ]);
    expect(sheets[1].data[3].slice(1, 4)).toEqual(['007', 'stop', expect.any(Date)]);
    expect(sheets[2].data[3][1]).toBe('=A1');
  });

  it.for(['Pe\ufffda', 'a\u0001b', '_x0041_', 'A & <b>'])('keeps the id %j', async (id) => {
    const odd = await readProblem(text.replace('007', id));
    const bytes = await writePlan(planOf([route(name, 1, name, [id])]), odd, 'xlsx');
    expect((await readPlan(bytes, odd)).routes[0].stops).toEqual([id]);
  });

  it('gives a row to the driver on whose sheet it is', async () => {
    const [, first, second] = sheets.map(({ data }) =>
      data.map((row) => row.slice(0, 3).map((value) => String(value ?? ''))),
    );
    first.splice(4, 0, ...second.splice(3, 1));
    const { routes } = await readPlan(await xlsx({ first, second }), small);
    expect(routes).toMatchObject([
      { vehicle: name, number: 1, stops: ['007', '=A1'] },
      { stops: [] },
    ]);
  });
});

it('shows loads without what adding decimals leaves over', async () => {
  const light = await readProblem(
    'id,type,x,y,demand,capacity\nd,depot,0,0,,1\na,stop,1,0,0.1,\nb,stop,2,0,0.2,\n',
  );
  const round = planOf([{ ...route('d', 1, 'd', ['a', 'b']), load: [0.1 + 0.2] }]);
  const loadsIn = ([titles, ...rows]: unknown[][]) =>
    rows.map((row) => row[titles.indexOf('load')]).filter((load) => load !== null && load !== '');
  const [summary, driver] = await readXlsxFile(Buffer.from(await writePlan(round, light, 'xlsx')));
  expect(loadsIn(summary.data.slice(1))).toEqual([0.3]);
  expect(loadsIn(driver.data.slice(1))).toEqual([0.3, 0.2, 0]);
  expect(loadsIn(rowsOf(await writePlan(round, light, 'csv')))).toEqual(['0.3', '0.2', '0']);
});
