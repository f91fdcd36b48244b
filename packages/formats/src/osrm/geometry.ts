import { type Place, type Plan, type PlannedRoute, type Problem } from '@polydepot/mdvrp';
import { waypointFinder } from '../common/waypoints.ts';
import { type RoadOptions, serverFor } from './profiles.ts';
import type { OsrmServer } from './server.ts';

type Line = [number, number][];

/** By default a server takes 500 places at a time, but proxies refuse so long a URL. */
const WAYPOINTS = 100;

export async function fetchLine(server: OsrmServer, places: readonly Place[]): Promise<Line> {
  const through = places.length === 1 ? [places[0], places[0]] : places;
  const line = places.length <= WAYPOINTS ? await server.route(through) : undefined;
  if (line) return line;
  const middle = places.length >> 1;
  const first = await fetchLine(server, places.slice(0, middle + 1));
  return first.concat((await fetchLine(server, places.slice(middle))).slice(1));
}

/** The plan with the roads that it follows, on each route whose profile has a server. */
export async function withGeometry(
  plan: Plan,
  problem: Problem,
  options: RoadOptions,
): Promise<Plan> {
  const profiles = new Map(problem.vehicles.map(({ id, profile }) => [id, profile]));
  const waypointsOf = waypointFinder(problem);
  const routes: PlannedRoute[] = [];
  for (const route of plan.routes) {
    options.onProgress?.(routes.length / plan.routes.length);
    const server = serverFor(options, profiles.get(route.vehicle));
    const places = waypointsOf(route).map(({ place }) => place);
    const isMapped = server && places.every(({ lat }) => lat !== undefined);
    routes.push(isMapped ? { ...route, geometry: await fetchLine(server, places) } : route);
  }
  return { ...plan, routes };
}
