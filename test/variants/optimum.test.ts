import { check, solve } from 'polydepot';
import drivingHours from 'polydepot/variants/driving-hours';
import electric from 'polydepot/variants/electric';
import periodic from 'polydepot/variants/periodic';
import splitDelivery from 'polydepot/variants/split-delivery';
import timeDependent from 'polydepot/variants/time-dependent';
import { describe, expect, it } from 'vitest';
import { seeds } from '../support/problems.ts';
import { cheapest, distance, drawStops, lengthOf, orders, product, total } from './enumeration.ts';

const HOME = { id: 'home', x: 0, y: 0 };

async function expectOptimal(problem, plugin, optimum: number, config = {}) {
  const options = { plugins: [plugin], config };
  const plan = await solve(problem, { ...options, iterations: 1500 });
  expect(plan.status === 'complete' ? plan.cost : Infinity, JSON.stringify(problem)).toBeCloseTo(
    optimum,
    4,
  );
  expect((await check(problem, plan, options)).faults).toEqual([]);
  const again = await solve(problem, { ...options, initial: plan, iterations: 0, onWarning() {} });
  if (plan.status === 'complete') expect(again.cost).toBeCloseTo(plan.cost, 6);
}

describe.each(seeds(5))('case %i', (seed) => {
  it('periodic, from two depots', async () => {
    const PATTERNS = ['1; 2; 3', '1 2; 2 3', '1 3', '1 2; 3'];
    const stops = drawStops(seed, 4, (random) => ({
      demand: random.between(2, 6),
      attributes: { dayPatterns: PATTERNS[random.below(4)] },
    }));
    const depots = [HOME, { id: 'east', x: 20, y: 0 }];
    const price = (route, at) =>
      total(route.map(({ demand }) => demand)) > 11 ? Infinity : lengthOf(depots[at], route);
    const plans = product(stops.map(({ attributes }) => attributes.dayPatterns.split(';'))).map(
      (days) =>
        total(
          ['1', '2', '3'].map((day) =>
            cheapest(
              stops.filter((_, at) => days[at].includes(day)),
              2,
              price,
            ),
          ),
        ),
    );
    const vehicles = depots.map(({ id }) => ({ id, depot: id, capacity: 11 }));
    await expectOptimal(
      { depots, vehicles, stops, attributes: { days: 3 } },
      periodic,
      Math.min(...plans),
    );
  });

  it('split-delivery', async () => {
    const stops = drawStops(seed, 3, (random) => ({ demand: random.between(2, 6) }));
    const upTo = (most) => [...Array(most + 1).keys()];
    const sharesOf = ({ demand }) =>
      product([upTo(demand), upTo(demand)])
        .map(([a, b]) => [a, b, demand - a - b])
        .filter(([, , c]) => c >= 0);
    const tour = (amounts) => {
      const served = stops.filter((_, at) => amounts[at] > 0);
      return total(amounts) > 5
        ? Infinity
        : Math.min(...orders(served).map((route) => lengthOf(HOME, route)));
    };
    const costs = product(stops.map(sharesOf)).map((shares) =>
      total([0, 1, 2].map((van) => tour(shares.map((share) => share[van])))),
    );
    const vehicles = [{ id: 'van', depot: 'home', count: 3, capacity: 5 }];
    await expectOptimal({ depots: [HOME], vehicles, stops }, splitDelivery, Math.min(...costs));
  });

  it.each([false, true])('electric, partial %s', async (partial) => {
    const [battery, chargeTime, shiftEnd] = [45, 0.8, 230];
    const stops = drawStops(seed, 3, () => ({}));
    const stations = [
      { id: 'p', x: 18, y: 12 },
      { id: 'q', x: -15, y: -14 },
    ].map((place) => ({ ...place, attributes: { station: true } }));
    const [p, q] = stations;
    const drive = (path) => {
      let [level, charged] = [battery, 0];
      for (const [at, to] of [...path, HOME].entries()) {
        if ((level -= distance(path[at - 1] ?? HOME, to)) < -1e-9) return Infinity;
        if (stations.includes(to)) [level, charged] = [battery, charged + battery - level];
      }
      const length = lengthOf(HOME, path);
      return length + chargeTime * (partial ? Math.max(0, length - battery) : charged) > shiftEnd
        ? Infinity
        : length;
    };
    const price = (route) =>
      Math.min(
        ...product([...route, HOME].map(() => [[], [p], [q], [p, q], [q, p]])).map((ways) =>
          drive(ways.flatMap((way, at) => [...way, ...route.slice(at, at + 1)])),
        ),
      );
    const vehicles = [
      {
        id: 'van',
        depot: 'home',
        count: 2,
        shift: [0, shiftEnd],
        attributes: { battery, chargeTime },
      },
    ];
    await expectOptimal(
      { depots: [HOME, ...stations], vehicles, stops },
      electric,
      cheapest(stops, 2, price),
      { rules: [{ use: 'electric', partial }] },
    );
  });

  it('time-dependent', async () => {
    const speeds = [1, 0.4, 1.5];
    const stops = drawStops(seed, 4, (random) => ({
      service: 5,
      window: [0, random.between(60, 200)],
    }));
    const price = (route) => {
      let clock = 0;
      for (const [at, to] of [...route, HOME].entries()) {
        for (let left = distance(route[at - 1] ?? HOME, to); left > 1e-12;) {
          const period = Math.floor(clock / 30 + 1e-12);
          const time = Math.min(left / speeds[period % 3], 30 * (period + 1) - clock);
          [clock, left] = [clock + time, left - time * speeds[period % 3]];
        }
        if (clock > to.window?.[1]) return Infinity;
        clock += to.service ?? 0;
      }
      return lengthOf(HOME, route) + clock;
    };
    const vehicles = [{ id: 'van', depot: 'home', count: 2, durationCost: 1 }];
    await expectOptimal(
      { depots: [HOME], vehicles, stops, attributes: { speeds, speedPeriod: 30 } },
      timeDependent,
      cheapest(stops, 2, price),
    );
  });

  it('driving-hours', async () => {
    const [driving, rest] = [40, 15];
    const stops = drawStops(seed, 4, (random) => {
      const opens = random.between(40, 160);
      return { window: [opens, opens + random.between(0, 30)] };
    });
    // A rest may come before the service at a stop, or after it.
    const isInTime = (route, choices) => {
      let [clock, driven] = [0, 0];
      return route.every((to, at) => {
        const leg = distance(route[at - 1] ?? HOME, to);
        for (clock += leg, driven += leg; driven > driving; driven -= driving) clock += rest;
        clock = Math.max(to.window[0], clock + (choices[at] === 'before' ? rest : 0));
        const start = clock;
        if (choices[at] !== 'none')
          [clock, driven] = [clock + (choices[at] === 'after' ? rest : 0), 0];
        return start <= to.window[1];
      });
    };
    const price = (route) =>
      product(route.map(() => ['none', 'before', 'after'])).some((choices) =>
        isInTime(route, choices),
      )
        ? lengthOf(HOME, route)
        : Infinity;
    const vehicles = [{ id: 'truck', depot: 'home', count: 3 }];
    await expectOptimal(
      { depots: [HOME], vehicles, stops },
      drivingHours,
      cheapest(stops, 3, price),
      { rules: [{ use: 'driving-hours', driving, rest }] },
    );
  });
});
