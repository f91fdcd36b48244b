import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { onTestFinished } from 'vitest';

type Point = readonly [lon: number, lat: number];

export interface Behaviour {
  /** As `--max-table-size`: its square bounds sources times destinations. */
  side?: number;
  metres?: (from: Point, to: Point) => number | null;
  /** `among` is how many points were sent. `Infinity` is a point with no road near it. */
  snap?: (point: Point, among: number) => number;
  /** Whether `NoSegment` leaves out which point it means. */
  vague?: boolean;
  /** Deals with a request itself, if it returns true. */
  intercept?: (reply: ServerResponse, earlier: number) => boolean;
}

/** Differs by direction and between lon and lat, so that any mix-up shows. */
export function roadMetres([lon, lat]: Point, [toLon, toLat]: Point) {
  const north = toLat - lat;
  return Math.round(80_000 * Math.abs(toLon - lon) + (north > 0 ? 120_000 : -110_000) * north);
}

export const METRES_A_SECOND = 20;

/** Each leg goes east or west first, and then north or south. */
export function roadThrough(points: readonly Point[]) {
  return points.flatMap((to, at) => (at === 0 ? [to] : [[to[0], points[at - 1][1]], to]));
}

function answer(url: URL, { side = 100, metres = roadMetres, snap = () => 3, vague }: Behaviour) {
  const [, service, list] = /^\/(table|route)\/v1\/\w+\/([-\d.,;]+)$/.exec(url.pathname) ?? [];
  if (!list) return { code: 'InvalidUrl' };
  const points = list.split(';').map((point) => point.split(',').map(Number) as unknown as Point);
  if (points.length < 2) return { code: 'InvalidOptions' };
  const lost = points.findIndex((point) => snap(point, points.length) === Infinity);
  const message = `Could not find a matching segment for ${vague ? 'any coordinate' : `coordinate ${lost}`}`;
  if (lost >= 0) return { code: 'NoSegment', message };
  if (service === 'route') {
    if (points.length > side) return { code: 'TooBig' };
    const geometry = { type: 'LineString', coordinates: roadThrough(points) };
    const isFull = /overview=full&geometries=geojson/.test(url.search);
    return { code: 'Ok', routes: [{ geometry: isFull ? geometry : '' }] };
  }
  const [sources, destinations] = ['sources', 'destinations'].map(
    (name) =>
      url.searchParams
        .get(name)
        ?.split(';')
        .map((at) => points[Number(at)]) ?? points,
  );
  if (sources.length * destinations.length > side * side) return { code: 'TooBig' };
  const distances = sources.map((from) => destinations.map((to) => metres(from, to)));
  const waypoint = (location: Point) => ({ location, distance: snap(location, points.length) });
  return {
    code: 'Ok',
    durations: distances.map((row) => row.map((leg) => leg && leg / METRES_A_SECOND)),
    ...(url.searchParams.get('annotations')?.includes('distance') && { distances }),
    sources: sources.map(waypoint),
    destinations: destinations.map(waypoint),
  };
}

/** OSRM's table and route services as its documentation describes them, on loopback until the test ends. */
export async function startOsrm(behaviour: Behaviour = {}, port = 0) {
  const requests: string[] = [];
  const server = createServer(({ url = '' }, reply) => {
    const earlier = requests.push(url) - 1;
    if (behaviour.intercept?.(reply, earlier)) return;
    const body = answer(new URL(url, 'http://127.0.0.1'), behaviour);
    reply.writeHead(body.code === 'Ok' ? 200 : 400).end(JSON.stringify(body));
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close().closeAllConnections();
  });
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, requests };
}
