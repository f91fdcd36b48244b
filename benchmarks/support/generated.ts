import { join } from 'node:path';
import { flags, polydepot, succeed } from './command.ts';
import type { Instance } from './data.ts';

/** Clustered stops, 12 to a route, with 10 % spare capacity. Cordeau's format lets other tools read it. */
export function generated(folder: string, stops: number, depots: number): Instance {
  const name = `n${stops}-d${depots}`;
  const path = join(folder, `${name}.txt`);
  succeed(polydepot(['generate', ...flags({ stops, depots, seed: 1, out: path })]));
  return { name, path };
}
