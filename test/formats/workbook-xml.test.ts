import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { readProblem } from '@polydepot/formats';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { readWorkbook } from '../../packages/formats/src/sheet/workbook.ts';

const LINKS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const ROWS = [
  ['id', 'type', 'x', 'y', 'skills'],
  ['D', 'depot', 0, 0, 'cold'],
  ['A', 'stop', 3, 4, 'cold'],
];

function workbook(edit = (xml) => xml, hasChart = false) {
  const cell = (value, at) =>
    typeof value === 'number'
      ? `<c r="${at}"><v>${value}</v></c>`
      : `<c r="${at}" t="inlineStr"><is><t>${value}</t></is></c>`;
  const rows = ROWS.map(
    (row, r) =>
      `<row r="${r + 1}">${row.map((value, c) => cell(value, 'ABCDE'[c] + (r + 1))).join('')}</row>`,
  );
  const chart = hasChart ? '<sheet name="Chart" sheetId="2" r:id="c"/>' : '';
  const parts = {
    'xl/workbook.xml': `<workbook xmlns:r="${LINKS}"><sheets>${chart}<sheet name="Stops" sheetId="1" r:id="s"/></sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships><Relationship Id="s" Type="${LINKS}/worksheet" Target="stops.xml"/><Relationship Id="c" Type="${LINKS}/chartsheet" Target="chart.xml"/></Relationships>`,
    'xl/chart.xml': '<chartsheet/>',
    'xl/stops.xml': edit(`<worksheet><sheetData>${rows.join('')}</sheetData></worksheet>`),
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([at, xml]) => [at, strToU8(xml)])));
}

it.for([
  ['nothing unusual', workbook()],
  ['a chart on a sheet of its own', workbook(undefined, true)],
  ['no addresses of cells', workbook((xml) => xml.replace(/<c r="\w+"/g, '<c'))],
  ['no addresses at all', workbook((xml) => xml.replace(/ r="\w+"/g, ''))],
  ['text as CDATA', workbook((xml) => xml.replaceAll('cold', '<![CDATA[cold]]>'))],
])('reads a workbook with %s', async ([, bytes]) => {
  const { problem } = await readProblem(bytes);
  expect(problem.stops).toEqual([{ id: 'A', x: 3, y: 4, skills: ['cold'] }]);
});

const fixture = (name: string) =>
  readFileSync(new URL(`../fixtures/workbooks/${name}.xlsx`, import.meta.url));

it('runs, with its child processes, in a time zone other than UTC', () => {
  const inChild = execFileSync(process.execPath, ['-p', 'String(new Date(0).getTimezoneOffset())']);
  expect([new Date(0).getTimezoneOffset(), Number(inChild)]).toEqual([210, 210]);
});

it.for([
  ['strict-date-times', '2026-07-01 09:00', '2026-07-01 11:00'],
  ['strict-times', '9:00', '11:00'],
  ['dates-from-1904', '9:00', '11:00'],
])('reads the times of %s', async ([name, opens, closes]) => {
  const [{ rows }] = await readWorkbook(fixture(name), 9);
  expect(rows[2].slice(4)).toEqual([opens, closes, 10, '2026-07-01']);
});

it.for([
  ['2026-03-08T02:30:00', '2026-03-08 02:30'],
  ['2026-07-01T09:00:00.000Z', '2026-07-01 09:00'],
  ['2026-07-01T09:00:00+02:00', '2026-07-01 09:00'],
  ['08:59:59.99999999999997', '9:00'],
  ['T09:00:30', '9:00:30'],
  ['1899-12-30T09:00:00', '9:00'],
  ['PT25H30M0.000S', '25:30'],
  ['soon', '#DATE'],
])('reads the ISO cell %s as %s', async ([value, text]) => {
  const bytes = workbook((xml) => xml.replace('</row>', `<c t='d'><v>${value}</v></c>$&`));
  expect((await readWorkbook(bytes, 9))[0].rows[0][5]).toBe(text);
});

it.for<[string, (name: string) => string]>([
  ['backslashes', (name) => name.replaceAll('/', '\\')],
  ['capitals', (name) => name.toUpperCase()],
  ['small letters', (name) => name.toLowerCase()],
])('finds parts that are named with %s', async ([, rename]) => {
  const bytes = fixture('dates-from-1904');
  const parts = Object.entries(unzipSync(bytes)).map(([name, xml]) => [rename(name), xml]);
  const [{ rows }] = await readWorkbook(zipSync(Object.fromEntries(parts)), 9);
  expect(rows).toEqual((await readWorkbook(bytes, 9))[0].rows);
});
