import { once } from 'node:events';
import { request } from 'node:http';
import type { Sandbox } from '../cli/sandbox.ts';

/** The built `polydepot serve` on a free port. Whoever starts it calls `stop`. */
export async function startServer(box: Sandbox, flags: string[], env: object = {}) {
  box.env = { ...process.env, POLYDEPOT_TOKEN: undefined, ...env };
  const { child, result } = box.start('serve', '--port', '0', '--workers', '1', ...flags);
  const failed = result.then(({ stderr }) => Promise.reject(new Error(stderr)));
  const [line] = await Promise.race([once(child.stdout, 'data'), failed]);
  const url = /http:\S+/.exec(line)![0];
  return {
    url,
    child,
    async post(path: string, body: unknown, init: RequestInit = {}) {
      const reply = await fetch(url + path, {
        method: 'POST',
        body: typeof body === 'string' ? body : JSON.stringify(body),
        ...init,
        headers: { 'content-type': 'application/json', ...init.headers },
      });
      return { status: reply.status, headers: reply.headers, body: await reply.json() };
    },
    /** A request whose body the caller writes, with headers that `fetch` would not send. */
    begin(path: string, headers: Record<string, string> = {}) {
      const upload = request(url + path, {
        method: 'POST',
        agent: false,
        headers: { 'content-type': 'application/json', ...headers },
      });
      const status = new Promise<number | undefined>((resolve) => {
        upload.on('response', (reply) => resolve(reply.resume().statusCode));
        upload.on('error', () => resolve(undefined));
      });
      return { upload, status };
    },
    stop() {
      child.kill('SIGTERM');
      return result;
    },
  };
}

export type Server = Awaited<ReturnType<typeof startServer>>;
