import { readFileSync } from 'node:fs';
import { draftColumns, type ReadOptions, readProblem } from '@polydepot/formats';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import writeXlsxFile from 'write-excel-file/node';
import { fieldsOf, titlesOf } from '../../packages/formats/src/table/vocabulary.ts';
import { DAY_TABLE, EXPORT, TABLES } from '../fuzz/samples.ts';
import { csv, rowsOf, xlsx } from './spreadsheets.ts';

/** A depot and a stop, with more titles, and more cells for each of the two. */
function table(titles: string, ofDepot: string, ofStop: string) {
  return `id|type|lat|lon|vehicles|${titles}\nd|depot|43|-5|1|${ofDepot}\na|stop|43|-6||${ofStop}`;
}

const side = (content: string) => ({ name: 'side', content });
const said = ({ notes, warnings }: { notes: string[]; warnings: string[] }) =>
  [...notes, ...warnings].join('\n');

describe("the working day's columns", async () => {
  const { problem } = await readProblem(DAY_TABLE);

  it('mean what their keys mean', () => {
    expect(problem.vehicles).toEqual([
      {
        ...{ id: 'n', depot: 'n', count: 1, capacity: 0.5, shift: [420, 1260] },
        reload: { maxTrips: 3, service: 20 },
        breaks: [{ window: [660, 810], duration: 30 }],
        ...{
          maxStops: 9,
          maxTravelTime: 480,
          overtime: { after: 480, cost: 0.5 },
          speedFactor: 0.8,
        },
      },
    ]);
    expect(problem.stops).toMatchObject([
      {
        demand: 0.4,
        pickup: 0.05,
        setup: 5,
        location: 'door',
        priority: 2,
        windows: [
          [540, 795],
          [1020, 1185],
        ],
      },
      { release: 840 },
      { oneOf: 'parcel', window: [1080, 1195] },
      { oneOf: 'parcel' },
      { id: 'mill' },
      { id: 'bakery' },
    ]);
    expect(problem.stops[5].demand).toBeUndefined();
    expect(problem.shipments).toEqual([{ pickup: 'mill', delivery: 'bakery', amount: 0.09 }]);
  });

  it('are the same however they are saved', async () => {
    const rows = rowsOf(DAY_TABLE);
    const commas = rows.map((row) => row.map((cell) => cell.replace(/^(-?\d+)\.(\d+)$/, '$1,$2')));
    const reversed = rows.map((row) => row.toReversed());
    const capitals = [
      rows[0].map((title) => title.toUpperCase().replaceAll('_', ' ')),
      ...rows.slice(1),
    ];
    for (const input of [
      csv(commas, ';'),
      csv(reversed, '\t'),
      csv(capitals),
      await xlsx({ Day: rows }),
    ])
      expect((await readProblem(input)).problem).toEqual(problem);
  });

  it.for([
    ['priority', '', 'soon', 'Use one scale'],
    ['hours', '', '9:00-13:00; 12:00-15:00', 'overlap'],
    ['hours', '', 'mornings', 'not a range'],
    ['hours', '', '0900-1700', 'not a range'],
    ['from', '', 'Madrid', 'no stop "Madrid"'],
    ['profile', 'bike', '', 'no profile "bike"'],
    ['max_stops', '', '3', 'is on a stop'],
    ['break_duration', '30', '', 'needs break_start'],
    ['pickup', '', '5', 'Nothing limits'],
    ['open (h)', '', '8.30', 'or a decimal'],
    ['Max height', '', '3', 'looks like a limit'],
  ])(
    'are refused where %s cannot be read, unless mapped to null',
    async ([title, ofDepot, ofStop, cause]) => {
      const text = table(`${title}|setup`, `${ofDepot}|`, `${ofStop}|5`);
      await expect(readProblem(text)).rejects.toThrow(cause);
      const { problem } = await readProblem(text, { columns: { stops: { [title]: null } } });
      expect(problem.stops).toEqual([
        {
          id: 'a',
          lat: 43,
          lon: -6,
          setup: 5,
          attributes: ofStop ? { [title]: ofStop } : undefined,
        },
      ]);
    },
  );

  it("leave a plugin's column, and an id called location, as they were", async () => {
    const attributes = [{ name: 'priority', on: 'stop', type: 'number' }] as const;
    const text = table('priority', '', '3').replace('id', 'location');
    expect((await readProblem(text, { attributes })).problem.stops).toEqual([
      { id: 'a', lat: 43, lon: -6, attributes: { priority: 3 } },
    ]);
  });
});

