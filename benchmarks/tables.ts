// How long a large table takes to read and validate, as CSV and as XLSX.
import { parseArgs } from 'node:util';
import writeXlsxFile, { type SheetData } from 'write-excel-file/node';
import { importBuilt } from './support/built.ts';
import { main, positive } from './support/main.ts';
import { fixed, printTable } from './support/report.ts';

const RUNS = 3;
const TARGET_SECONDS = 3;
const DEPOTS = 10;
const HEADER = 'id,type,lat,lon,demand (kg),service (min),open,close,vehicles,capacity (kg),notes';

type Cell = string | number | null | { readonly hour: number };

function rowAt(index: number): Cell[] {
  const spread = (step: number): number => ((index * step) % 20_011) / 10_000;
  const place = [42 + spread(7919), -6 + spread(104_729)].map((at) => Number(at.toFixed(4)));
  const hours = [{ hour: 7 + (index % 4) }, { hour: 14 + (index % 5) }];
  return index < DEPOTS
    ? [`Depot ${index}`, 'depot', ...place, null, null, ...hours, 500, 1200, null]
    : [
        `Café ${index}`,
        'stop',
        ...place,
        (index % 90) + 0.5,
        10,
        ...hours,
        null,
        null,
        `Door ${index % 700}`,
      ];
}

/** As a European Excel saves it, which leaves the most to work out. */
function asCsv(rows: readonly Cell[][]): Uint8Array {
  const text = (cell: Cell): string =>
    cell && typeof cell === 'object' ? `${cell.hour}:00` : String(cell ?? '').replace('.', ',');
  return Buffer.from(rows.map((row) => row.map(text).join(';')).join('\r\n'), 'latin1');
}

function asWorkbook(rows: readonly Cell[][]): Promise<Uint8Array> {
  const typed = (cell: Cell): unknown =>
    cell && typeof cell === 'object' ? { value: cell.hour / 24, format: 'h:mm' } : cell;
  return writeXlsxFile(rows.map((row) => row.map(typed)) as SheetData).toBuffer();
}

await main(async () => {
  const { values } = parseArgs({ options: { rows: { type: 'string', default: '50000' } } });
  const size = positive('rows', values.rows);
  const rows = [HEADER.split(','), ...Array.from({ length: size }, (_, index) => rowAt(index))];
  const { readProblem } = await importBuilt('formats');
  const lines: string[][] = [];
  for (const [format, bytes] of Object.entries({
    CSV: asCsv(rows),
    XLSX: await asWorkbook(rows),
  })) {
    const seconds: number[] = [];
    const cpuBefore = process.cpuUsage();
    for (let run = 0; run < RUNS; run++) {
      const startedAt = performance.now();
      const { stops, depots } = (await readProblem(bytes)).problem;
      seconds.push((performance.now() - startedAt) / 1000);
      if (stops.length + depots.length !== size) throw new Error(`${format} lost rows.`);
    }
    const { user, system } = process.cpuUsage(cpuBefore);
    const figures = [seconds[0], Math.min(...seconds), (user + system) / 1e6 / RUNS];
    const verdict = Math.max(...seconds) < TARGET_SECONDS ? 'yes' : 'no';
    lines.push([format, String(size), ...figures.map((figure) => fixed(figure)), verdict]);
  }
  printTable(['Format', 'Rows', 'First s', 'Fastest s', 'Mean CPU s', 'All under 3 s'], lines);
});
