import { eachRoute, type PackedRoutes } from '@polydepot/mdvrp';

function byContent(packed: PackedRoutes): Map<string, PackedRoutes> {
  return new Map(Array.from(eachRoute(packed), (route) => [route.join(), route]));
}

/** Makes in `stock` the change from `base` to `changed`, unless it has changed the same routes. */
export function graft(
  base: PackedRoutes,
  changed: PackedRoutes,
  stock: PackedRoutes,
): PackedRoutes[] | undefined {
  const [before, after, result] = [base, changed, stock].map(byContent);
  for (const key of before.keys()) if (!after.has(key) && !result.delete(key)) return undefined;
  for (const [key, route] of after) if (!before.has(key)) result.set(key, route);
  return [...result.values()];
}