describe('an export', () => {
  it.for([
    'ORDER_NO;SHIP_TO_LAT;SHIP_TO_LON;TOTAL_WEIGHT_KG;SERVICE_MIN;From;To|Warehouse;Lat;Lon;Vans;MAX_WEIGHT_T',
    'Nº de pedido;Latitud;Longitud;Peso (kg);Tiempo de descarga;Desde;Hasta|Almacén;Latitud;Longitud;Vehículos;Carga útil (t)',
    'Auftragsnr.;Breitengrad;Längengrad;Gewicht [kg];Entladezeit;Von;Bis|Lager;Breite;Länge;Fahrzeuge;Nutzlast (t)',
    "N° commande;Latitude;Longitude;Poids brut kg;Temps de service;Heure d'ouverture;Fermeture|Entrepôt;Lat;Lon;Véhicules;Charge utile (t)",
    'Encomenda;Latitude;Longitude;Peso (kg);Tempo de serviço;Abertura;Fecho|Armazém;Lat;Lon;Veículos;Capacidade (t)',
    'Numero ordine;Latitudine;Longitudine;Peso lordo (kg);Tempo di scarico;Dalle;Alle|Magazzino;Lat;Lon;Furgoni;Portata (t)',
    'Ordernummer;Breedtegraad;Lengtegraad;Gewicht (kg);Lostijd;Van;Tot|Magazijn;Lat;Lon;Voertuigen;Laadvermogen (t)',
  ])('is understood with the headers %s', async (headers) => {
    const [ofStops, ofDepots] = headers.split('|');
    const depots = side(`${ofDepots}\nd;43;-5;2;1,5`);
    const { problem } = await readProblem(`${ofStops}\na;43;-6;500;10;8:00;9:00`, { depots });
    expect(problem.stops).toEqual([
      { id: 'a', lat: 43, lon: -6, demand: 0.5, service: 10, window: [480, 530] },
    ]);
    expect(problem.vehicles).toEqual([{ id: 'd', depot: 'd', count: 2, capacity: 1.5 }]);
  });

  it.for<[string, string, string, object, RegExp?]>([
    ['open|close', '|', '6:00 Uhr|8.30 Uhr', { window: [360, 510] }],
    ['open|close', '|', '8.30 h|13.45 h', { window: [510, 825] }],
    ['open (hh.mm)', '', '8.50', { window: [530, Number.MAX_SAFE_INTEGER] }],
    ['open|close', '|', '09:00-13:30|', { window: [540, 810] }],
    ['open|close', '|', '22:00|6:00', { window: [1320, 1800] }, /next day/],
    ['open|close', '|', '|0:00', { window: [0, 1440] }],
    ['open|close', '18:00|04:00', '1:00|3:00', { window: [1500, 1620] }, /after its midnight/],
    [
      'hours',
      '',
      '9-13 y 16.30 – 20',
      {
        windows: [
          [540, 780],
          [990, 1200],
        ],
      },
    ],
    [
      'hours',
      '',
      '9:00-13:00,14:00-18:00',
      {
        windows: [
          [540, 780],
          [840, 1080],
        ],
      },
    ],
    ['hours', '', '1-5 pm', { window: [780, 1020] }],
    ['time window|service', '|', '9:00-9:30|45', { window: [540, 570] }],
    ['demand|capacity', '|2 t', '500 kg|', { demand: 0.5 }],
    ['demand_kg|capacity_t', '|1', '500|', { demand: 0.5 }],
    [
      'Volume (l)|Weight (kg)|capacity (m3)|capacity (t)',
      '||9|1',
      '250|500||',
      { demand: [0.25, 0.5] },
    ],
    ['Peso (kg)|Volumen|Carga (kg)', '||900', '5|2|', { demand: 5 }, /carried along: "Volumen"/],
  ])('reads %s as typed: %s, %s', async ([titles, ofDepot, ofStop, stop, words]) => {
    const file = await readProblem(table(titles, ofDepot, ofStop));
    expect(file.problem.stops).toMatchObject([stop]);
    expect(said(file)).toMatch(words ?? '');
  });

  it.for(['8.50', '8.3', '8.75'])(
    'refuses the time %s, with no hint that could mislead',
    async (time) => {
      await expect(readProblem(table('open', '', time))).rejects.toThrow(
        /with a colon, such as 8:30\.$/,
      );
    },
  );

  it('keeps a stop that is called Total, and drops a total without a label', async () => {
    const text = `${table('demand|capacity', '|9', '2|')}\nTotal|stop|43|-7||3|\n|||||5|`;
    expect((await readProblem(text)).problem.stops.map(({ id }) => id)).toEqual(['a', 'Total']);
  });

  it.for(['Total|||||9|2', '||||Total|9|2', 'TOTAL||86|-11|1|9|2'])(
    'drops the total %s',
    async (row) => {
      const { problem } = await readProblem(`${table('capacity|demand', '9|', '|2')}\n${row}`);
      expect(problem.stops).toHaveLength(1);
    },
  );

  const columns = {
    stops: { bultos: 'demand_boxes', Cliente: null },
    depots: { Huecos: 'capacity_boxes' },
  };
  const mapped = { depots: side(EXPORT.depots), columns };

  it('is read through a mapping, past its title, units and total', async () => {
    const { problem, warnings } = await readProblem(EXPORT.stops, mapped);
    expect(problem.stops).toMatchObject([
      { id: 'PV-1', demand: [3, 0.6141], window: [510, 810], attributes: { Cliente: 'Bar Sol' } },
      { id: 'PV-2', demand: [1, 0.2], window: [1200, 1440] },
    ]);
    expect(warnings).toEqual([]);
  });

  it.for<[string, ReadOptions]>([
    [DAY_TABLE, {}],
    [EXPORT.stops, mapped],
    [TABLES.stops, { depots: side(TABLES.depots), vehicles: side(TABLES.vehicles) }],
    [table('priority|Quantity|Weight (kg)|Payload (t)', '|||1', '2|3|500|'), {}],
  ])('is the same through its drafted mapping %#', async ([text, options]) => {
    const { mapping, tables } = await draftColumns(text, options);
    expect((await readProblem(text, { ...options, columns: mapping })).problem).toEqual(
      (await readProblem(text, options)).problem,
    );
    for (const { role, meanings } of tables)
      expect([...meanings, null]).toEqual(expect.arrayContaining(Object.values(mapping[role]!)));
  });

  it('can be drafted before it can be read, and with any meaning that is offered', async () => {
    const text = 'Ref;Nord;Ost\na;1;2';
    const { mapping, tables } = await draftColumns(text);
    expect(mapping).toEqual({ stops: { Ref: null, Nord: null, Ost: null } });
    expect(tables).toMatchObject([{ headers: ['Ref', 'Nord', 'Ost'], rows: [['a', '1', '2']] }]);
    for (const meaning of tables[0].meanings) {
      const draft = await draftColumns(text, { columns: { stops: { Ref: meaning } } });
      expect(draft.mapping.stops?.Ref).toBe(meaning);
    }
  });

  it('has every usual header in the manual', () => {
    const manual = readFileSync(new URL('../../docs/headers.md', import.meta.url), 'utf8');
    const words = new Set(manual.match(/\w+/g));
    for (const role of ['stops', 'depots', 'vehicles'] as const) {
      const titles = fieldsOf(role).flatMap((field) => titlesOf(role, field));
      expect(titles.filter((title) => !words.has(title))).toEqual([]);
    }
  });
});

