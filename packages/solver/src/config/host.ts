import { corePlugin, PluginHost, SEARCH_KINDS } from '@polydepot/core';
import { type Plugin, type RoutingContext, type RoutingKinds, rulesPlugin } from '@polydepot/mdvrp';
import { operatorsPlugin } from '@polydepot/operators';
import type { KindName } from './config.ts';

export type RoutingHost = PluginHost<RoutingKinds, RoutingContext>;

export const KINDS: readonly KindName[] = [...SEARCH_KINDS, 'rule'];

/** The built-in plugins come first, so a user's plugin takes the blame for a repeated name. */
export function createHost(plugins: readonly Plugin[]): RoutingHost {
  return new PluginHost<RoutingKinds, RoutingContext>(KINDS, [
    corePlugin,
    rulesPlugin,
    operatorsPlugin,
    ...plugins,
  ]);
}
