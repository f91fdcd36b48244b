import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { builtPath } from './built.ts';

export interface Running {
  readonly url: string;
  readonly child: ChildProcess;
}

/** Runs the built `polydepot serve` on a free port for as long as `work` takes. */
export async function withService<Result>(
  flags: readonly string[],
  work: (service: Running) => Promise<Result>,
): Promise<Result> {
  const args = [builtPath('cli'), 'serve', '--port', '0', '--quiet', ...flags];
  const env = { ...process.env, POLYDEPOT_TOKEN: undefined };
  const child = spawn(process.execPath, args, { env, stdio: ['ignore', 'pipe', 'inherit'] });
  try {
    const [line] = (await Promise.race([
      once(child.stdout, 'data'),
      once(child, 'exit'),
    ])) as unknown[];
    const url = /http:\S+/.exec(String(line))?.[0];
    if (!url) throw new Error('The service did not start.');
    return await work({ url, child });
  } finally {
    child.kill();
  }
}

export function post(url: string, body: string, signal?: AbortSignal): Promise<Response> {
  return fetch(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body,
    signal,
  });
}
