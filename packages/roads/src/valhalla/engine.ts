import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { dirname, join } from 'node:path';
import { inputError } from '@polydepot/core';
import { configFor } from './config.ts';

const PACKAGE = '@valhallajs/valhallajs';
const PLATFORMS = ['linux/x64', 'linux/arm64', 'darwin/arm64'];

/** What is used of Valhalla's actor. Each call runs on a thread of Node's pool. */
export interface Actor {
  locate(query: object): Promise<unknown>;
  matrix(query: object): Promise<unknown>;
  route(query: object): Promise<unknown>;
  tile(query: object): Promise<Uint8Array>;
}

interface Valhalla {
  readonly Actor: new (config: object) => Actor;
  readonly VALHALLA_VERSION: string;
  /** The program that builds tiles. */
  readonly builder: string;
}

/** Valhalla is an optional dependency, so it is loaded only for a map. */
export function loadValhalla(): Valhalla {
  const platform = `${process.platform}/${process.arch}`;
  const instead = 'Or take the roads from an OSRM server, with --osrm.';
  if (!PLATFORMS.includes(platform))
    throw inputError(
      'no-engine',
      '',
      `A map needs Valhalla, which has no build for ${platform}. Use Linux, as in WSL or a container, or a Mac with an Arm processor. ${instead}`,
    );
  try {
    const require = createRequire(import.meta.url);
    const builder = join(dirname(require.resolve(PACKAGE)), platform, 'valhalla_build_tiles');
    return { ...(require(PACKAGE) as Valhalla), builder };
  } catch (error) {
    const [cause] = (error as Error).message.split('\n');
    throw inputError(
      'no-engine',
      '',
      `A map needs Valhalla, which did not load (${cause}). Install it beside polydepot: npm install ${PACKAGE}. ${instead}`,
    );
  }
}

/** By a map's folder: an actor for each core, made when first needed. */
const actors = new Map<string, Actor[]>();

export function actorFor(folder: string, core: number = 0): Actor {
  const own = actors.get(folder) ?? [];
  actors.set(folder, own);
  return (own[core] ??= new (loadValhalla().Actor)(configFor(folder)));
}

/** Does the jobs on all cores, each with an actor of its own. */
export async function onAllCores<Job>(
  folder: string,
  jobs: readonly Job[],
  work: (job: Job, actor: Actor) => Promise<void>,
  signal?: AbortSignal,
): Promise<void> {
  const waiting = jobs.values();
  const cores = Array.from(
    { length: Math.min(jobs.length, availableParallelism()) },
    async (_, core) => {
      for (const job of waiting) {
        signal?.throwIfAborted();
        await work(job, actorFor(folder, core));
      }
    },
  );
  await Promise.all(cores);
}
