import { Random } from '@polydepot/core';
import { check, type Plan, type Problem, solve } from 'polydepot';
import drivingHours from 'polydepot/variants/driving-hours';
import electric from 'polydepot/variants/electric';
import splitDelivery from 'polydepot/variants/split-delivery';
import timeDependent from 'polydepot/variants/time-dependent';
import { expect, it } from 'vitest';
import { seeds } from '../support/problems.ts';

const SLACK = 1e-5;
const SPEEDS = Array.from({ length: 24 }, (_, hour) =>
  [7, 8, 16, 17].includes(hour) ? 0.6 : hour === 13 ? 1.2 : 1,
);
const VAN = { battery: 120, chargeTime: 0.2, maxDriving: 100, restTime: 20 };
const [SHIFT_START, SHIFT_END, LUNCH_FROM, LUNCH_BY] = [420, 1200, 690, 810];
const CAPACITY = 40;

/** With an odd seed, lunch is long enough to count as a rest. */
function busyDay(seed: number, largest: number): Problem {
  const random = new Random(seed);
  const stations = [-28, 28].flatMap((x) =>
    [-28, 28].map((y) => ({ id: `station ${x} ${y}`, x, y, attributes: { station: true } })),
  );
  const lunch = { id: 'lunch', window: [LUNCH_FROM, LUNCH_BY], duration: seed % 2 ? 30 : 15 };
  const van = { id: 'van', depot: 'home', count: 5, capacity: CAPACITY, attributes: VAN };
  return {
    units: { distance: 'km', time: 'min' },
    attributes: { speeds: SPEEDS },
    depots: [{ id: 'home', x: 0, y: 0 }, ...stations],
    vehicles: [
      {
        ...van,
        shift: [SHIFT_START, SHIFT_END],
        fixedCost: 300,
        durationCost: 0.1,
        breaks: [lunch],
      },
    ],
    stops: Array.from({ length: 10 }, (_, at) => ({
      id: `shop ${at}`,
      x: random.between(-45, 45),
      y: random.between(-45, 45),
      demand: at === 0 ? largest : random.between(1, 4),
      service: random.between(15, 30),
      windows: [
        [random.between(480, 540), 720],
        [random.between(840, 900), 1080],
      ],
    })),
  } as Problem;
}

/** The kilometres that the hours between two times allow. */
function kilometres(from: number, to: number) {
  const minutesIn = (hour) => Math.max(0, Math.min(to, 60 * hour + 60) - Math.max(from, 60 * hour));
  return SPEEDS.reduce((sum, speed, hour) => sum + speed * minutesIn(hour), 0);
}

const expectBetween = (value: number, least: number, most: number) => {
  expect(value).toBeGreaterThan(least - SLACK);
  expect(value).toBeLessThan(most + SLACK);
};

/** Drives a route as its steps say, with none of the solver's code. Gives its cost. */
function drive(problem: Problem, { steps }: Plan['routes'][number]) {
  const places = new Map([...problem.depots, ...problem.stops].map((each) => [each.id, each]));
  const [lunch] = problem.vehicles[0].breaks;
  let here = places.get('home');
  let [battery, covered, sinceRest, distance, load] = [VAN.battery, 0, 0, 0, 0];
  for (const [at, { kind, id, arrival, start, departure, amount }] of steps.entries()) {
    if (at === 0) continue;
    const left = steps[at - 1].departure;
    expectBetween(arrival, left, start);
    covered += kilometres(left, arrival);
    sinceRest += arrival - left;
    expectBetween(sinceRest, 0, VAN.maxDriving);
    const stay = departure - start;
    if (kind === 'rest' || kind === 'break') {
      expect(stay).toBeCloseTo(kind === 'rest' ? VAN.restTime : lunch.duration, 5);
      if (kind === 'break') expectBetween(start, LUNCH_FROM, LUNCH_BY);
      if (stay > VAN.restTime - SLACK) sinceRest = 0;
      continue;
    }
    const place = places.get(id);
    const leg = Math.hypot(place.x - here.x, place.y - here.y);
    expect(covered).toBeCloseTo(leg, 4);
    [here, covered, distance, battery] = [place, 0, distance + leg, battery - leg];
    expectBetween(battery, 0, VAN.battery);
    if (kind === 'charge') {
      expect(place.attributes.station).toBe(true);
      expect(stay).toBeCloseTo(VAN.chargeTime * (VAN.battery - battery), 5);
      battery = VAN.battery;
    } else if (kind === 'stop') {
      const isOpen = ([opens, closes]) => start > opens - SLACK && start < closes + SLACK;
      expect(place.windows.some(isOpen)).toBe(true);
      expect(stay).toBeCloseTo(place.service, 5);
      load += amount ?? place.demand;
    }
  }
  const [left, back] = [steps[0].departure, steps.at(-1).start];
  expect([steps[0].id, here.id]).toEqual(['home', 'home']);
  expectBetween(left, SHIFT_START, back);
  expectBetween(back, left, SHIFT_END);
  expectBetween(load, 0, CAPACITY);
  const owesLunch =
    (left < LUNCH_BY - SLACK && back > LUNCH_BY + SLACK) || back - left > 360 + SLACK;
  expectBetween(steps.filter(({ kind }) => kind === 'break').length, Number(owesLunch), 1);
  return 300 + distance + 0.1 * (back - left);
}

const mixes = seeds(2).flatMap((seed) => [
  { seed, name: 'whole demands', largest: 4, more: [] },
  { seed, name: 'split deliveries', largest: 50, more: [splitDelivery] },
]);

it.for(mixes)(
  'traffic, charging, rests, lunch and split hours combine, with $name ($seed)',
  async ({ seed, largest, more }) => {
    const problem = busyDay(seed, largest);
    const plugins = [timeDependent, electric, drivingHours, ...more];
    const plan = await solve(problem, { plugins, iterations: 15, config: { selfCheck: true } });
    const cost = plan.routes.reduce((sum, route) => sum + drive(problem, route), 0);
    expect(plan).toMatchObject({ status: 'complete', cost: expect.closeTo(cost, 4) });
    const steps = plan.routes.flatMap((route) => route.steps);
    for (const { id, demand } of problem.stops) {
      const amounts = steps.filter((step) => step.id === id).map(({ amount = demand }) => amount);
      expect(amounts.reduce((sum, amount) => sum + amount, 0)).toBe(demand);
    }
    expect(steps.map(({ kind }) => kind)).toEqual(
      expect.arrayContaining(['break', 'rest', 'charge']),
    );
    expect((await check(problem, plan, { plugins })).faults).toEqual([]);
  },
);
