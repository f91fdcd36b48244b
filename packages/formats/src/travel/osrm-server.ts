import { type InputError, inputError, showValue } from '@polydepot/core';
import { z } from 'zod';

/** Keeps replies between runs. A key is a request's URL. */
export interface ReplyCache {
  get(key: string): string | undefined;
  set(key: string, reply: string): void;
}

export interface ServerOptions {
  /** The server, or its table service with a profile: `http://host/table/v1/bike`. */
  readonly url: string;
  readonly signal?: AbortSignal;
  readonly cache?: ReplyCache;
  /** For each request. Default 15. */
  readonly timeoutSeconds?: number;
}

const PAUSES_MS = [250, 1000];
const TOO_BIG = 'TooBig';

const cells = z.array(z.array(z.number().nullable()));
const tableSchema = z.object({
  durations: cells,
  distances: cells,
  sources: z.array(z.object({ distance: z.number().optional() }).nullable()).optional(),
});
const errorSchema = z.object({ code: z.string(), message: z.string().optional() });

/** Seconds and metres, with a row for each source. */
export type Tile = z.infer<typeof tableSchema>;

function jsonOf(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function parseUrl(text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url && /^https?:$/.test(url.protocol)) return url;
  throw inputError('bad-url', '--osrm', 'Give a URL that starts with http:// or https://.');
}

/** A user's OSRM table service. Messages name only its origin, since the rest may hold a secret. */
export class OsrmServer {
  private readonly url: URL;

  constructor(private readonly options: ServerOptions) {
    this.url = parseUrl(options.url);
  }

  /** Points are `lon,lat`. Gives `undefined` if the server wants fewer at a time. */
  async table(sources: readonly string[], targets: readonly string[]): Promise<Tile | undefined> {
    const { cache } = this.options;
    const request = this.requestFor(sources, targets);
    const parse = (text: string): Tile | undefined => {
      const tile = tableSchema.safeParse(jsonOf(text)).data;
      const fits = (rows: Tile['distances']): boolean =>
        rows.length === sources.length && rows.every(({ length }) => length === targets.length);
      return tile && fits(tile.distances) && fits(tile.durations) ? tile : undefined;
    };
    const kept = cache?.get(request) ?? '';
    if (kept === TOO_BIG) return undefined;
    const keptTile = parse(kept);
    if (keptTile) return keptTile;
    const { status, text } = await this.send(request);
    const tile = status === 200 ? parse(text) : undefined;
    if (tile) {
      cache?.set(request, text);
      return tile;
    }
    const { code, message } = errorSchema.safeParse(jsonOf(text)).data ?? {};
    const canShrink = sources.length * targets.length > 1;
    if (canShrink && (code === TOO_BIG || status === 413 || status === 414)) {
      // Kept too, so that a run whose tiles are all in the cache needs no server.
      cache?.set(request, TOO_BIG);
      return undefined;
    }
    if (code && code !== 'Ok')
      throw this.error(
        `answered ${showValue(code)}${message ? `: ${showValue(message)}` : ''}. Check the coordinates, and that its map covers them.`,
      );
    throw this.error(
      `answered with status ${status}, but not with a full table of distances and durations. Check that the URL is an OSRM server's.`,
    );
  }

  private requestFor(sources: readonly string[], targets: readonly string[]): string {
    const { origin, pathname, search } = this.url;
    const root = pathname.replace(/\/+$/, '');
    const service = /\/table\/v1\/[^/]+$/.test(root) ? root : `${root}/table/v1/driving`;
    const points = [...new Set([...sources, ...targets])];
    // OSRM refuses a request with fewer than two coordinates.
    if (points.length === 1) points.push(points[0]);
    const indices = (list: readonly string[]): string =>
      list.map((point) => points.indexOf(point)).join(';');
    const query = `annotations=duration,distance&sources=${indices(sources)}&destinations=${indices(targets)}`;
    return `${origin}${service}/${points.join(';')}${search ? `${search}&` : '?'}${query}`;
  }

  /** Tries again after a failure that may pass. */
  private async send(request: string): Promise<{ status: number; text: string }> {
    const { signal, timeoutSeconds = 15 } = this.options;
    const { username, password } = this.url;
    const login = btoa(unescape(`${username}:${password}`));
    const headers = username ? { authorization: `Basic ${login}` } : undefined;
    for (let attempt = 0; ; attempt++) {
      const timeout = AbortSignal.timeout(1000 * timeoutSeconds);
      let failure: string;
      try {
        // A redirect would send the stops to a server that the user did not name.
        const either = AbortSignal.any(signal ? [signal, timeout] : [timeout]);
        const reply = await fetch(request, { headers, redirect: 'manual', signal: either });
        const { status } = reply;
        const text = await reply.text();
        if (status < 500 && status !== 429) return { status, text };
        failure = `status ${status}`;
      } catch (error) {
        signal?.throwIfAborted();
        const { code = 'no connection' } = ((error as Error).cause ?? {}) as { code?: string };
        failure = timeout.aborted ? `no answer in ${timeoutSeconds} s` : code;
      }
      if (attempt === PAUSES_MS.length)
        throw this.error(`failed ${attempt + 1} times (${failure}). Check that it is running.`);
      await new Promise((resolve) => setTimeout(resolve, PAUSES_MS[attempt]));
    }
  }

  private error(what: string): InputError {
    return inputError('osrm', '--osrm', `The server at ${this.url.origin} ${what}`);
  }
}
