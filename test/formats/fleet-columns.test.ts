import { InputError } from '@polydepot/core';
import { draftColumns, type ReadOptions, readProblem, writeProblem } from '@polydepot/formats';
import { solve } from 'polydepot';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';

const side = (content: string) => ({ name: 'side', content });
const YARD = 'id|lat|lon\nyard|13.08|80.27';
const ORDERS = 'id|lat|lon\na|13.1|80.2\nb|13.2|80.1';

/** A stop for each cell. */
const orders = (title: string, ...cells: string[]) =>
  [`id|lat|lon|${title}`, ...cells.map((cell, at) => `s${at}|13.${at + 1}|80.2|${cell}`)].join(
    '\n',
  );
const fleet = (titles: string, cells: string) => ({
  vehicles: side(`id|${titles}\nv|${cells}`),
});

async function read(options: ReadOptions, text = ORDERS) {
  return (await readProblem(text, { depots: side(YARD), ...options })).problem;
}

/** The mappings that a refusal prints. */
async function refusal(...given: Parameters<typeof read>) {
  const error: unknown = await read(...given).catch((thrown: unknown) => thrown);
  if (!(error instanceof InputError)) throw new Error('It was not refused.');
  const [use, ignore] = ['use', 'plan'].map((verb) => {
    const block = error.message.split('\n\n').find((text) => text.startsWith(`# To ${verb}`));
    return block && parse(block);
  });
  return { message: error.message, use, ignore };
}

describe("a vehicle's speed", () => {
  it.for([
    ['speed', '25', 0.5],
    ['avg_speed_kmph', '40', 0.8],
    ['Speed (mph)', '50', 1.609344],
    ['Velocidad media (km/h)', '75', 1.5],
  ] as const)('is read under %s', async ([title, cell, factor]) => {
    expect((await read(fleet(title, cell))).vehicles[0].speedFactor).toBeCloseTo(factor);
  });

  it('outranks the common speed', async () => {
    const problem = await read({ ...fleet('speed', '30'), speed: 60 });
    const { routes } = await solve(problem, { iterations: 1 });
    expect(routes[0].duration).toBeCloseTo(2 * routes[0].distance);
  });

  it('is refused where times are not estimated', async () => {
    const options = { ...fleet('speed', '30'), depots: side('id|x|y\nyard|0|0') };
    const { message } = await refusal(options, 'id|x|y\na|1|1');
    const ignore = parse(message.split('map it so: ')[1]);
    expect(message).toContain('speed_factor');
    const problem = await read({ ...options, columns: ignore }, 'id|x|y\na|1|1');
    expect(problem.vehicles[0].speedFactor).toBeUndefined();
  });

  it("is offered for a depot's row", async () => {
    const text = 'id|type|lat|lon|Speed\nyard|depot|13.08|80.27|25\na|stop|13.1|80.2|';
    const { use } = await refusal({ depots: undefined }, text);
    const { vehicles } = await read({ depots: undefined, columns: use }, text);
    expect(vehicles[0].speedFactor).toBe(0.5);
  });
});

describe("a vehicle's costs", () => {
  it.for([
    ['cost_per_km', '12', 'distanceCost', 12],
    ['Cost per km (€/km)', '12', 'distanceCost', 12],
    ['Cost per km (INR)', '12', 'distanceCost', 12],
    ['Coste (€/km)', '0.5', 'distanceCost', 0.5],
    ['Cost per mile', '£1.609344', 'distanceCost', 1],
    ['Kosten pro Stunde', '30', 'durationCost', 0.5],
  ] as const)('are read under %s', async ([title, cell, key, cost]) => {
    expect((await read(fleet(title, cell))).vehicles[0][key]).toBeCloseTo(cost);
  });

  it.for([
    ['Fuel cost per km', { distanceCost: 30 }],
    ['Hourly rate', { durationCost: 0.5 }],
    ['Daily cost', { fixedCost: 30 }],
  ] as const)('are offered under %s', async ([title, costs]) => {
    const { use } = await refusal(fleet(title, '30'));
    expect((await read({ ...fleet(title, '30'), columns: use })).vehicles[0]).toMatchObject(costs);
  });
});

describe("a vehicle's own place", () => {
  it.for(['start_lat|start_lon', 'Latitude|Longitude', 'Baza N|Baza E'])(
    'under %s is refused, unless it is its depot',
    async (titles) => {
      const { message } = await refusal(fleet(titles, '12.9012|80.1034'));
      expect(message).toContain('a row among the depots');
      expect((await read(fleet(titles, '13.0800|80.2700'))).vehicles[0].depot).toBe('yard');
    },
  );
});

