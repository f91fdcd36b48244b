import type { Random } from '@polydepot/core';
import type { Break, Interval, Load, Problem, Stop } from '@polydepot/mdvrp';
import { drawMatrix } from './draw-problem.ts';
import { chance, feature, fill, pick, times } from './draws.ts';

/** A problem with a random mix of the working day's features added. Times stay multiples of a half. */
export function withWorkingDay(problem: Problem, random: Random): Problem {
  const ids = problem.stops.map(({ id }) => id);
  const depots = problem.depots.map(({ id }) => id);
  const [sample] = [...problem.vehicles, ...problem.depots].flatMap(({ capacity }) =>
    capacity === undefined ? [] : [capacity],
  );
  const shape = sample ?? problem.stops.find(({ demand }) => demand !== undefined)?.demand;
  const load = (): Load =>
    typeof shape === 'object' ? shape.map(() => random.between(0, 7)) : random.between(0, 7);
  const windows = (from: number): Interval[] => {
    const [opens, length, pause] = [
      random.between(from, from + 80),
      random.between(0, 40),
      random.between(1, 60),
    ];
    return [
      [opens, opens + length],
      [opens + length + pause, opens + length + pause + random.between(0, 60)],
    ];
  };
  const rest = (from: number): Break => ({
    ...(chance(random, 0.25) ? { windows: windows(from) } : { window: windows(from)[0] }),
    duration: random.between(1, 20),
    ...(chance(random, 0.3) && { always: true }),
  });
  const stopFields = [
    feature(random, 0.25, 0.6, () => ({ pickup: load() })),
    feature(random, 0.25, 0.5, () => ({ window: undefined, windows: windows(0) })),
    feature(random, 0.25, 0.7, () => ({ setup: random.between(1, 15) })),
    feature(random, 0.2, 0.5, () => ({ release: random.between(0, 90) })),
    feature(random, 0.2, 0.6, () => ({ prize: undefined, priority: random.between(0, 3) })),
    feature(random, 0.25, 0.6, () => ({ oneOf: pick(random, ['g', 'h']) })),
  ];
  const vehicleFields = [
    feature(random, 0.35, 0.8, () => ({
      reload: {
        service: pick(random, [0, 5]),
        ...(chance(random, 0.4) && { maxTrips: random.between(1, 3) }),
        ...(chance(random, 0.4) && { depots: [...new Set(times(2, () => pick(random, depots)))] }),
      },
    })),
    feature(random, 0.3, 0.8, () => ({
      shift: undefined,
      breaks: chance(random, 0.25) ? [rest(0), rest(280)] : [rest(10)],
      ...(chance(random, 0.4) && { breakAfter: random.between(20, 120) }),
    })),
    feature(random, 0.15, 0.7, () => ({ maxStops: random.between(1, 4) })),
    feature(random, 0.15, 0.7, () => ({ maxTravelTime: random.between(50, 140) })),
    feature(random, 0.15, 0.7, () => ({ overtime: { after: random.between(20, 100), cost: 1.5 } })),
    feature(random, 0.2, 0.6, () => ({ speedFactor: pick(random, [0.5, 2]) })),
    feature(random, 0.15, 0.6, () => ({ start: null })),
    feature(random, 0.2, 0.6, () => ({ profile: 'other' })),
  ];
  const drawn = problem.stops.map((stop) => fill(stop, stopFields));
  // Some stops move to where another is, and share its row of a matrix.
  const crowds = chance(random, 0.3);
  const placed = drawn.map((stop, at): Stop => {
    if (!crowds || at === 0 || !chance(random, 0.5)) return stop;
    return { ...stop, x: drawn[0].x, y: drawn[0].y, location: drawn[0].id };
  });
  const pairs = chance(random, 0.4)
    ? times(random.between(0, ids.length >> 1), (at) => [2 * at, 2 * at + 1])
    : [];
  const stops = placed.map((stop, at): Stop => {
    const isTied = at < 2 * pairs.length || stop.oneOf !== undefined;
    const isDelivery = at < 2 * pairs.length && at % 2 === 1;
    const isRival = isDelivery && stop.oneOf === placed[at - 1].oneOf;
    return { ...stop, ...(isTied && { prize: undefined }), ...(isRival && { oneOf: undefined }) };
  });
  const vehicles = problem.vehicles.map((type) => fill(type, vehicleFields));
  const day = {
    ...problem,
    stops,
    vehicles,
    ...(pairs.length > 0 && {
      shipments: pairs.map(([from, to]) => ({
        pickup: ids[from],
        delivery: ids[to],
        amount: load(),
      })),
    }),
    ...(vehicles.some(({ profile }) => profile) && {
      profiles: { other: drawMatrix(random, [...depots, ...ids]) },
    }),
    ...(chance(random, 0.2) && {
      balance: {
        measure: pick(random, ['duration', 'distance', 'stops'] as const),
        cost: pick(random, [0.5, 4]),
      },
    }),
    ...(chance(random, 0.15) && { fewestVehicles: true }),
  };
  return JSON.parse(JSON.stringify(day)) as Problem;
}
