import { type ReadOptions, readProblem } from '@polydepot/formats';
import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { csv, type Rows, rowsOf, xlsx } from './spreadsheets.ts';

const side = (content: string | Uint8Array, name = 'side.csv') => ({ name, content });
const depots = side('id,lat,lon,vehicles\nyard,53.77,-1.52,1');

async function idsOf(input: string | Uint8Array, options?: ReadOptions) {
  return (await readProblem(input, options)).problem.stops.map(({ id }) => id);
}

/** A workbook with one part edited as text. */
function edited(workbook: Uint8Array, part: string, edit: (xml: string) => string) {
  const parts = unzipSync(workbook);
  return zipSync({ ...parts, [part]: strToU8(edit(strFromU8(parts[part]))) });
}

/** `hidden` counts from 1, as the spreadsheet does. */
async function withHidden(rows: Rows, hidden: number[]) {
  return edited(await xlsx({ Day: rows }), 'xl/worksheets/sheet1.xml', (xml) =>
    xml.replace(/<row r="(\d+)"/g, (tag, row) =>
      hidden.includes(+row) ? `${tag} hidden="1"` : tag,
    ),
  );
}

describe('the header', () => {
  it.for([
    ['43.28,-5.93', 'lat', 'lon'],
    ['10,20', 'x', 'y'],
  ])('is never a row that holds %s', async ([place, y, x]) => {
    const text = `Marke,Art,Lage,Hoch,Quer\nW1,Courier,Paid,${place}\nW2,Pickup,Open,${place}\nW3,Courier,Paid,${place}`;
    const options = { depots: side(`id,${y},${x}\nyard,43.5,-5.6`) };
    await expect(readProblem(text, options)).rejects.toThrow('"Hoch"');
    const columns = { stops: { Marke: 'id', Hoch: y, Quer: x, Art: null, Lage: null } };
    expect(await idsOf(text, { ...options, columns })).toEqual(['W1', 'W2', 'W3']);
  });

  it.for(['early,53.9,-1.6', 'Depot:,Leeds,at,53.77,-1.52', 'Depot,"53.77, -1.52"'])(
    'may not have the place %s above it, unless its row is stated',
    async (above) => {
      const text = `${above}\nid,lat,lon\na,53.80,-1.55`;
      await expect(readProblem(text, { depots })).rejects.toThrow(/row 1: It holds coordinates/);
      const { warnings } = await readProblem(text, { depots, headerRow: 2 });
      expect(warnings.join()).toContain('although there are coordinates: row 1');
    },
  );

  it('is not a row with many cells like titles, and may have numbers among its own', async () => {
    const text = 'Marke,Art,Lage,Stand,Hoch,Quer\nStop,Pickup,Open,Service,43.5,-5.5';
    await expect(readProblem(text, { depots })).rejects.toThrow('"Hoch"');
    const columns = { stops: { '7.50': null, '12.50': null } };
    expect(await idsOf('id,lat,lon,7.50,12.50\na,53.8,-1.5,,', { depots, columns })).toEqual(['a']);
  });

  it('may have prices above it', async () => {
    const text = 'Diesel,1.659,Toll,12.50\nid,name,lat,lon\na,A,53.80,-1.55';
    expect((await readProblem(text, { depots })).notes).toContain(
      'Left out above the header: row 1.',
    );
  });

  it('is the row that is stated', async () => {
    const text = 'id,lat,lon,service,open\nid,lat,lon\na,53.80,-1.55';
    expect(await idsOf(text, { depots, headerRow: 2 })).toEqual(['a']);
    const late = `${'Title\n'.repeat(59)}id;lat;lon\na;53,8;-1,5`;
    expect(await idsOf(late, { depots, headerRow: 60 })).toEqual(['a']);
    for (const headerRow of [3, 9])
      await expect(readProblem(text, { depots, headerRow })).rejects.toThrow(`in row ${headerRow}`);
  });
});