describe('plain numbers under an unknown title', () => {
  it('may be a service time or a deadline', async () => {
    for (const [cells, stop] of [
      [['15', '40'], { service: 15 }],
      [['600', '720'], { window: [0, 600] }],
    ] as const) {
      const text = orders('Obsługa', ...cells);
      const { use } = await refusal({}, text);
      expect((await read({ columns: use }, text)).stops[0]).toMatchObject(stop);
    }
  });

  it("may be a depot's number of vehicles", async () => {
    const depots = side('id|lat|lon|Pojazdy\nyard|13.08|80.27|3\nshed|13|80|0');
    const { use } = await refusal({ depots });
    const { vehicles } = await read({ depots, columns: use });
    expect(vehicles.map(({ count }) => count)).toEqual([3, 0]);
  });

  it('are told apart as a capacity and a number of vehicles', async () => {
    const depots = side('id|lat|lon|Araç sayısı|Kapasite\nyard|13.08|80.27|3|100');
    const { use } = await refusal({ depots }, orders('demand', '10', '20'));
    expect(use.depots).toEqual({ 'Araç sayısı': 'vehicles', Kapasite: 'capacity' });
  });

  it.for([
    ['Lp.', '1', '2'],
    ['Kod pocztowy', '60001', '60040'],
    ['Konto', '017', '093'],
    ['Wartość', '120.50', '88.00'],
    ['Loyalty points', '15', '40'],
    ['Piętro', '4', '1'],
  ])('stop nothing under %s', async ([title, ...cells]) => {
    expect((await read({}, orders(title, ...cells))).stops).toHaveLength(2);
  });

  it('stop nothing where they describe a vehicle', async () => {
    const { vehicles } = await read(fleet('Rocznik|Seats|Insurance cost', '2019|3|900'));
    expect(vehicles).toHaveLength(1);
  });
});

describe('a row named like a depot', () => {
  const text = 'name|lat|lon|demand\nChennai Depot|13.08|80.27|0\nHome Depot|13.1|80.2|5';
  const van = fleet('capacity', '9');

  it('is refused, with the flag that leaves it out', async () => {
    expect((await refusal(van, text)).message).toContain('--where "name!=Chennai Depot"');
    const { stops } = await read({ ...van, where: ['name!=Chennai Depot'] }, text);
    expect(stops.map(({ id }) => id)).toEqual(['Home Depot']);
  });

  it('is a stop if it says so, or is named like a shop', async () => {
    const typed = 'id|lat|lon|type\nBus Depot|13.1|80.2|stop';
    for (const table of [typed, 'id|lat|lon\nHome Depot|13.1|80.2'])
      expect((await read({}, table)).stops).toHaveLength(1);
  });
});

describe("a column that looks like a plugin's", () => {
  const van = fleet('Battery', '80');

  it('is refused, and planned without once it is mapped to null', async () => {
    const { message, ignore } = await refusal(van);
    expect(message).toContain('polydepot/variants/electric');
    const problem = await read({ ...van, columns: ignore });
    expect(problem.ignoredAttributes).toEqual(['Battery']);
    expect((await solve(problem, { iterations: 1 })).routes).toHaveLength(1);
  });

  it("is refused on a depot's row", async () => {
    const depots = side('id|lat|lon|battery\nyard|13.08|80.27|80');
    expect((await refusal({ depots })).message).toContain('polydepot/variants/electric');
  });

  it('is not waved through by a drafted mapping', async () => {
    const { mapping } = await draftColumns(ORDERS, { depots: side(YARD), ...van });
    expect(mapping.vehicles).toEqual({ id: 'id' });
  });
});

describe('a break', () => {
  const LUNCH = 'break_start|break_end|break_duration';

  it('has break_after and break_always, which JSON keeps', async () => {
    const problem = await read(
      fleet(`${LUNCH}|Break after (h)|break_always`, '12:00|13:00|30|4.5|yes'),
    );
    const { problem: again } = await readProblem(writeProblem(problem, 'json'));
    expect(again.vehicles[0]).toMatchObject({
      breakAfter: 270,
      breaks: [{ window: [720, 780], duration: 30, always: true }],
    });
  });

  it.for(['Lunch From|Lunch To|Lunch (mins)', 'Pause von|Pause bis|Pause (min)'])(
    'is offered under %s',
    async (titles) => {
      const van = fleet(titles, '12:00|13:00|30');
      const { vehicles } = await read({ ...van, columns: (await refusal(van)).use });
      expect(vehicles[0].breaks).toEqual([{ window: [720, 780], duration: 30 }]);
    },
  );

  it.for([
    ['break_always', 'yes', 1],
    ['break_always', 'no', 0],
    ['break_after', '0:10', 1],
    ['break_after', '', 0],
  ] as const)('on a short round, with %s "%s", is taken %i times', async ([title, cell, count]) => {
    const problem = await read(fleet(`${LUNCH}|${title}`, `12:00|13:00|30|${cell}`));
    const { routes } = await solve(problem, { iterations: 1 });
    expect(routes[0].steps?.filter(({ kind }) => kind === 'break')).toHaveLength(count);
  });

  it.for([
    ['break_after', '4:30', 'A break needs break_start'],
    ['break_always', 'yes', 'A break needs break_start'],
    [`${LUNCH}|break_always`, '12:00|13:00|30|often', 'neither yes nor no'],
  ])('is refused with %s as %s', async ([titles, cells, reason]) => {
    expect((await refusal(fleet(titles, cells))).message).toContain(reason);
  });
});

it('knows a cancelled order by a word that opens with a dotted capital I', async () => {
  expect((await refusal({}, orders('Durum', 'Hazır', 'İptal'))).message).toContain('Durum!=İptal');
});
