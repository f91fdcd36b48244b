import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { onTestFinished } from 'vitest';

type Point = readonly [lon: number, lat: number];

export interface Behaviour {
  /** As `--max-table-size`: its square bounds sources times destinations. */
  side?: number;
  metres?: (from: Point, to: Point) => number | null;
  snap?: (point: Point) => number;
  /** Deals with a request itself, if it returns true. */
  intercept?: (reply: ServerResponse, earlier: number) => boolean;
}

/** Differs by direction and between lon and lat, so that any mix-up shows. */
export function roadMetres([lon, lat]: Point, [toLon, toLat]: Point) {
  const north = toLat - lat;
  return Math.round(80_000 * Math.abs(toLon - lon) + (north > 0 ? 120_000 : -110_000) * north);
}

export const METRES_A_SECOND = 20;

function answer(url: URL, { side = 100, metres = roadMetres, snap = () => 3 }: Behaviour) {
  const list = /^\/table\/v1\/\w+\/([-\d.,;]+)$/.exec(url.pathname)?.[1];
  if (!list) return { code: 'InvalidUrl' };
  const points = list.split(';').map((point) => point.split(',').map(Number) as unknown as Point);
  if (points.length < 2) return { code: 'InvalidOptions' };
  const [sources, destinations] = ['sources', 'destinations'].map(
    (name) =>
      url.searchParams
        .get(name)
        ?.split(';')
        .map((at) => points[Number(at)]) ?? points,
  );
  if (sources.length * destinations.length > side * side) return { code: 'TooBig' };
  const distances = sources.map((from) => destinations.map((to) => metres(from, to)));
  const waypoint = (location: Point) => ({ location, name: '', distance: snap(location) });
  return {
    code: 'Ok',
    durations: distances.map((row) => row.map((leg) => leg && leg / METRES_A_SECOND)),
    ...(url.searchParams.get('annotations')?.includes('distance') && { distances }),
    sources: sources.map(waypoint),
    destinations: destinations.map(waypoint),
  };
}

/** OSRM's table service as its documentation describes it, on loopback until the test ends. */
export async function startOsrm(behaviour: Behaviour = {}) {
  const requests: string[] = [];
  const server = createServer(({ url = '' }, reply) => {
    const earlier = requests.push(url) - 1;
    if (behaviour.intercept?.(reply, earlier)) return;
    const body = answer(new URL(url, 'http://127.0.0.1'), behaviour);
    reply.writeHead(body.code === 'Ok' ? 200 : 400).end(JSON.stringify(body));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close().closeAllConnections();
  });
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, requests };
}