describe('a sheet of orders', () => {
  const orders = (id: string) => rowsOf(`id,lat,lon\n${id},53.81,-1.55`);
  const strange = rowsOf('Marke,Hoch,Quer\nnew,53.81,-1.55');

  it('is not passed over for its name', async () => {
    const read = async (name: string) =>
      idsOf(await xlsx({ [name]: orders('a'), Extra: orders('b') }), { depots });
    await expect(read('Orders')).rejects.toThrow('"Orders", "Extra"');
    expect(await read('stops')).toEqual(['a']);
  });

  it('is not passed over for a hidden one, or for the depots, whose titles are known', async () => {
    const hidden = edited(
      await xlsx({ Monday: strange, Old: orders('old') }),
      'xl/workbook.xml',
      (xml) => xml.replace('name="Old"', '$& state="hidden"'),
    );
    await expect(readProblem(hidden, { depots })).rejects.toThrow('"Hoch"');
    await expect(readProblem(await xlsx({ Monday: strange, Depots: orders('d') }))).rejects.toThrow(
      '"Hoch"',
    );
  });

  it('has no amount merged over several orders', async () => {
    const rows = rowsOf('id,type,x,y,demand,capacity\nd,depot,0,0,,9\na,stop,1,0,5,\nb,stop,2,0,,');
    const merged = edited(await xlsx({ Day: rows }), 'xl/worksheets/sheet1.xml', (xml) =>
      xml.replace('</sheetData>', '$&<mergeCells><mergeCell ref="E3:E4"/></mergeCells>'),
    );
    await expect(readProblem(merged)).rejects.toThrow(/row 4, column "demand".*Unmerge/);
  });

  it.for(['Total Garage,,53.9,-1.6,', 'Total Garage,,,,High Street'])('keeps %s', async (row) => {
    const text = `id,type,lat,lon,address\nd,depot,53.7,-1.5,\na,stop,53.8,-1.5,\n${row}`;
    await expect(readProblem(text)).rejects.toThrow('row 4');
  });
});

describe('where', () => {
  const week = [
    'Order No,Type,Delivery Date,Status,x,y,Vans',
    'yard,depot,,,0,0,1',
    'a,stop,25/01/2027,Confirmed,1,0,',
    'b,stop,28/01/2027,Packed,broken,0,',
    'c,stop,25/01/2027,Cancelled,3,0,',
    'd,stop,25/01/2027 09:00,Packed,4,0,',
  ].join('\n');
  const columns = { stops: { 'Delivery Date': null, Status: null } };

  it.for<[string[], string]>([
    [['Delivery Date=25/01/2027', 'Status!=Cancelled'], 'a d'],
    [['delivery_date = 2027-01-25', 'STATUS!=cancelled'], 'a d'],
    [['Status=Confirmed', 'Status=Cancelled'], 'a c'],
    [['Type=stop', 'Order No!=b'], 'a c d'],
    [['Status!=', 'Status!=Packed'], 'a c'],
  ])('%j leaves %s, and the depot', async ([where, ids]) => {
    expect((await idsOf(week, { where, columns })).join(' ')).toBe(ids);
  });

  it.for([
    ['Staus=Packed', 'Did you mean "Status"?'],
    ['Status=Lost', 'holds "Confirmed", "Packed", "Cancelled"'],
    ['Status', 'COLUMN=VALUE'],
    ['Order No=a', 'All the depots'],
  ])('refuses %s', async ([condition, words]) => {
    await expect(readProblem(week, { where: [condition] })).rejects.toThrow(words);
  });

  it('chooses vehicles and depots too', async () => {
    const { problem } = await readProblem('id,x,y\na,1,1', {
      depots: side('id,x,y,Region\nn,0,0,North\ns,0,1,South\nany,0,2,'),
      vehicles: side('id,depot,Region\nv,n,North\nw,s,South'),
      where: ['Region=North'],
    });
    expect([...problem.depots, ...problem.vehicles].map(({ id }) => id)).toEqual(['n', 'any', 'v']);
  });

  it('is refused for what is not a table', async () => {
    const json = JSON.stringify((await readProblem('id,lat,lon\na,53.8,-1.5', { depots })).problem);
    await expect(readProblem(json, { where: ['id=a'] })).rejects.toThrow('Only a table');
  });
});

describe('hidden rows', async () => {
  const workbook = await withHidden(rowsOf('id,lat,lon\na,53.8,-1.5\nb,53.9,-1.5'), [3]);

  it('need a decision, unless they are left out anyway', async () => {
    await expect(readProblem(workbook, { depots })).rejects.toThrow(/row 3.*"hiddenRows"/);
    expect(await idsOf(workbook, { depots, hiddenRows: 'skip' })).toEqual(['a']);
    expect(await idsOf(workbook, { depots, hiddenRows: 'use' })).toEqual(['a', 'b']);
    expect(await idsOf(workbook, { depots, where: ['id!=b'] })).toEqual(['a']);
  });
});

