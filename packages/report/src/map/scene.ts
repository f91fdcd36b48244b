import L from 'leaflet';
import type { Site, Terrain } from './terrain.ts';

/** A route, as far as a map cares. */
export interface Tour {
  readonly label: string;
  readonly depot: string;
  readonly end: string | null;
  readonly stops: readonly string[];
}

export interface Line {
  readonly label: string;
  /** Its depot's place in the problem. */
  readonly depot: number;
  readonly stops: readonly Site[];
  /** The stops, and the depots at its ends. */
  readonly path: readonly Site[];
}

/** What is to be drawn. */
export interface Scene {
  readonly terrain: Terrain;
  readonly lines: readonly Line[];
  /** Stops that are on no line. */
  readonly loose: Terrain['stops'];
  /** Without a plan, loose stops are not unassigned but only waiting. */
  readonly planned: boolean;
}

/** What lies under the pointer. */
export interface Hit {
  readonly text: string;
  readonly line?: number;
}

export function sceneOf(terrain: Terrain, tours?: readonly Tour[]): Scene {
  const depots = new Map(terrain.depots.map(({ id }, index) => [id, index]));
  const siteOf = (id: string): Site => terrain.sites.get(id)!;
  const lines = (tours ?? []).map(({ label, depot, end, stops: ids }) => {
    const stops = ids.map(siteOf);
    const path = [siteOf(depot), ...stops, ...(end === null ? [] : [siteOf(end)])];
    return { label, depot: depots.get(depot)!, stops, path };
  });
  const served = new Set(lines.flatMap(({ stops }) => stops));
  const loose = terrain.stops.filter((stop) => !served.has(stop));
  return { terrain, lines, loose, planned: tours !== undefined };
}

/** The nearest place within `reach`, or else the nearest route. */
export function hitAt(scene: Scene, at: L.Point, reach: number): Hit | undefined {
  let hit: Hit | undefined;
  const offer = (distance: number, text: () => string, line?: number): void => {
    if (distance >= reach) return;
    reach = distance;
    hit = { text: text(), line };
  };
  const away = ({ x, y }: Site): number => Math.hypot(x - at.x, y - at.y);
  for (const depot of scene.terrain.depots) offer(away(depot), () => `${depot.id}: depot`);
  for (const stop of scene.loose)
    offer(away(stop), () => (scene.planned ? `${stop.id}: unassigned` : stop.id));
  scene.lines.forEach(({ label, stops }, line) =>
    stops.forEach((stop, index) =>
      offer(away(stop), () => `${stop.id}: stop ${index + 1} of ${label}`, line),
    ),
  );
  if (hit) return hit;
  scene.lines.forEach(({ label, path }, line) => {
    const points = path.map(({ x, y }) => L.point(x, y));
    for (let leg = 1; leg < points.length; leg++)
      offer(L.LineUtil.pointToSegmentDistance(at, points[leg - 1], points[leg]), () => label, line);
  });
  return hit;
}
