import { Random } from '@polydepot/core';
import { generateProblem, parsePlan, routeLabel } from '@polydepot/mdvrp';
import { check, InputError, solve } from 'polydepot';
import { describe, expect, it } from 'vitest';

/** On a line. As planned, the van serves a from 490 to 510, b from 520 and c from 550. */
const STOPS = [
  { id: 'a', x: 10, y: 0, demand: 1, service: 20, window: [480, 495] },
  { id: 'b', x: 20, y: 0, demand: 1, service: 20, window: [480, 540] },
  { id: 'c', x: 30, y: 0, demand: 1, service: 20, window: [480, 600] },
];

const line = (stops = STOPS, van = {}) => ({
  depots: [{ id: 'D', x: 0, y: 0 }],
  vehicles: [{ id: 'van', depot: 'D', capacity: 10, shift: [480, 900], durationCost: 1, ...van }],
  stops,
});
const initial = await solve(line(), { iterations: 20 });

async function replan(problem, options) {
  const notes: string[] = [];
  const plan = await solve(problem, {
    initial,
    iterations: 50,
    onWarning: (note) => notes.push(note),
    ...options,
  });
  expect((await check(problem, plan)).faults).toEqual([]);
  const times = plan.routes.map(
    ({ stops, finish }) =>
      `${stops.map(({ id, start, departure }) => `${id} ${start}-${departure}`)} ${finish}`,
  );
  return { plan, notes, times };
}

it.each([
  [500, 5, 'a 490-515,b 525-545,c 555-575 605'],
  [515, 5, 'a 490-510,b 525-545,c 555-575 605'],
  [515, 40, 'a 490-510,c 570-590 620'],
  [580, 400, 'a 490-510,b 520-540,c 550-570 1000'],
])('at %i, a delay of %i moves what follows', async (now, delay, expected) => {
  expect((await replan(line(), { now, late: { 'van#1': delay } })).times).toEqual([expected]);
});

it('names what the final plan no longer serves', async () => {
  const { notes } = await replan(line(), { now: 515, late: { 'van#1': 40 } });
  expect(notes).toContain('No longer served: "b".');
});

it('takes a stop that was served late as a fact', async () => {
  const stops = [{ id: 'a', start: 490 }, { id: 'b', start: 555 }, 'c'];
  const typed = { routes: [{ vehicle: 'van', number: 1, departure: 480, stops }] };
  const { times, plan } = await replan(line(), { initial: typed, now: 560 });
  expect([times, plan.status]).toEqual([['a 490-510,b 555-575,c 585-605 635'], 'complete']);
});

