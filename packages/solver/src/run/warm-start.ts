import { loadRoutes, type Resumption, type RoutingContext } from '@polydepot/mdvrp';
import type { Setup } from '../config/setup.ts';

/** Other constructions may take it that the solution is empty. */
const COMPLETION = 'cheapest-insertion';

/** Loads the earlier routes, and gives the recipe that goes on from them. */
export function warmStart(
  { instance, solution }: RoutingContext,
  { host, recipe }: Setup,
  { tours }: Resumption,
): Setup['recipe'] {
  const packs = tours.map(({ vehicle, stops }) =>
    Int32Array.from([vehicle.index, stops.length, ...stops]),
  );
  loadRoutes(instance, solution, packs);
  const [completion] = host
    .registered('construction')
    .filter(({ definition }) => definition.name === COMPLETION);
  return { ...recipe, construction: { ...completion, options: {} } };
}