describe('coordinates', () => {
  const table = (places: string) =>
    [
      'id,type,lat,lon',
      ...places.split(';').map((at, row) => `p${row},${row ? 'stop' : 'depot'},${at}`),
    ].join('\n');

  it.for([
    ['53.77,-1.52;53.8,-1.55;0,0', 4, 'open sea'],
    ['5.6,-0.19;0,0', 3, 'open sea'],
    ['0,0;53.8,-1.55;53.81,-1.6', 2, 'open sea'],
    ['53.77,-1.52;-1.65,53.82', 3, 'swapped'],
    ['53.77,-1.52;-1.65,53.82;-1.55,53.8', 2, 'swapped'],
    ['53.77,-1.52;53.8,-1.55;-1.65,53.82;-1.55,53.8', 4, 'swapped'],
    ['30.04,31.23;30.06,31.25;30.01,31.2;31.24,30.05', 5, 'swapped'],
    ['77.59,12.97;77.6,12.9', 2, 'near a pole'],
    ['-74.0,40.7;-73.9,40.8', 2, 'near a pole'],
  ] as const)('%s are refused', async ([places, row, words]) => {
    await expect(readProblem(table(places))).rejects.toThrow(new RegExp(`row ${row}, .*${words}`));
  });

  it.for([
    ['from Leeds to Istanbul', '53.77,-1.52;53.8,-1.55;53.81,-1.6;41.01,28.98'],
    ['from Kano to Jalingo', '12.0,8.52;12.02,8.5;11.98,8.55;8.89,11.36'],
    [
      'across the line where lat equals lon',
      '41.72,44.79;42.27,42.7;41.64,41.63;42.5,41.87;43.0,41.02',
    ],
    ['on Svalbard', '78.22,15.65;78.25,15.49;78.06,14.22'],
    ['on the equator and the meridian', '0,32.58;0.3,32.6;51.48,0'],
    ['made up around 0,0', '0,0;0,1;1,0'],
    ['vouched for', '5.6,-0.19;0 N,0'],
  ])('%s are read', async ([, places]) => {
    expect(await idsOf(table(places))).toHaveLength(places.split(';').length - 1);
  });

  it.for([
    ['GPS', '53.8, -1.55'],
    ['Coordenadas', '(53.8,-1.55)'],
    ['Koordinaten', '53,8; -1,55'],
    ['Position (lng, lat)', '-1.55 53.8'],
  ])('may share the column %s', async ([title, cell]) => {
    const read = (point: string) =>
      readProblem(
        csv([
          ['id', title],
          ['a', cell],
          ['b', point],
        ]),
        { depots },
      );
    expect((await read(cell)).problem.stops[0]).toMatchObject({ lat: 53.8, lon: -1.55 });
    await expect(read('53,8')).rejects.toThrow('row 3');
  });

  it('in JSON are only warned of', async () => {
    const { problem } = await readProblem(table('53.77,-1.52;0 N,0'));
    expect((await readProblem(JSON.stringify(problem))).warnings.join()).toContain('open sea');
  });
});

describe('places', () => {
  const customers = [
    'id,Account No,Name,Type,lat,lon,Service (h),Phone',
    '2,007,Bakery,shop,53.8,-1.55,0.5,555',
    '1,8,Mill,works,53.9,-1.6,1,556',
  ].join('\n');
  const read = (orders: string, places = customers, options: ReadOptions = {}) =>
    readProblem(orders, { depots, places: side(places, 'customers.csv'), ...options });

  it('give an order what it lacks, and nothing else', async () => {
    const orders =
      'id,Account,Service (min),lat,lon\n1,7,,,\n2,7,5,,\n3,8,,53.7,-1.4\n4,new,,53.6,-1.3';
    expect((await read(orders)).problem.stops).toMatchObject([
      { id: '1', lat: 53.8, lon: -1.55, service: 30, attributes: { Name: 'Bakery', Phone: '555' } },
      { id: '2', lat: 53.8, lon: -1.55, service: 5 },
      { id: '3', lat: 53.7, lon: -1.4, service: 60 },
      { id: '4', lat: 53.6, lon: -1.3 },
    ]);
  });

  it('name the orders that have no id', async () => {
    expect((await read('Account,Note\n8,Ring')).problem.stops).toMatchObject([
      { id: '8', lat: 53.9 },
    ]);
  });

  it('are not found by the numbers of something else', async () => {
    const places = 'DestinationID,lat,lon\n1,53.8,-1.5\n2,53.9,-1.6';
    const file = await read('id,CustomerID,DeliveryDestinationID\nA,1,2', places);
    expect(file.problem.stops).toMatchObject([{ id: 'A', lat: 53.9 }]);
    await expect(read('id,CustomerID\nA,1', places)).rejects.toThrow('No order shares');
  });

  it('are found by location before account, in a workbook too', async () => {
    const sites = await xlsx({
      Sites: rowsOf('Account,location,lat,lon\n7,front,53.8,-1.5\n7,back,53.9,-1.6'),
    });
    const file = await readProblem('Order No,Account,location\nA,7,back', {
      depots,
      places: side(sites),
    });
    expect(file.problem.stops).toMatchObject([{ id: 'A', lat: 53.9, location: 'back' }]);
  });

  it('are found by the columns that a mapping calls location', async () => {
    const columns = { stops: { Ziel: 'location', Kürzel: 'location' } };
    const file = await read('id,Ziel\nA,k', 'lat,lon,Kürzel\n53.8,-1.5,k', { columns });
    expect(file.problem.stops).toMatchObject([{ id: 'A', lat: 53.8 }]);
    expect(file.warnings.join()).not.toContain('The mapping');
  });

  it.for([
    ['id,Account\nA,7\nB,9', customers, /row 3, column "Account": "9" is not in/],
    ['id,Account\n1,9', customers, /No order shares/],
    [
      'id,Account\nA,8',
      `${customers}\n3,8,Mill,works,53.1,-1.6,1,556`,
      /rows 3 to 4 of customers.csv/,
    ],
    ['id,Account\nA,8', customers.replace('53.9', 'n/a'), /customers.csv.*row 3, column "lat"/],
  ] as const)('refuse %j', async ([orders, places, message]) => {
    await expect(read(orders, places)).rejects.toThrow(message);
  });

  it('are chosen from by their own columns, and not needed for orders that are left out', async () => {
    const file = await read('id,Account\nA,7\nB,8\nC,9', customers, { where: ['Name=Mill'] });
    expect(file.problem.stops.map(({ id }) => id)).toEqual(['B']);
  });
});

