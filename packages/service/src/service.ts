import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { inputError } from '@polydepot/core';
import { createApp } from './app.ts';
import { Pool } from './pool.ts';
import type { ServiceOptions } from './settings.ts';

/** After this, a client that is still sending or reading is cut off. */
const CLOSING_MS = 8000;
const SWEEP_MS = 50;
/** Longer than load balancers keep a connection, so that they never use one that is being closed. */
const KEEP_ALIVE_MS = 65_000;

export interface Service {
  readonly url: string;
  /** Whether only this machine can reach it. */
  readonly isLocal: boolean;
  /** Answers the running requests with their best plans first. */
  close(): Promise<void>;
}

export async function startService(options: ServiceOptions): Promise<Service> {
  const { host, port, token } = options;
  if (token === '')
    throw inputError(
      'bad-token',
      'POLYDEPOT_TOKEN',
      'It is set, but empty. Give a token, or unset it to serve without one.',
    );
  // RFC 6750 allows no others, so no client could send such a token.
  if (token !== undefined && !/^[\w.~+/-]+=*$/.test(token))
    throw inputError('bad-token', 'POLYDEPOT_TOKEN', 'Use only letters, digits and - . _ ~ + /.');
  const pool = new Pool(options);
  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS });
  await pool.warm();
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    await pool.close();
    const { code } = error as NodeJS.ErrnoException;
    const cause = code === 'EADDRINUSE' ? 'it is in use' : code;
    const message = `Cannot listen on port ${port} of ${host}: ${cause}. Give another --port or --host.`;
    throw inputError('cannot-listen', '', message);
  }
  const { address, family, port: bound } = server.address() as AddressInfo;
  const isLocal = /^((::ffff:)?127\.|::1$)/.test(address);
  const listener = getRequestListener(createApp(pool, options, isLocal).fetch);
  server.on('request', (request, response) => void listener(request, response));
  return {
    url: `http://${family === 'IPv6' ? `[${address}]` : address}:${bound}`,
    isLocal,
    async close(): Promise<void> {
      pool.drain();
      const sweep = setInterval(() => server.closeIdleConnections(), SWEEP_MS);
      const cutOff = setTimeout(() => server.closeAllConnections(), CLOSING_MS);
      await once(server.close(), 'close');
      clearInterval(sweep);
      clearTimeout(cutOff);
      await pool.close();
    },
  };
}
