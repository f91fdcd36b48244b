import { generateProblem } from '@polydepot/mdvrp';
import { type Config, type Plugin, type RoutingContext, solve } from 'polydepot';
import { describe, expect, it } from 'vitest';

const problem = generateProblem({ stops: 200, depots: 3, seed: 2, spare: 0.03 });

/** What `look` sees after each iteration. */
async function watch<Seen>(
  config: Config,
  look: (context: RoutingContext) => Seen,
  iterations = 6000,
) {
  const seen: Seen[] = [];
  const watcher: Plugin = {
    name: 'watcher',
    setup(hooks) {
      let context: RoutingContext;
      hooks.on('start', (given) => (context = given));
      hooks.on('iteration', () => seen.push(look(context)));
    },
  };
  const plan = await solve(problem, { iterations, config, plugins: [watcher] });
  return { seen, plan };
}

describe('adaptive-penalties', () => {
  const feasibleShare = async (options: object) => {
    const controls = [{ use: 'adaptive-penalties', ...options }];
    const { seen, plan } = await watch({ controls }, ({ solution }) => solution.feasible, 20_000);
    expect(plan.status).toBe('complete');
    // The penalty starts high, and at the end the solution hardly moves.
    const settled = seen.slice(0.25 * seen.length, 0.75 * seen.length);
    return settled.filter(Boolean).length / settled.length;
  };

  it('is feasible more often with a higher target, and returns a feasible plan', async () => {
    const [low, high] = [
      await feasibleShare({ target: 0.1 }),
      await feasibleShare({ target: 0.9 }),
    ];
    expect(low).toBeLessThan(0.5);
    expect(high).toBeGreaterThan(low + 0.2);
  });

  describe('on many routes, which are seldom all feasible at once', () => {
    const many = generateProblem({ stops: 900, depots: 4, seed: 3, spare: 0.3 });
    const controls = [{ use: 'adaptive-penalties', tolerated: 1, target: 0.05 }];
    const config = { construction: 'cheapest-insertion', neighbourhoods: [], controls };
    /** Aborts early in a long budget. */
    const abortAt = async (last: number) => {
      const controller = new AbortController();
      const bests: { iterations: number; cost: number }[] = [];
      let lastFeasible = 0;
      const watcher: Plugin = {
        name: 'watcher',
        setup(hooks) {
          let context: RoutingContext;
          hooks.on('start', (given) => (context = given));
          hooks.on('best', (best) => bests.push(best));
          hooks.on('iteration', ({ iteration }) => {
            if (context.solution.feasible) lastFeasible = iteration;
            if (iteration === last) controller.abort();
          });
        },
      };
      const { signal } = controller;
      const acceptance = { use: 'annealing', start: 0.3 };
      const options = { config: { ...config, acceptance }, iterations: 1e6, signal };
      const plan = await solve(many, { ...options, plugins: [watcher] });
      return { plan, repaired: bests.filter(({ iterations }) => iterations > lastFeasible), bests };
    };

    it('keeps repaired solutions as the best', async () => {
      const { plan, repaired } = await abortAt(20_000);
      expect(repaired.length).toBeGreaterThan(0);
      expect(plan.status).toBe('complete');
      expect(plan.cost).toBeCloseTo(repaired.at(-1).cost, 6);
    });
  });

  it('keeps limits hard past maxStops', async () => {
    expect(await feasibleShare({ maxStops: 199 })).toBe(1);
  });
});

it('regional-restarts cools one region after another, and leaves the other routes alone', async () => {
  const controls = [
    { use: 'regional-restarts', first: 5, share: 0.1, length: 10, rounds: 100, stops: 40 },
  ];
  const { seen, plan } = await watch({ controls }, ({ solution, progress }) => ({
    restarts: progress.restarts,
    phase: progress.phase,
    whole: solution.territory.whole,
    best: progress.bestCost,
    locked: solution.routes.flatMap((route) => (route.locked > 0 ? [route.stops().join()] : [])),
  }));
  expect(seen.findIndex(({ restarts }) => restarts > 0)).toBe(5 * 200);
  expect(seen.at(-1)?.restarts).toBeGreaterThanOrEqual(5);
  for (const [index, now] of seen.entries()) {
    const before = seen[index - 1];
    if (now.whole || before.whole) continue;
    expect(now.locked.length).toBeGreaterThan(0);
    expect(now.locked.join(' ')).toBe(before.locked.join(' '));
    expect(now.phase).toBeGreaterThanOrEqual(before.phase);
  }
  expect(plan.cost).toBeLessThan(seen[5 * 200].best);
});

it('regional-restarts gives a large budget to a longer first phase, and to longer coolings', async () => {
  const controls = [{ use: 'regional-restarts', first: 5, share: 0.5, length: 1, rounds: 3 }];
  const { seen } = await watch({ controls }, ({ progress }) => progress.restarts);
  expect(seen.indexOf(1) / seen.length).toBeCloseTo(0.5, 2);
  expect(seen.at(-1)).toBeLessThan(5);
});

it.each([
  ['stop', { stop: 'faulty' }, { seconds: NaN }],
  ['control', { controls: ['faulty'] }, { iterated: (helm) => helm.advance(NaN) }],
  ['rule', { rules: ['faulty'] }, { level: 'route', tolerance: NaN, violation: () => 0 }],
])('a %s that gives NaN is named', async (kind, config, made) => {
  const plugin = {
    name: 'mine',
    setup: (hooks) =>
      hooks.on('register', (registry) =>
        registry.add(kind, { name: 'faulty', create: () => made }),
      ),
  };
  await expect(solve(problem, { config, plugins: [plugin] })).rejects.toThrow(/Plugin "mine".*NaN/);
});

it('depot-race holds its trials also where the budget would let recombination start first', async () => {
  const plain = generateProblem({ stops: 10, depots: 3, seed: 1 });
  const problem = { ...plain, depots: plain.depots.map((depot) => ({ ...depot, fixedCost: 100 })) };
  const { run } = await solve(problem, { iterations: 12_000 });
  expect(run.statistics?.['depot-race'].trials).toBeGreaterThan(1);
});
