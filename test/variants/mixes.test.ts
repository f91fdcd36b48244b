import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { check, solve } from 'polydepot';
import drivingHours from 'polydepot/variants/driving-hours';
import electric from 'polydepot/variants/electric';
import periodic from 'polydepot/variants/periodic';
import splitDelivery from 'polydepot/variants/split-delivery';
import timeDependent from 'polydepot/variants/time-dependent';
import { expect, test } from 'vitest';
import { ROOT } from '../cli/sandbox.ts';

const LUNCH = { breaks: [{ window: [20, 60], duration: 5 }] };
const HOURS = {
  windows: [
    [0, 50],
    [70, 900],
  ],
};
const VARIANTS = {
  periodic: [
    periodic,
    { problem: { attributes: { days: 2 } }, stop: { attributes: { frequency: 2 } } },
  ],
  'split-delivery': [splitDelivery, { van: { capacity: 5 } }],
  electric: [electric, { van: { attributes: { battery: 50, chargeTime: 0.1 } } }],
  'time-dependent': [
    timeDependent,
    { problem: { attributes: { speeds: [1, 0.5], speedPeriod: 20 } } },
  ],
  'driving-hours': [drivingHours, { van: { attributes: { maxDriving: 25, restTime: 5 } } }],
};
/** The rows of the manual's table, each as the cases that it names. */
const FEATURES = {
  'Several windows, setups, release times, breaks': [
    { van: LUNCH, stop: { ...HOURS, setup: 2, release: 3 } },
  ],
  'Shipments, `oneOf`': [
    { problem: { shipments: [{ pickup: 'b', delivery: 'c' }] } },
    { stop: { oneOf: 'x', demand: 1 } },
  ],
  'Pickups, reloads, overtime, `fewestVehicles`': [
    {
      stop: { pickup: 1 },
      van: { reload: {}, overtime: { after: 9, cost: 1 } },
      problem: { fewestVehicles: true },
    },
  ],
  '`maxStops`': [{ van: { maxStops: 2 } }],
  '`maxTravelTime`': [{ van: { maxTravelTime: 120 } }],
  '`--now`': [{ now: 15 }],
};

function mixOf(...changes) {
  const changed = (base, key) =>
    changes.reduce(
      (all, { [key]: own }) => ({
        ...all,
        ...own,
        attributes: { ...all.attributes, ...own?.attributes },
      }),
      base,
    );
  const depots = [
    { id: 'home', x: 0, y: 0 },
    { id: 'far', x: 25, y: 1 },
  ];
  if (changes.includes(VARIANTS.electric[1])) depots[1].attributes = { station: true };
  const stops = [6, 1, 1].map((demand, at) => ({
    id: 'abc'[at],
    x: 10 + 10 * at,
    y: 0,
    demand,
    service: 3,
  }));
  const vehicles = [changed({ id: 'van', depot: 'home', count: 3 }, 'van')];
  return changed(
    { depots, vehicles, stops: stops.map((stop) => changed(stop, 'stop')) },
    'problem',
  );
}

const [columns, , ...rows] = readFileSync(join(ROOT, 'docs/variants.md'), 'utf8')
  .split('## What combines')[1]
  .match(/^\|.*/gm)
  .map((row) =>
    row
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );
const cells = rows.flatMap(([row, ...answers]) =>
  answers.flatMap((answer, at) => (answer ? { row, column: columns[at + 1], answer } : [])),
);

test.for(cells)('the manual is right on $column with $row', async ({ row, column, answer }) => {
  const [[plugin, data], other] = [column, row].map((name) => VARIANTS[name.slice(1, -1)]);
  const plugins = other ? [plugin, other[0]] : [plugin];
  for (const feature of other ? [other[1]] : FEATURES[row]) {
    const problem = mixOf(data, feature);
    const options = { plugins, iterations: 5, config: { selfCheck: true } };
    const planned = solve(problem, options).then((initial) =>
      feature.now ? solve(problem, { ...options, initial, now: feature.now }) : initial,
    );
    if (answer.startsWith('No')) {
      await expect(planned).rejects.toMatchObject({ name: 'InputError' });
      continue;
    }
    const plan = await planned;
    expect(plan.status).toBe('complete');
    expect((await check(problem, plan, { plugins })).faults).toEqual([]);
  }
});

test('a mix is refused by the key that the user wrote', async () => {
  const problem = mixOf(VARIANTS.periodic[1], { stop: { oneOf: 'x' } });
  await expect(solve(problem, { plugins: [periodic] })).rejects.toThrow(
    'stops[0].oneOf: "periodic" cannot be combined with "oneOf"',
  );
});