it('every row that is not empty is a stop or a depot, or is named', async () => {
  const header = ['id', 'type', 'Remark', 'Round', 'lat', 'lon'];
  const word = fc.constantFrom('Open', 'Pickup', 'Total', 'id', 'Latitude', 'Depot', '');
  const kinds = [
    'stop',
    'stop',
    'stop',
    'depot',
    'other round',
    'hidden',
    'blank',
    'total',
    'header',
  ];
  const line = (among: string[]) => fc.tuple(fc.constantFrom(...among), word);
  const above = fc.array(line(['title', 'title', 'title', 'blank', 'stop']), { maxLength: 3 });
  const below = fc.array(line(kinds), { maxLength: 12 });
  await fc.assert(
    fc.asyncProperty(above, below, fc.boolean(), async (top, rest, isWorkbook) => {
      const lines = [...top, ['header', ''], ['depot', ''], ['stop', ''], ...rest];
      const rows = lines.map(([kind, remark], at) => {
        if (kind === 'header') return header;
        if (kind === 'blank') return [''];
        if (kind === 'title' || kind === 'total')
          return [kind === 'title' ? `Monday ${remark}` : 'Total'];
        const [type, round] = [
          kind === 'depot' ? kind : 'stop',
          kind === 'other round' ? 'east' : 'west',
        ];
        return [`r${at + 1}`, type, remark, round, `53.${101 + 2 * at}`, '-1.55'];
      });
      const numbersOf = (...wanted: string[]) =>
        lines.flatMap(([kind], at) => (wanted.includes(kind) ? at + 1 : []));
      const input = isWorkbook ? await withHidden(rows, numbersOf('hidden')) : csv(rows);
      const columns = { stops: { Remark: null } };
      const reading = readProblem(input, { where: ['Round=west'], hiddenRows: 'skip', columns });
      const misplaced = top.findIndex(([kind]) => kind === 'stop');
      if (misplaced >= 0) {
        await expect(reading).rejects.toThrow(`row ${misplaced + 1}: It holds`);
        return;
      }
      const { problem, notes } = await reading;
      const planned = [...problem.depots, ...problem.stops].map(({ id }) => Number(id.slice(1)));
      const named = notes
        .filter((note) => note.startsWith('Left out'))
        .flatMap((note) => [...note.matchAll(/rows? (\d+)(?: to (\d+))?/g)])
        .flatMap(([, first, last = first]) =>
          Array.from({ length: +last - +first + 1 }, (_, at) => +first + at),
        );
      const sorted = (numbers: number[]) => numbers.sort((a, b) => a - b);
      expect(sorted(planned)).toEqual(numbersOf('stop', 'depot', isWorkbook ? '' : 'hidden'));
      expect(sorted([...planned, ...named, top.length + 1, ...numbersOf('blank')])).toEqual(
        lines.map((_, at) => at + 1),
      );
    }),
    { seed: 20, numRuns: 80 },
  );
});
