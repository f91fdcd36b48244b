import { isGeographic, placesOf, type Plan, type Problem, routeLabel } from '@polydepot/mdvrp';
import { writeJson } from './json/write.ts';
import { refusal } from './refusal.ts';

/** GeoJSON has no plane: x,y would be drawn as degrees. */
export function requireDegrees(problem: Problem): void {
  if (isGeographic(problem) && placesOf(problem).every(({ lat }) => lat !== undefined)) return;
  throw refusal('', 'GeoJSON needs lat,lon for every depot and stop.');
}

/** A line for each route, and a point for each depot and stop. */
export function writeGeoJson(plan: Plan, problem: Problem): string {
  const places = new Map(placesOf(problem).map((place) => [place.id, place]));
  const at = (id: string): unknown[] => [places.get(id)?.lon, places.get(id)?.lat];
  const feature = (type: string, coordinates: unknown, properties: object): object => ({
    type: 'Feature',
    geometry: { type, coordinates },
    properties,
  });
  const point = (id: string, properties: object): object =>
    feature('Point', at(id), { id, ...properties, attributes: places.get(id)?.attributes });
  const lines = plan.routes.map(({ stops, ...route }) => {
    const ids = [
      route.depot,
      ...stops.map(({ id }) => id),
      ...(route.end === null ? [] : [route.end]),
    ];
    return feature('LineString', ids.map(at), {
      kind: 'route',
      route: routeLabel(route),
      ...route,
    });
  });
  const visits = plan.routes.flatMap((route) =>
    route.stops.map((visit, index) =>
      point(visit.id, { kind: 'stop', route: routeLabel(route), order: index + 1, ...visit }),
    ),
  );
  const features = [
    ...lines,
    ...problem.depots.map(({ id }) => point(id, { kind: 'depot' })),
    ...visits,
    ...plan.unassigned.map((stop) => point(stop.id, { kind: 'unassigned', ...stop })),
  ];
  return writeJson({ type: 'FeatureCollection', features });
}
