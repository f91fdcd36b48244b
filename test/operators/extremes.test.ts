import { generateProblem } from '@polydepot/mdvrp';
import { type Config, solve } from '@polydepot/solver';
import { expect, it } from 'vitest';
import { createHost } from '../../packages/solver/src/config/host.ts';

const HUGE = 1e12;
const host = createHost([]);

const CONFIGS: Record<string, (entry: object) => object> = {
  construction: (construction) => ({ construction }),
  neighbourhood: (entry) => ({ descent: 'first-improvement', neighbourhoods: [entry] }),
  descent: (descent) => ({ descent }),
  perturbation: (entry) => ({ perturbations: [entry] }),
  ruin: (ruin) => ({ perturbations: [{ use: 'ruin-and-recreate', ruin }] }),
  recreate: (recreate) => ({ perturbations: [{ use: 'ruin-and-recreate', recreate }] }),
  selection: (selection) => ({ selection }),
  acceptance: (acceptance) => ({ acceptance }),
  control: (entry) => ({ controls: [entry] }),
  driver: (driver) => ({ preset: 'tabu', driver }),
};

const cases = Object.entries(CONFIGS).flatMap(([kind, configOf]) =>
  host
    .registered(kind as 'control')
    .flatMap(({ definition: { name, options = {} } }) =>
      Object.entries(options).flatMap(([key, spec]): [string, object][] =>
        spec.type === 'number' || spec.type === 'integer'
          ? [[`${key} of the ${kind} ${name}`, configOf({ use: name, [key]: spec.max ?? HUGE })]]
          : [],
      ),
    ),
);

const several = generateProblem({ stops: 30, depots: 2, seed: 1 });
// With one route, no draw finds a trade.
const single = { ...several, vehicles: [{ id: 'van', depot: several.depots[0].id, count: 1 }] };

// The clock is read between steps, so a step that an option can stretch would outlast any limit.
it.for([...cases, ['neighbours', { neighbours: HUGE }] as const])(
  'a search ends with the largest %s',
  async ([, config]) => {
    for (const problem of [several, single]) {
      const plan = await solve(problem, { config: config as Config, iterations: 15 });
      expect(plan.status).toBe('complete');
    }
  },
);
