// The entry of a worker thread.
import { parentPort, workerData } from 'node:worker_threads';
import { Random, wireSearch } from '@polydepot/core';
import { createContext } from '@polydepot/mdvrp';
import { recipeFor } from '../config/joining.ts';
import { setUp } from '../config/setup.ts';
import { type WorkerData, failureOf, type Reply } from '../threads/messages.ts';
import { type Order, Searcher } from '../threads/searcher.ts';
import { loadPlugins } from './node-plugins.ts';

/** These tell of the run as a whole, so only the first thread has them. */
const LEADERS_EVENTS = ['best', 'progress', 'end'] as const;

function reply(message: Reply): void {
  parentPort?.postMessage(message);
}

function fail(error: unknown): void {
  reply({ kind: 'failure', failure: failureOf(error) });
}

async function serve(data: WorkerData): Promise<void> {
  const { compiled, config, pluginFiles, stream, reserve, abort } = data;
  const setup = setUp(config, await loadPlugins(pluginFiles));
  const { host, chooseRules, seed } = setup;
  const context = createContext(compiled, chooseRules, new Random(seed, stream));
  const startedAt = data.startedAt - performance.timeOrigin;
  const signal = {
    get aborted(): boolean {
      return Atomics.load(abort, 0) === 1;
    },
  };
  const search = wireSearch(context, recipeFor(context, setup), host.events, {
    startedAt,
    reserve,
    signal,
  });
  const searcher = new Searcher(context, search);
  for (const event of LEADERS_EVENTS) host.events.removeAllListeners(event);
  host.events.emit('start', context);
  parentPort?.on('message', (order: Order) => {
    searcher.follow(order).then((report) => reply({ kind: 'report', report }), fail);
  });
  reply({ kind: 'ready' });
}

serve(workerData as WorkerData).catch(fail);
