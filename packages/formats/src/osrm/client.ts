// eslint-disable-next-line no-restricted-imports -- only types
import type * as Http from 'node:http';
import { type InputError, inputError } from '@polydepot/core';

export interface ClientOptions {
  readonly signal?: AbortSignal;
  /** For each request. Default 15. */
  readonly timeoutSeconds?: number;
}

const PAUSES_MS = [250, 1000];
const LONGEST_WAIT_SECONDS = 60;

export function parseServerUrl(text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url && /^https?:$/.test(url.protocol)) return url;
  throw inputError('bad-url', '--osrm', 'Give a URL that starts with http:// or https://.');
}

/** `Retry-After` is a number of seconds, or a date. */
function secondsToWait(header: string = ''): number {
  const seconds = /^\d+$/.test(header) ? Number(header) : (Date.parse(header) - Date.now()) / 1000;
  return seconds > 0 ? Math.ceil(seconds) : 0;
}

function pause(milliseconds: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const end = (): void => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', end);
      resolve();
    };
    const timer = setTimeout(end, milliseconds);
    signal?.addEventListener('abort', end);
  });
}

interface Reply {
  readonly status: number;
  readonly text: string;
  readonly retryAfter?: string;
}

/**
 * Uses Node's own client, since `fetch` refuses ports such as 6000. It follows no redirect, which
 * would send the stops to a server that the user did not name. Only the command and the service
 * come here, and the modules are not imported so that the rest of this package loads in a browser.
 */
async function send(url: string, options: Http.RequestOptions): Promise<Reply> {
  /* eslint-disable no-restricted-globals -- see above */
  const { get } = process.getBuiltinModule(
    url.startsWith('https:') ? 'node:https' : 'node:http',
  ) as typeof Http;
  const { text } = process.getBuiltinModule('node:stream/consumers');
  /* eslint-enable no-restricted-globals */
  const reply = await new Promise<Http.IncomingMessage>((resolve, reject) => {
    get(url, options, resolve).on('error', reject);
  });
  const { statusCode = 0, headers } = reply;
  return { status: statusCode, text: await text(reply), retryAfter: headers['retry-after'] };
}

/** HTTP to a user's server. Messages name only its origin, since the rest may hold a secret. */
export class OsrmClient {
  readonly url: URL;

  constructor(
    url: string,
    private readonly options: ClientOptions,
  ) {
    this.url = parseServerUrl(url);
  }

  /** Tries again after a failure that may pass. */
  async get(request: string): Promise<Reply> {
    const { signal, timeoutSeconds = 15 } = this.options;
    const { username, password } = this.url;
    const login = btoa(unescape(`${username}:${password}`));
    const headers = {
      'user-agent': 'polydepot',
      ...(username && { authorization: `Basic ${login}` }),
    };
    for (let attempt = 0; ; attempt++) {
      const timeout = AbortSignal.timeout(1000 * timeoutSeconds);
      let [status, wait, failure] = [0, 0, ''];
      try {
        const either = AbortSignal.any(signal ? [signal, timeout] : [timeout]);
        const reply = await send(request, { headers, signal: either });
        status = reply.status;
        if (status < 500 && ![401, 403, 429].includes(status)) return reply;
        wait = secondsToWait(reply.retryAfter);
        failure = `status ${status}`;
      } catch (error) {
        signal?.throwIfAborted();
        const { code = 'no connection' } = error as { code?: string };
        failure = timeout.aborted ? `no answer in ${timeoutSeconds} s` : code;
      }
      if (status === 401 || status === 403)
        throw this.error(
          `refused access (${failure}). Put the right user and password in the URL, as in https://USER:PASSWORD@HOST, or its key after a "?".`,
        );
      if (attempt === PAUSES_MS.length || wait > LONGEST_WAIT_SECONDS) {
        const later = wait > 0 ? `in ${wait} s` : 'later';
        if (status === 429)
          throw this.error(`limits how often it may be asked (${failure}). Try again ${later}.`);
        if (wait > 0) throw this.error(`is not available (${failure}). Try again ${later}.`);
        throw this.error(`failed ${attempt + 1} times (${failure}). Check that it is running.`);
      }
      await pause(Math.max(PAUSES_MS[attempt], 1000 * wait), signal);
    }
  }

  error(what: string, code: string = 'osrm'): InputError {
    return inputError(code, '--osrm', `The server at ${this.url.origin} ${what}`);
  }
}