it('gives the unfinished stops of a vehicle that is out of service to another, for good', async () => {
  const problem = line([STOPS[0], { ...STOPS[1], window: [480, 900] }, STOPS[2]], {
    count: 2,
    reload: {},
  });
  const { plan, notes } = await replan(problem, { now: 525, outOfService: ['van#1'] });
  expect(
    plan.routes.map(({ stops }) =>
      stops
        .map(({ id }) => id)
        .sort()
        .join(''),
    ),
  ).toEqual(['a', 'bc']);
  expect(notes.at(-1)).toMatch(/^Moved to van #2: /);
  const rush = {
    ...problem,
    stops: [...problem.stops, { id: 'rush', x: 1, y: 0, demand: 1, window: [0, 545] }],
  };
  const later = await replan(rush, { initial: plan, now: 530 });
  expect(later.plan.unassigned).toMatchObject([{ id: 'rush' }]);
});

it('lets a van that is home take a rush order, if it may reload', async () => {
  const stops = [...STOPS, { id: 'rush', x: 5, y: 0, demand: 1 }];
  const { plan } = await replan(line(stops, { reload: { service: 10 } }), { now: 700 });
  expect(plan.routes[0].steps.slice(-3)).toMatchObject([
    { kind: 'reload', arrival: 600, start: 700 },
    { id: 'rush', start: 715 },
    { kind: 'end' },
  ]);
  expect((await replan(line(stops), { now: 700 })).plan.status).toBe('partial');
});

it('remembers a van that has left with nothing more to do', async () => {
  const { plan } = await replan(line([]), { now: 485 });
  expect(parsePlan(plan).outOfService).toEqual(['van #1']);
  const later = await replan(line([{ id: 'new', x: 1, y: 0, demand: 1 }]), {
    initial: plan,
    now: 490,
  });
  expect(later.plan.status).toBe('partial');
});

it.each([
  [{ late: { 'van#1': 5 } }, 'late: This is about a day in progress'],
  [{ now: 400, late: { 'van#1': 5 } }, 'late: van #1 has not left by then'],
  [{ now: 500, outOfService: ['bus'] }, 'outOfService: There is no vehicle "bus"'],
])('refuses %o', async (options, message) => {
  await expect(replan(line(), options)).rejects.toThrow(message);
});

it('counts no reload among the stops that have begun', async () => {
  const problem = line(STOPS.slice(0, 2).with(1, { ...STOPS[1], window: [480, 900] }), {
    capacity: 1,
    reload: {},
  });
  const trips = await solve(problem, { iterations: 20 });
  const { notes } = await replan(problem, { initial: trips, now: 880 });
  expect(notes[0]).toContain('Stops begun or being driven to: 2.');
});

it('lets a van that is far behind take its break, and come back after its shift', async () => {
  const problem = line(STOPS, {
    shift: [480, 700],
    breaks: [{ window: [640, 660], duration: 30 }],
  });
  const { times } = await replan(problem, { now: 560, late: { 'van#1': 120 } });
  expect(times).toEqual(['a 490-510,b 520-540,c 550-690 750']);
});

describe('a hold-up of any length', () => {
  const problem = line(STOPS.map(({ window, ...stop }) => stop));

  it.each([1e3, 1234567.8, 9e7])('of %d gives a valid plan', async (delay) => {
    const { plan } = await replan(problem, { now: 485, late: { 'van#1': delay } });
    expect(plan.routes[0].stops[0].start).toBeCloseTo(490 + delay);
  });

  it.each([1e9, 1e18, 1e300])('of %d is refused, as a delay or as a stated time', async (time) => {
    const stating = (times) => ({
      routes: [{ vehicle: 'van', departure: 480, stops: [{ id: 'a', ...times }] }],
    });
    for (const options of [
      { now: 485, late: { 'van#1': time } },
      { now: 495, late: { 'van#1': time } },
      { now: 485, initial: stating({ start: time }) },
      { now: 495, initial: stating({ start: 490, departure: time }) },
    ]) {
      const error = await replan(problem, options).catch((thrown) => thrown);
      expect(error).toBeInstanceOf(InputError);
      expect(error.message).toContain('van #1 would be held up until');
    }
  });
});

it('does not serve a stop between its windows after a delay', async () => {
  const { window, ...b } = STOPS[1];
  const problem = line([STOPS[0], { ...b, windows: [window, [700, 800]] }]);
  const { times } = await replan(problem, { now: 515, late: { 'van#1': 40 } });
  expect(times).toEqual(['a 490-510,b 700-720 740']);
});

describe('a shipment from a to c', () => {
  const stops = STOPS.map((stop) => (stop.id === 'b' ? stop : { ...stop, demand: 0 }));
  const shipments = [{ pickup: 'a', delivery: 'c', amount: 2 }];
  const problem = { ...line(stops, { count: 2 }), shipments };

  it.each([
    [{ now: 545, outOfService: ['van#1'] }, 'fleet', 'is out of service'],
    [{ now: 545, late: { 'van#1': 60 } }, 'time-window', 'cannot be there by 600'],
    [{ now: 530, late: { 'van#1': 60 } }, 'time-window', 'would reach "c" at 610'],
    [{ now: 530, late: { 'van#1': 400 } }, 'time-window', 'cannot be back before 960'],
  ])('is stranded by %o, also in a later plan', async (options, reason, words) => {
    const { plan } = await replan(problem, options);
    expect(plan.unassigned).toMatchObject([{ id: 'c', reason }]);
    expect(plan.unassigned[0].message).toMatch(RegExp(`^Its goods are on van #1, .*${words}`));
    expect(plan.routes[0].steps.at(-1).load).toEqual([2]);
    const later = await replan(problem, { initial: plan, now: 550 });
    expect(later.plan.unassigned).toMatchObject([{ id: 'c' }]);
    const { run, ...untimed } = plan;
    expect((await check(problem, untimed)).faults).toContainEqual(
      expect.objectContaining({ rule: 'shipments' }),
    );
  });

  it('is delivered after all by that van, once its window is wider', async () => {
    const { plan } = await replan(problem, { now: 530, late: { 'van#1': 60 } });
    const wider = { ...problem, stops: stops.with(2, { ...stops[2], window: [480, 700] }) };
    const { times } = await replan(wider, { initial: plan, now: 535 });
    expect(times).toEqual(['a 490-510,b 520-600,c 610-630 660']);
  });

  it('goes to another van if the late one has yet to collect it', async () => {
    const open = stops.map((stop) => (stop.id === 'c' ? stop : { ...stop, window: [480, 900] }));
    const options = { now: 485, late: { 'van#1': 100 } };
    const { times } = await replan({ ...problem, stops: open }, options);
    expect(times).toEqual(['b 600-620 640', 'a 495-515,c 535-555 585']);
  });

  it('is a fault if another van delivers it', async () => {
    const routes = [['a', 'b'], ['c']].map((ids) => ({
      vehicle: 'van',
      departure: 480,
      stops: ids,
    }));
    const { faults } = await check(problem, { routes, run: { now: 515 } });
    expect(faults).toMatchObject([{ rule: 'shipments' }]);
  });
});

/** With short shifts, and shipments whose deliveries have windows. */
function tightDay(seed: number, random: Random) {
  const day = generateProblem({ stops: 20, depots: 2, seed, day: true });
  const shipments = [12, 14, 16, 18].map((at) => ({
    pickup: day.stops[at].id,
    delivery: day.stops[at + 1].id,
  }));
  const stops = day.stops.map((stop, at) => {
    const opens = random.between(480, 800);
    return at < 12 ? stop : { ...stop, demand: 0, ...(at % 2 && { window: [opens, opens + 90] }) };
  });
  const vehicles = day.vehicles.map((type) => ({ ...type, shift: [420, 900] }));
  return { ...day, stops, vehicles, shipments };
}

it.each([1, 2, 3, 4, 5])('keeps the past of day %i through any two mishaps', async (seed) => {
  const random = new Random(seed);
  const problem = tightDay(seed, random);
  const morning = await solve(problem, { iterations: 20 });
  for (const first of [...morning.routes, ...morning.routes]) {
    const label = routeLabel(first);
    let [plan, now] = [morning, first.departure];
    for (const delay of [random.between(1, 400), random.between(-200, 200)]) {
      const route = plan.routes.find((each) => routeLabel(each) === label);
      if (!route || route.finish <= now) break;
      now += ((route.finish - now) * random.between(1, 99)) / 100;
      const mishap = delay < 0 ? { outOfService: [label] } : { late: { [label]: delay } };
      const done = plan.routes.flatMap(({ stops }) => stops.filter((stop) => stop.departure < now));
      ({ plan } = await replan(problem, { initial: plan, now, ...mishap, iterations: 5 }));
      expect(plan.routes.flatMap(({ stops }) => stops)).toEqual(
        expect.arrayContaining(
          done.map(({ id, start }) =>
            expect.objectContaining({ id, start: expect.closeTo(start) }),
          ),
        ),
      );
    }
  }
});

// On day 23 a truck leaves a last digit before its break would lapse.
it.each([1, 23])('re-plans generated day %i at any time and delay', async (seed) => {
  const problem = generateProblem({ stops: 30, depots: 2, seed, day: true });
  const plan = await solve(problem, { iterations: 30 });
  for (const [at, { vehicle, number, departure, finish }] of plan.routes.entries()) {
    for (const share of [0.2, 0.5, 0.8]) {
      const now = departure + share * (finish - departure);
      const late = { [`${vehicle}#${number}`]: [5, 45, 150][(at + seed) % 3] };
      await replan(problem, { initial: plan, now, late, iterations: 5 });
    }
  }
});
