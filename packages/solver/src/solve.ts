import { inputError } from '@polydepot/core';
import { parsePlan, type Plan, type Problem, validateProblem } from '@polydepot/mdvrp';
import { warnOfUnusedPlugins } from './config/unused-plugins.ts';
import { configure } from './configure.ts';
import { parseSolveOptions, type SolveOptions } from './options.ts';
import { runSearch } from './run/run.ts';

/** Rejects with an `InputError` for bad input, and with a `PluginError` for a plugin's fault. */
export async function solve(problem: Problem, options: SolveOptions = {}): Promise<Plan> {
  const startedAt = performance.now();
  const parsed = parseSolveOptions(options);
  const { signal, onProgress, onWarning = console.warn, initial, now, lock, ...settings } = parsed;
  if (!initial && (now !== undefined || lock?.length)) {
    const message = '"now" and "lock" apply to an earlier plan. Give it as "initial".';
    throw inputError('missing', 'options.initial', message);
  }
  const replanning = initial && { initial: parsePlan(initial, 'options.initial'), now, lock };
  const { setup, plugins, pluginFiles } = await configure(settings);
  const { threads = 1 } = setup;
  const object = settings.plugins?.find((plugin) => typeof plugin !== 'string');
  if (object && threads > 1) {
    throw inputError(
      'plugin-not-a-file',
      'options.plugins',
      `The plugin "${object.name}" is an object, which cannot be sent to ${threads} threads. Give the path of its file, or use one thread.`,
    );
  }
  return runSearch(
    validateProblem(problem, setup.attributes),
    warnOfUnusedPlugins(setup, plugins, onWarning),
    { startedAt, signal, onProgress, threads, pluginFiles, replanning, onNote: onWarning },
  );
}
