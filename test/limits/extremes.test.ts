// Each kind of fault that the fuzzer has found.
import { readPlan, readProblem, writePlan } from '@polydepot/formats';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { check, solve } from 'polydepot';
import { expect, test } from 'vitest';
import { rowsOf, xlsx } from '../formats/spreadsheets.ts';
import { EVERY_KEY, MATRICES, TABLES } from '../fuzz/samples.ts';

function readWith(matrix: string) {
  return readProblem(TABLES.stops, {
    depots: { name: 'depots', content: TABLES.depots },
    vehicles: { name: 'vehicles', content: TABLES.vehicles },
    matrix: { name: 'legs', content: matrix },
    units: { distance: 'km', time: 'min' },
  });
}

function edited(from: string, to: string) {
  return readProblem(JSON.stringify(EVERY_KEY).replace(from, to));
}

test('a number whose sums would overflow is refused, but not as a limit', async () => {
  await expect(readWith(MATRICES[0].replace('41', '1e308'))).rejects.toThrow('is too large');
  await expect(readWith(MATRICES[2].replace('11', '1e308'))).rejects.toThrow('or null');
  await expect(edited('"distanceCost":2', '"distanceCost":1e308')).rejects.toThrow('too large');
  await expect(edited('"speed":40', '"speed":1e-320')).rejects.toThrow('too small');
  const { problem } = await edited('"maxDistance":200', '"maxDistance":1e308');
  expect((await solve(problem, { iterations: 5 })).status).toBe('complete');
});

test('a huge leg that the search tries and drops leaves the cost exact', async () => {
  const { problem } = await readWith(MATRICES[1].replace('a,n,1800,140', 'a,n,1800,1e15'));
  for (const preset of ['default', 'ivnds'] as const) {
    const plan = await solve(problem, { iterations: 3, preset });
    expect(await check(problem, plan)).toMatchObject({ cost: plan.cost, faults: [] });
  }
});

test('a sheet with times far past midnight is read again', async () => {
  const file = await edited('"service":20', '"service":1e9');
  const problem = { ...file.problem, vehicles: [{ id: 'van', depot: 'n' }] };
  const plan = await solve(problem, { iterations: 1 });
  const sheet = await writePlan(plan, { ...file, problem }, 'csv');
  expect(sheet).toMatch(/\d\d:\d\d \+\d{6} days/);
  expect((await readPlan(sheet, { ...file, problem })).routes).toHaveLength(1);
});

test('a plan with an absurd time is refused, and its vehicle named', async () => {
  const { problem } = await readProblem(JSON.stringify(EVERY_KEY));
  const routes = [{ vehicle: 'van', departure: 500, stops: [{ id: 'c', start: 1e308 }] }];
  await expect(solve(problem, { initial: { routes } as never, now: 600 })).rejects.toThrow(
    'van #1 would be held up until 1e+308',
  );
});

test.for(['<row><c r="?"><v>1</v></c></row>', '<c r="A1"><v>1</v></c><row r="0"/></x>'])(
  "a damaged workbook is refused without the parser's own trouble: %s",
  async (cells) => {
    const parts = unzipSync(await xlsx({ stops: rowsOf(TABLES.stops) }));
    const sheet = strToU8(`<worksheet><sheetData>${cells}</sheetData></worksheet>`);
    const damaged = zipSync({ ...parts, 'xl/worksheets/sheet1.xml': sheet });
    await expect(readProblem(damaged)).rejects.toThrow(
      /cannot be read \((?!.*undefined).*Save it again/,
    );
  },
);

test('a vehicle named like a negative number is read back from the sheet', async () => {
  const file = await edited('"id":"van"', '"id":"-5.9"');
  const plan = await solve(file.problem, { iterations: 5 });
  const read = await readPlan(await writePlan(plan, file, 'csv'), file);
  expect(read.routes.map(({ vehicle }) => vehicle)).toContain('-5.9');
});

test("one vehicle's huge capacity gives another no leeway", async () => {
  const problem = {
    depots: [{ id: 'd', x: 0, y: 0 }],
    vehicles: [
      { id: 'small', depot: 'd', capacity: 25 },
      { id: 'huge', depot: 'd', capacity: Number.MAX_SAFE_INTEGER, fixedCost: 100 },
    ],
    stops: [10, 12, 8].map((demand, x) => ({ id: `s${x}`, x, y: 1, demand })),
  };
  const { routes } = await solve(problem, { iterations: 300 });
  expect(routes.map(({ vehicle }) => vehicle)).toEqual(['huge']);
});
