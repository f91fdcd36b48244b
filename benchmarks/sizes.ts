// Time and peak memory of whole commands, as problems grow.
import { readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import type { Problem } from 'polydepot';
import { flags, polydepot, succeed } from './support/command.ts';
import { main, positive, UsageError } from './support/main.ts';
import { fixed, printTable } from './support/report.ts';
import { scratchFolder } from './support/scratch.ts';

const STOPS_PER_DEPOT = 1000;
/** Of the generator's plane. */
const UNITS_PER_DEGREE = 5000;
const FIRST_PLAN = '--iterations 0';
/** An earlier plan spares the search, so that what is left is reading, checking and writing. */
const AGAIN = `solve p.csv --initial plan.json ${FIRST_PLAN}`;

/** In order: some read what earlier ones wrote. */
const STEPS: readonly [label: string, command: string, status?: number][] = [
  ['Read JSON, write JSON', 'convert p.json --out copy.json'],
  ['Read JSON, write VRPLIB', 'convert p.json --out p.vrp'],
  ['Read VRPLIB, write Cordeau', 'convert p.vrp --out p.txt'],
  ['Read Cordeau, write JSON', 'convert p.txt --out copy.json'],
  ['Read CSV, write JSON', 'convert p.csv --out copy.json'],
  ['First plan, x,y, as .res', `solve p.json ${FIRST_PLAN} --out plan.res`],
  ['First plan, lat,lon, as .json', `solve p.csv ${FIRST_PLAN} --out plan.json`],
  ['First plan, half left out', `solve short.json ${FIRST_PLAN} --out short-plan.json`, 3],
  ['--initial, no output', AGAIN],
  ['--initial, as .csv', `${AGAIN} --out plan.csv`],
  ['--initial, as .geojson', `${AGAIN} --out plan.geojson`],
  ['--initial, as .html', `${AGAIN} --out plan.html`],
  ['--initial with --now', `${AGAIN} --now 0:05`],
  ['check of .json', 'check p.csv plan.json'],
  ['check of .csv', 'check p.csv plan.csv'],
];

function asTable({ depots, vehicles, stops }: Problem): string {
  const at = ({ x = 0, y = 0 }): number[] => [42 + y / UNITS_PER_DEGREE, x / UNITS_PER_DEGREE];
  const rows = [
    ...depots.map((depot, index) => [
      depot.id,
      'depot',
      ...at(depot),
      '',
      vehicles[index].count,
      vehicles[index].capacity,
    ]),
    ...stops.map((stop) => [stop.id, 'stop', ...at(stop), stop.demand, '', '']),
  ];
  return ['id,type,lat,lon,demand,vehicles,capacity', ...rows.map((row) => row.join())].join('\n');
}

function prepare(stops: number): void {
  const depots = Math.ceil(stops / STOPS_PER_DEPOT);
  succeed(polydepot(['generate', ...flags({ stops, depots, out: 'p.json' })]));
  const problem = JSON.parse(readFileSync('p.json', 'utf8')) as Problem;
  writeFileSync('p.csv', asTable(problem));
  const vehicles = problem.vehicles.map(({ count = 1, ...type }) => ({
    ...type,
    count: Math.ceil(count / 2),
  }));
  writeFileSync('short.json', JSON.stringify({ ...problem, vehicles }));
}

function measure(stops: number): string[] {
  prepare(stops);
  return STEPS.map(([label, command, expected = 0]) => {
    const { status, stderr, seconds, peakMiB } = polydepot(command.split(' '));
    if (status !== expected) throw new UsageError(`"${command}" ended with ${status}:\n${stderr}`);
    const figures = `${fixed(seconds, 1)} s, ${fixed(peakMiB, 0)} MiB`;
    console.error(`${stops} stops, ${label}: ${figures}`);
    return figures;
  });
}

await main(() => {
  const { values } = parseArgs({ options: { stops: { type: 'string', multiple: true } } });
  const sizes = (values.stops ?? ['1000', '10000', '100000']).map((text) =>
    positive('stops', text),
  );
  process.chdir(scratchFolder());
  const columns = sizes.map(measure);
  printTable(
    ['Command', ...sizes.map((size) => `${size.toLocaleString('en')} stops`)],
    STEPS.map(([label], row) => [label, ...columns.map((column) => column[row])]),
  );
});
