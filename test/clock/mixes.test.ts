import { Random } from '@polydepot/core';
import { check, type Problem, solve } from 'polydepot';
import drivingHours from 'polydepot/variants/driving-hours';
import electric from 'polydepot/variants/electric';
import splitDelivery from 'polydepot/variants/split-delivery';
import timeDependent from 'polydepot/variants/time-dependent';
import { expect, it } from 'vitest';
import { randomDay, seeds } from '../support/problems.ts';

/** A random working day with a lunch break, and the variants that the bits of its seed name. */
function mixOf(seed: number) {
  const random = new Random(seed, 21);
  const day = randomDay(seed, 7);
  const [traffic, rests, charges, splits] = [1, 2, 4, 8].map((bit) => (seed & bit) > 0);
  const opens = random.between(10, 90);
  const lunch = { window: [opens, opens + random.between(0, 40)], duration: random.between(3, 15) };
  const problem = {
    ...day,
    ...(traffic && { attributes: { speeds: [1, 0.5, random.between(1, 2)], speedPeriod: 25 } }),
    depots: day.depots.map((depot) => ({
      ...depot,
      ...(charges && { attributes: { station: true } }),
    })),
    vehicles: day.vehicles.map((type) => ({
      ...type,
      ...(!type.shift && !type.breaks && { breaks: [lunch], breakAfter: random.between(40, 200) }),
      ...(splits && { maxStops: undefined }),
      attributes: {
        ...(rests && { maxDriving: random.between(25, 70), restTime: 8 }),
        ...(charges && { battery: random.between(60, 150), chargeTime: 0.1 }),
      },
    })),
  } as Problem;
  const plugins = [timeDependent, drivingHours, electric, splitDelivery];
  return { problem, plugins: plugins.filter((_, at) => (seed >> at) & 1) };
}

it.for(seeds(16))('a mix is priced right, checked, and re-planned (%i)', async (seed) => {
  const { problem, plugins } = mixOf(seed);
  const options = { plugins, iterations: 15, config: { selfCheck: true }, onWarning() {} };
  const initial = await solve(problem, options);
  expect((await check(problem, initial, { plugins })).faults).toEqual([]);
  const now = 20 + ((7 * seed) % 120);
  const plan = await solve(problem, { ...options, initial, now });
  expect((await check(problem, plan, { plugins })).faults).toEqual([]);
  const past = ({ routes }) =>
    routes.flatMap(({ vehicle, number, stops }) =>
      stops
        .filter(({ start }) => start < now - 1e-6)
        .map(({ id, start }) => `${vehicle} ${number} ${id} ${start.toFixed(4)}`),
    );
  expect(past(plan)).toEqual(past(initial));
});