describe('a workbook', () => {
  const rows = rowsOf(table('demand|capacity (kg)|max_duration', '|900|8', '5||'));

  it.for([
    ['"PV-"0000', 'PV-0042'],
    ['00\\-000', '00-042'],
    ['#,##0', '42'],
  ])('has ids and units as the format %s shows them', async ([format, id]) => {
    const data: unknown[][] = rows.map((row) => [...row]);
    data[2][0] = { value: 42, format };
    data[2][5] = { value: 0.5, format: '0.0 "t"' };
    data[1][7] = { value: 8, format: '0" h"' };
    const { problem } = await readProblem(await writeXlsxFile(data as never).toBuffer());
    expect(problem).toMatchObject({
      stops: [{ id, demand: 500 }],
      vehicles: [{ maxDuration: 480 }],
    });
  });

  it('is read from the sheet that shows, not from a hidden one', async () => {
    const parts = unzipSync(await xlsx({ 'Old orders': rows.slice(0, 2), Monday: rows }));
    const listing = strFromU8(parts['xl/workbook.xml']).replace(
      'name="Old orders"',
      '$& state="hidden"',
    );
    const file = await readProblem(zipSync({ ...parts, 'xl/workbook.xml': strToU8(listing) }));
    expect(file.problem.stops).toHaveLength(1);
    expect(file.warnings).toEqual(['Sheets not read: "Old orders" (hidden).']);
  });
});
