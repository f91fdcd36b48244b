// A problem with no routes in it: order jobs on one machine for the least weighted tardiness.
import {
  corePlugin,
  type Plugin,
  PluginHost,
  Progress,
  Random,
  SEARCH_KINDS,
  type SearchContext,
  type SearchKinds,
  type SearchState,
  type Timing,
  VariableNeighbourhoodDescent,
  wireSearch,
} from 'polydepot/core';

interface Job {
  length: number;
  due: number;
  weight: number;
}

export interface Context extends SearchContext {
  state: Sequence;
}

export type Kinds = SearchKinds<Context>;
export type SequencePlugin = Plugin<Kinds, Context>;

export function makeJobs(count: number, seed: number): Job[] {
  const random = new Random(seed);
  return Array.from({ length: count }, () => ({
    length: random.between(1, 20),
    due: random.between(1, 7 * count),
    weight: random.between(1, 9),
  }));
}

export function tardiness(order: Job[]) {
  let time = 0;
  return order.reduce(
    (sum, job) => sum + job.weight * Math.max(0, (time += job.length) - job.due),
    0,
  );
}

export function optimum(rest: Job[], head: Job[] = []): number {
  if (rest.length === 0) return tardiness(head);
  return Math.min(...rest.map((job, at) => optimum(rest.toSpliced(at, 1), [...head, job])));
}

/** Orders are replaced and never changed, so keeping one is keeping a reference. */
class Sequence implements SearchState {
  order: Job[] = [];
  readonly scale = 1;
  readonly feasible = true;
  private committed = this.order;
  private best = this.order;

  constructor(readonly jobs: Job[]) {}

  get size() {
    return this.jobs.length;
  }
  get missing() {
    return this.size - this.order.length;
  }
  get cost() {
    return tardiness(this.order);
  }
  get score() {
    return this.cost;
  }
  commit() {
    this.committed = this.order;
  }
  rollback() {
    this.order = this.committed;
  }
  keepBest() {
    this.best = this.order;
  }
  restoreBest() {
    this.order = this.committed = this.best;
  }
  swapped(one: number, other: number) {
    return this.order.with(one, this.order[other]).with(other, this.order[one]);
  }
}

const sequencing: SequencePlugin = {
  name: 'sequencing',
  setup(hooks) {
    hooks.on('register', (registry) => {
      registry.add('construction', {
        name: 'as-given',
        create: ({ state }) => ({ construct: () => void (state.order = state.jobs) }),
      });
      registry.add('neighbourhood', {
        name: 'adjacent-swap',
        create: ({ state }) => ({
          improve() {
            const orders = state.order.slice(1).map((_, at) => state.swapped(at, at + 1));
            const better = orders.find((order) => tardiness(order) < state.cost);
            state.order = better ?? state.order;
            return better !== undefined;
          },
        }),
      });
      registry.add('descent', {
        name: 'vnd',
        create: ({ neighbourhoods }) =>
          new VariableNeighbourhoodDescent(
            neighbourhoods,
            neighbourhoods.map(({ strategy }) => strategy),
          ),
      });
      registry.add('perturbation', {
        name: 'random-swap',
        create: ({ state, random }) => ({
          perturb() {
            state.order = state.swapped(random.below(state.size), random.below(state.size));
          },
        }),
      });
    });
  },
};

interface Arrangement extends Partial<Timing> {
  seed?: number;
  plugins?: SequencePlugin[];
  descent?: string;
  perturbations?: Record<string, number>;
  acceptance?: [name: string, options: Record<string, number>];
  stop?: [name: string, options: Record<string, number>];
}

export function arrange(jobs: Job[], arrangement: Arrangement = {}) {
  const {
    seed = 1,
    plugins = [],
    descent = 'vnd',
    perturbations = { 'random-swap': 1 },
    acceptance = ['walk', { patience: 2 }],
    stop = ['budget', { iterations: 50 }],
    ...timing
  } = arrangement;
  const host = new PluginHost<Kinds, Context>(SEARCH_KINDS, [corePlugin, sequencing, ...plugins]);
  const choose = <Name extends keyof Kinds>(kind: Name, name: string, options = {}) => ({
    ...host.registered(kind).find(({ definition }) => definition.name === name)!,
    options,
  });
  const context = { state: new Sequence(jobs), random: new Random(seed), progress: new Progress() };
  const recipe = {
    construction: choose('construction', 'as-given'),
    neighbourhoods: [choose('neighbourhood', 'adjacent-swap')],
    descent: choose('descent', descent),
    perturbations: Object.entries(perturbations).map(([name, weight]) => ({
      ...choose('perturbation', name),
      weight,
    })),
    selection: choose('selection', 'weighted'),
    acceptance: choose('acceptance', ...acceptance),
    stop: choose('stop', ...stop),
    controls: host.registered('control').map((control) => ({ ...control, options: {} })),
  };
  const search = wireSearch(context, recipe, host.events, {
    startedAt: performance.now(),
    ...timing,
  });
  return { search, state: context.state };
}
