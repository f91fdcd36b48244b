// Large problems take short cuts, which must give the same answers.
import { generateProblem, locationWarnings } from '@polydepot/mdvrp';
import { check, solve } from 'polydepot';
import { expect, test } from 'vitest';

test('very many stops that are left out all get their reason and the shortfall', async () => {
  const full = generateProblem({ stops: 4000, depots: 100, seed: 1 });
  const vehicles = full.vehicles.map((type) => ({ ...type, count: 1 }));
  const stops = [...full.stops, { id: 'heavy', x: 0, y: 0, demand: 1e6 }];
  const { unassigned } = await solve({ ...full, vehicles, stops }, { iterations: 0 });
  expect(unassigned.pop()).toMatchObject({ id: 'heavy', reason: 'capacity', servable: false });
  expect(unassigned[0].message).toContain('Every vehicle');
  expect(unassigned.at(-1)?.message).toContain('Every vehicle');
  for (const { reason, message } of unassigned)
    expect([reason, message]).toEqual(['fleet', expect.stringMatching(/\d short\./)]);
});

test('a long route that no longer holds loses just the stops that break it', async () => {
  const stops = Array.from({ length: 3000 }, (_, x) => ({ id: String(x), x, y: 0 }));
  const problem = {
    depots: [{ id: 'depot', x: 0, y: 0 }],
    vehicles: [{ id: 'van', depot: 'depot' }],
    stops: stops.map((stop) =>
      stop.x % 1000 === 500 ? { ...stop, window: [0, 1] as const } : stop,
    ),
  };
  const initial = { routes: [{ vehicle: 'van', stops: stops.map(({ id }) => id) }] } as never;
  const notes: string[] = [];
  const plan = await solve(problem, {
    initial,
    iterations: 0,
    onWarning: (note) => notes.push(note),
  });
  expect(notes).toContain('No longer served: "500", "1500", "2500".');
  expect(await check(problem, plan)).toMatchObject({ cost: 2 * 2999, faults: [] });
});

test('among distant towns, only the place that is alone gets a warning', () => {
  const town = (lat: number, size: number) =>
    Array.from({ length: size }, (_, at) => ({ id: `${lat} ${at}`, lat: lat + at / 1e5, lon: -4 }));
  const stops = [...town(40, 5000), ...town(43, 2000), ...town(37, 2000), ...town(50, 1)];
  expect(locationWarnings({ depots: [], vehicles: [], stops })).toEqual([
    expect.stringMatching(/^"50 0" .* far from all others/),
  ]);
});
