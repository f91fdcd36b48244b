import { routeLabel, type StatedPlan, type StatedRoute } from '../model/instance/stated-plan.ts';
import type { Plan } from '../verify/plan/plan.ts';
import { groupBy } from '../model/problem/lists.ts';
import { listOf, type Notes } from './notes.ts';

const ROUTES_SHOWN = 10;

/** By stop id: the routes that serve it. */
function holdersIn(routes: readonly StatedRoute[]): Map<string, string> {
  const holders = new Map<string, string[]>();
  for (const route of routes)
    for (const id of route.stops) holders.set(id, [...(holders.get(id) ?? []), routeLabel(route)]);
  return new Map([...holders].map(([id, labels]) => [id, labels.sort().join(' and ')]));
}

/** Sentences on how the final plan differs from the earlier one, for the stops that both know. */
export function changesSince(
  earlier: StatedPlan,
  plan: Pick<Plan, 'routes' | 'unassigned'>,
): Notes {
  const isNumbered = earlier.routes.every(({ number }) => number !== undefined);
  const before = holdersIn(earlier.routes);
  const after = holdersIn(
    plan.routes.map((route) => ({ ...route, stops: route.stops.map(({ id }) => id) })),
  );
  const moved = [...after.keys()].filter(
    (id) => before.has(id) && before.get(id) !== after.get(id),
  );
  const moves = [...groupBy(isNumbered ? moved : [], (id) => after.get(id))];
  const note = (heading: string, ids: readonly string[]): Notes =>
    ids.length > 0 ? [`${heading}: ${listOf(ids)}.`] : [];
  const lost = plan.unassigned.map(({ id }) => id).filter((id) => before.has(id));
  const gained = (earlier.unassigned ?? earlier.unrouted ?? []).filter((id) => after.has(id));
  const more = moves.length - ROUTES_SHOWN;
  return [
    ...note('No longer served', lost),
    ...note('Now served', gained),
    ...moves.slice(0, ROUTES_SHOWN).flatMap(([label, ids]) => note(`Moved to ${label}`, ids)),
    ...(more > 0 ? [`Stops moved to ${more} more routes.`] : []),
  ];
}
