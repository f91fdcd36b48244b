import { type ProgressEvent, Random, wireSearch } from '@polydepot/core';
import {
  buildPlan,
  compileProblem,
  createContext,
  enableSelfCheck,
  type Plan,
  plainModel,
  type Problem,
} from '@polydepot/mdvrp';
import type { Setup } from '../config/setup.ts';

export interface RunOptions {
  /** When the run's clock started, on the scale of `performance.now()`. */
  readonly startedAt: number;
  readonly signal?: AbortSignal;
  readonly onProgress?: (event: ProgressEvent) => void;
  readonly threads: number;
  /** Use fewer threads if the problem is too small to gain from them. */
  readonly threadsAreCeiling?: boolean;
  /** Absolute paths of all the user's plugins, for workers to load. */
  readonly pluginFiles: readonly string[];
}

/** Seconds that checking and writing a plan take, for each stop. */
const FINISHING = 1.2e-5;

/** Searches a validated problem, and returns a plan that the checker has accepted. */
export async function runSearch(
  problem: Problem,
  setup: Setup,
  options: RunOptions,
): Promise<Plan> {
  const { startedAt, signal, onProgress } = options;
  const { host, recipe, chooseRules, seed } = setup;
  const model = plainModel(problem, chooseRules);
  const context = createContext(
    compileProblem(problem, setup.neighbours),
    chooseRules,
    new Random(seed),
  );
  if (setup.selfCheck) enableSelfCheck(context, model);
  if (onProgress) host.events.on('progress', onProgress);
  const reserve = FINISHING * problem.stops.length;
  const search = wireSearch(context, recipe, host.events, { startedAt, signal, reserve });
  const { iterations, stopped, operators } = await search.run();
  const plan = buildPlan(model, context.solution, !search.constructed);
  const seconds = Math.round(performance.now() - startedAt) / 1000;
  const rules = [...new Set(model.rules.map(({ name }) => name))];
  const { config } = setup;
  const { metric } = model;
  return {
    ...plan,
    run: { seed, threads: 1, iterations, seconds, stopped, config, metric, rules, operators },
  };
}
