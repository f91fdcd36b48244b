import { check, solve } from 'polydepot';
import { readPlan, readProblem, writePlan, writeProblem } from 'polydepot/formats';
import { describe, expect, it } from 'vitest';

const depots = { name: 'depots.csv', content: 'id,x,y,opening_cost\nD,0,0,40\ntip,50,0,' };
const vehicles = { name: 'vans.csv', content: 'id,depot,capacity\nv,D,9\nw,D,9' };
const read = async (rows: string, more = {}) =>
  (await readProblem(rows, { depots, vehicles, ...more })).problem;
const table = (titles: string, ...rows: string[]) =>
  [
    `id,x,y,demand,${titles}`,
    ...rows.map((row, at) => `${'abcd'[at]},${10 * (at + 1)},0,1,${row}`),
  ].join('\n');

describe('columns', () => {
  it('of stops and depots', async () => {
    const problem = await read(
      table(
        'window_end,Late cost (per h),max_late (h),Vehicle,usual_vehicle,change_cost',
        '5:00,120,0.5,V;w,,3',
        ',,,,w,15',
      ),
    );
    expect(problem.stops).toEqual([
      {
        id: 'a',
        x: 10,
        y: 0,
        demand: 1,
        window: [0, 300],
        lateCost: 2,
        maxLate: 30,
        vehicles: ['v', 'w'],
      },
      { id: 'b', x: 20, y: 0, demand: 1, prefer: { vehicles: ['w'], cost: 15 } },
    ]);
    expect(problem.depots.map(({ fixedCost }) => fixedCost)).toEqual([40, undefined]);
  });

  it('of vehicles', async () => {
    const content =
      'id,depot,capacity,leave,end_empty,reload_depots,max_trips\nv,D,9,Earliest,yes,tip,\nw,D,9,,yes,,1\nu,D,9,,no,,';
    const problem = await read(table('service', '1'), { vehicles: { ...vehicles, content } });
    expect(problem.vehicles.map(({ leave, reload }) => [leave, reload])).toEqual([
      ['earliest', { depots: ['tip'], endEmpty: true }],
      [undefined, { maxTrips: 1, endEmpty: true }],
      [undefined, undefined],
    ]);
  });

  it('of links', async () => {
    const { links } = await read(
      table(
        'service,setup,after,together_with,same_vehicle',
        '20,5,,,g',
        '1,,a,c,',
        '1,,,b,',
        '1,,,,G',
      ),
    );
    expect(links).toEqual([
      { first: 'a', second: 'b', lag: [25, null] },
      { first: 'c', second: 'b', lag: [0, 0], vehicles: 'different' },
      { first: 'a', second: 'd', vehicles: 'same' },
    ]);
  });

  it.for([
    'pickup_x,pickup_y,pickup_open,pickup_close,pickup_service,delivery_open,delivery_close,max_ride',
    'Origin X,Origin Y,Pick up from,Pick up to,Pickup service time (min),Dropoff from,Dropoff to,Max ride',
  ])('of a shipment in one row: %s', async (titles) => {
    const { stops, shipments } = await read(
      table(titles, '3,4,8:00,9:00,10,10:00,11:00,45', ',,,,,,,'),
    );
    expect(stops).toEqual([
      { id: 'a', x: 10, y: 0, window: [600, 660] },
      { id: 'b', x: 20, y: 0, demand: 1 },
      { id: 'a pickup', x: 3, y: 4, service: 10, window: [480, 530] },
    ]);
    expect(shipments).toEqual([{ pickup: 'a pickup', delivery: 'a', amount: 1, maxRide: 45 }]);
  });

  it.for([
    [table('vehicle', 'lorry'), /row 2.*vehicle.*no vehicle "lorry".*map it to null/],
    [table('usual_vehicle', 'v'), /row 2.*change_cost/],
    [table('after', '', 'z'), /row 3.*after.*no stop "z"/],
    [table('after', 'b', 'a', 'a'), /row [23].*after.*circle/],
    [table('service,after', '5,b', '5,a'), /row 3.*after.*circle.*row 2/],
    [table('together_with,same_vehicle', 'b,g', ',g'), /row 2.*together_with.*different/],
    [table('max_ride', '5'), /row 2.*max_ride.*shipment/],
    [table('pickup_x,pickup_y,pickup_open', '1,1,', ',,8:00'), /row 3.*pickup_open/],
    [table('pickup_x,pickup_y', '1,'), /row 2/],
  ] as const)('refused: %s', async ([rows, message]) => {
    await expect(read(rows)).rejects.toThrow(message);
  });

  it('with an everyday title say what they do, or stay notes', async () => {
    const { notes } = await readProblem(table('vehicle', 'v'), { depots, vehicles });
    expect(notes.join()).toMatch(/"vehicle" names the only vehicles/);
    const waved = await read(table('vehicle', 'v'), { columns: { stops: { vehicle: null } } });
    expect(waved.stops[0].vehicles).toBeUndefined();
    const { problem } = await readProblem('id,type,x,y,vehicle\nD,depot,0,0,Transit\na,stop,1,1,');
    expect(problem.depots[0].attributes).toEqual({ vehicle: 'Transit' });
  });
});

