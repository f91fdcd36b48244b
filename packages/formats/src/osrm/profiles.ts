import { inputError, showValue } from '@polydepot/core';
import { OsrmServer, type ServerOptions } from './server.ts';
import type { TableOptions } from './table.ts';

const DEFAULT_PROFILE = 'car';

/** A server has one profile, which is chosen when its map is built. */
export interface Servers extends Pick<TableOptions, 'maxSnapKm'> {
  /** For vehicles with no profile, or `car`. */
  readonly url?: string;
  readonly profiles?: Readonly<Record<string, string>>;
}

export type RoadOptions = Servers & ServerOptions & TableOptions;

export function serverFor(options: RoadOptions, profile?: string): OsrmServer | undefined {
  const named = new Map(Object.entries(options.profiles ?? {}));
  const url =
    profile === undefined
      ? (options.url ?? named.get(DEFAULT_PROFILE))
      : (named.get(profile) ?? (profile === DEFAULT_PROFILE ? options.url : undefined));
  return url === undefined ? undefined : new OsrmServer(url, options);
}

/** `need` says what it is for. */
export function requireServer(options: RoadOptions, profile: string, need: string): OsrmServer {
  const server = serverFor(options, profile);
  if (server) return server;
  const message = `There is no routing server for the profile ${showValue(profile)}, which ${need}. Name one with --osrm ${profile}=URL.`;
  throw inputError('no-server', '', message);
}
