import { waypointFinder } from '@polydepot/formats';
import type { Place, Plan, PlannedRoute, Problem } from '@polydepot/mdvrp';
import { travellerOf } from './legs.ts';
import type { Line, Router } from './router.ts';
import { type RoadOptions, routerFor } from './routers.ts';

export function fetchLine(router: Router, places: readonly Place[]): Promise<Line> {
  return router.line(places.length === 1 ? [places[0], places[0]] : places);
}

/** The plan with the roads that it follows, on each route whose profile has a router. */
export async function withLines(plan: Plan, problem: Problem, options: RoadOptions): Promise<Plan> {
  const travellers = new Map(problem.vehicles.map((type) => [type.id, travellerOf(type)]));
  const waypointsOf = waypointFinder(problem);
  const routes: PlannedRoute[] = [];
  for (const route of plan.routes) {
    options.onProgress?.(routes.length / plan.routes.length);
    const router = routerFor(options, travellers.get(route.vehicle) ?? {});
    const places = waypointsOf(route).map(({ place }) => place);
    const isMapped = router && places.every(({ lat }) => lat !== undefined);
    routes.push(isMapped ? { ...route, geometry: await fetchLine(router, places) } : route);
  }
  return { ...plan, routes };
}