describe('lateness', () => {
  const rows = table('window_end (min),late_cost,max_late', '4,,', '5,3,50', ',,');

  it('as an option fills in for the stops with a window', async () => {
    const { stops } = await read(rows, { lateCost: 1, maxLate: 9 });
    expect(stops.map(({ lateCost, maxLate }) => [lateCost, maxLate])).toEqual([
      [1, 9],
      [3, 50],
      [undefined, undefined],
    ]);
    await expect(read(table('window_end (min)', '4'), { maxLate: 9 })).rejects.toThrow(/lateCost/);
  });

  it.for(['csv', 'xlsx'] as const)(
    'is on the %s sheet, which reads back without a fault',
    async (format) => {
      const file = await readProblem(rows, { depots, vehicles, lateCost: 1 });
      const plan = await solve(file.problem, { iterations: 20 });
      const sheet = await writePlan(plan, file, format);
      if (format === 'csv')
        expect(sheet).toMatch(/departure,late,[^]*,a,stop,10,10,10,6,[^]*,b,stop,20,20,20,15,/);
      expect(await check(file.problem, await readPlan(sheet, file))).toMatchObject({
        faults: [],
        cost: 60 + 40 + 6 + 45,
      });
    },
  );
});

const DARP = [
  '0 0 0 0 0 0 900',
  '1 3 4 2 1 0 50',
  '2 0 4 2 2 0 900',
  '3 6 8 2 -1 0 900',
  '4 0 8 2 -2 0 900',
];
const darp = (count: number, ...more: string[]) =>
  [`2 ${count} 480 3 30`, ...DARP, ...more].join('\n');
const lrp = (last: number) =>
  `2\n2\n\n0 0\n9 9\n\n1 1\n1 2\n\n10\n\n20\n30\n\n4\n5\n\n700\n100\n\n50\n\n${last}\n`;

describe('dial-a-ride files', () => {
  it.for([
    [darp(4), 900],
    [darp(2), 900],
    [darp(4, '5 0 0 0 0 0 600'), 600],
    [darp(2, '5 0 0 0 0 0 600'), 600],
  ] as const)('in each spelling, %#', async ([text, closes]) => {
    const { format, problem } = await readProblem(text);
    expect([format, problem.stops.length]).toEqual(['darp', 4]);
    expect(problem.vehicles).toMatchObject([
      { count: 2, capacity: 3, maxDuration: 480, shift: [0, closes] },
    ]);
    expect(problem.shipments).toEqual([
      { pickup: '1', delivery: '3', amount: 1, maxRide: 30 },
      { pickup: '2', delivery: '4', amount: 2, maxRide: 30 },
    ]);
  });

  it.for([
    [darp(6), /cut short/],
    [darp(4).replace('-2', '-1'), /line 6.*must be -2/],
    [darp(4, '5 1 0 0 0 0 600'), /line 7.*repeats the depot/],
  ] as const)('refused, %#', async ([text, message]) => {
    await expect(readProblem(text)).rejects.toThrow(message);
  });
});

describe('location-routing files', () => {
  it.for([
    [0, 142 + 100 + 224],
    [1, Math.SQRT2 + 1 + Math.sqrt(5)],
  ])('that end in %d', async ([last, length]) => {
    const { problem } = await readProblem(lrp(last));
    expect(problem.depots).toMatchObject([
      { id: '3', capacity: 20 },
      { id: '4', capacity: 30 },
    ]);
    const { cost } = await check(problem, { routes: [{ vehicle: '3', stops: ['1', '2'] }] });
    expect(cost).toBeCloseTo(700 + 50 + length, 9);
  });

  it('cut short or too long are refused', async () => {
    await expect(readProblem(lrp(0).slice(0, -3))).rejects.toThrow(/cut short/);
    await expect(readProblem(`${lrp(0)}7`)).rejects.toThrow(/goes on/);
  });
});

it.for([
  ['links', {}, {}, { links: [{ first: '2', second: '3' }] }],
  ['lateCost', { lateCost: 1 }, {}, {}],
  ['vehicles', { vehicles: ['type-1'] }, {}, {}],
  ['prefer', { prefer: { vehicles: ['type-1'], cost: 1 } }, {}, {}],
  ['leave', {}, { leave: 'earliest' }, {}],
  ['endEmpty', {}, { reload: { endEmpty: true } }, {}],
  ['maxRide', {}, {}, { shipments: [{ pickup: '2', delivery: '3', amount: 1, maxRide: 5 }] }],
  ['fixedCost', {}, {}, { depots: [{ id: '1', x: 0, y: 0, fixedCost: 5 }] }],
] as const)('VRPLIB would lose %s, and says so', ([key, stop, van, more]) => {
  const problem = {
    depots: [{ id: '1', x: 0, y: 0 }],
    vehicles: [{ id: 'type-1', depot: '1', capacity: 5, ...van }],
    stops: [
      { id: '2', x: 1, y: 0, ...stop },
      { id: '3', x: 2, y: 0 },
    ],
    ...more,
  };
  expect(() => writeProblem(problem, 'vrplib')).toThrow(key);
});
