import { readFileSync } from 'node:fs';
import { readProblem, writeProblem } from '@polydepot/formats';
import type { Problem } from 'polydepot';
import { expect, it } from 'vitest';
import { csv, type Rows, rowsOf, xlsx } from './spreadsheets.ts';

const TEXT = readFileSync(new URL('../../examples/northern-spain.csv', import.meta.url), 'utf8');
const ROWS = rowsOf(TEXT);
const [HEADER, ...BODY] = ROWS;
const { problem: EXAMPLE } = await readProblem(TEXT);

const eachCell = (change: (cell: string) => string): Rows => ROWS.map((row) => row.map(change));
const titled = (titles: Record<string, string>): Rows => [
  HEADER.map((title) => titles[title] ?? title),
  ...BODY,
];

function inColumn(title: string, newTitle: string, change: (cell: string) => string): Rows {
  const column = HEADER.indexOf(title);
  const changed = (row: string[]) => row.with(column, row[column] && change(row[column]));
  return [HEADER.with(column, newTitle), ...BODY.map(changed)];
}

function twelveHour(cell: string) {
  return cell.replace(
    /^(\d+):(\d\d)$/,
    (_, hour, minute) => `${hour % 12 || 12}:${minute} ${hour < 12 ? 'AM' : 'PM'}`,
  );
}

function part(type: string, titles: string[]): Rows {
  const columns = titles.map((title) => HEADER.indexOf(title));
  const rows = BODY.filter((row) => row[1] === type);
  return [HEADER, ...rows].map((row) => columns.map((column) => row[column]));
}

const PLACE = ['id', 'lat', 'lon', 'open', 'close', 'notes'];
const stops = part('stop', [...PLACE, 'weight (kg)', 'service (min)', 'skills']);
const depots = part('depot', PLACE);
const vehicles = part('depot', ['id', 'id', ...HEADER.slice(8, 12)]);
vehicles[0][1] = 'depot';

const LAYOUTS: Record<string, Rows> = {
  'as it is': ROWS,
  'a title and empty rows': [['Monday, week 12'], [''], HEADER, ...BODY.flatMap((r) => [r, ['']])],
  'a title in brackets': [['[Draft] Monday'], ...ROWS],
  'empty columns at both sides': ROWS.map((row) => ['', ...row, '', '']),
  'padded cells': eachCell((cell) => ` ${cell}\u00a0`),
  'reversed columns': ROWS.map((row) => row.toReversed()),
  'upper case': [
    HEADER.map((title) => title.replace(/^(?!notes).*/, (t) => t.toUpperCase())),
    ...BODY,
  ],
  synonyms: titled({ id: 'Name', lat: 'Latitude', lon: 'lng', 'service (min)': 'Service time' }),
  'square brackets': titled({ 'weight (kg)': 'Weight [kg]', 'service (min)': 'Service [min]' }),
  seconds: inColumn('service (min)', 'service (s)', (cell) => String(60 * Number(cell))),
  'a space between thousands': inColumn(
    'capacity_weight (kg)',
    'capacity_weight (kg)',
    () => '1 200',
  ),
  'durations as clock times': inColumn('max_duration (h)', 'max_duration', (cell) => `${cell}:00`),
  'AM and PM': eachCell(twelveHour),
  'times with seconds': eachCell((cell) => cell.replace(/^\d+:\d\d$/, '$&:00')),
  'decimal commas': eachCell((cell) => cell.replace(/^(-?\d+)\.(\d+)$/, '$1,$2')),
};

async function expectExample(read: Promise<{ problem: Problem }>) {
  expect((await read).problem).toEqual(EXAMPLE);
}

it('the example says what its rows say', () => {
  expect([EXAMPLE.stops.length, EXAMPLE.depots.length]).toEqual([80, 3]);
  expect(EXAMPLE.stops[0]).toEqual({
    id: 'Oviedo',
    lat: 43.3614,
    lon: -5.8494,
    demand: 300,
    service: 20,
    window: [600, 1000],
    attributes: { notes: 'Ring ahead' },
  });
  expect(EXAMPLE.vehicles[0]).toEqual({
    id: 'Gijón',
    depot: 'Gijón',
    count: 4,
    capacity: 1200,
    maxDuration: 480,
    shift: [420, 1080],
    skills: ['cold'],
  });
});

it.for(Object.keys(LAYOUTS))('it is the same problem with %s', async (name) => {
  for (const separator of [',', ';', '\t', '|'])
    await expectExample(readProblem(csv(LAYOUTS[name], separator)));
  await expectExample(readProblem(await xlsx({ Monday: LAYOUTS[name] })));
});

it.for<[string, Uint8Array | string]>([
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16', Buffer.from(`\ufeff${csv(ROWS, '\t')}`, 'utf16le')],
  ['UTF-16, big end first', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
  ['UTF-16 without a mark', Buffer.from(TEXT, 'utf16le')],
  ['Windows-1252', Buffer.from(TEXT, 'latin1')],
  ['old Mac line ends', TEXT.replaceAll('\n', '\r')],
  ['a sep= line', `sep=^\r\n${csv(ROWS, '^')}`],
  ['JSON', writeProblem(EXAMPLE, 'json')],
])('it is the same problem as %s', ([, content]) => expectExample(readProblem(content)));

it.for(['hh:mm:ss', 'h:mm AM/PM', '[h]:mm', '[$-F400]h:mm:ss\\ AM/PM', 'hh:mm;@'])(
  'it is the same problem with time cells shown as %s',
  async (format) => expectExample(readProblem(await xlsx({ Monday: ROWS }, format))),
);

it('it is the same problem in three files, or three sheets', async () => {
  const side = (rows: Rows) => ({ name: 'side.csv', content: csv(rows) });
  await expectExample(readProblem(csv(stops), { depots: side(depots), vehicles: side(vehicles) }));
  await expectExample(readProblem(await xlsx({ Fleet: vehicles, Depots: depots, Stops: stops })));
});
