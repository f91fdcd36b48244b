import { corePlugin, PluginHost } from '@polydepot/core';
import {
  type Plugin,
  ROUTING_KINDS,
  type RoutingContext,
  type RoutingKinds,
  rulesPlugin,
} from '@polydepot/mdvrp';
import { operatorsPlugin } from '@polydepot/operators';
import type { KindName } from './config.ts';

export type RoutingHost = PluginHost<RoutingKinds, RoutingContext>;

export const KINDS: readonly KindName[] = ROUTING_KINDS;

/** The built-in plugins come first, so a user's plugin takes the blame for a repeated name. */
export function createHost(plugins: readonly Plugin[]): RoutingHost {
  return new PluginHost<RoutingKinds, RoutingContext>(KINDS, [
    corePlugin,
    rulesPlugin,
    operatorsPlugin,
    ...plugins,
  ]);
}
