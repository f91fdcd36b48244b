import type { Instance } from '../problem/instance.ts';
import type { Route, Visits } from './route.ts';
import type { Solution } from './solution.ts';

/** Routes as threads send them: for each, its vehicle type, its length and its stops. */
export type PackedRoutes = Int32Array;

const HEADER = 2;

export function packRoutes(routes: readonly Visits[]): PackedRoutes {
  const used = routes.filter(({ length }) => length > 0);
  const packed = new Int32Array(used.reduce((cells, { length }) => cells + HEADER + length, 0));
  let cell = 0;
  for (const { vehicle, length, nodes } of used) {
    packed[cell++] = vehicle.index;
    packed[cell++] = length;
    for (let position = 1; position <= length; position++) packed[cell++] = nodes[position];
  }
  return packed;
}

/** Each route of a pack, as a pack of its own. */
export function* eachRoute(packed: PackedRoutes): Generator<PackedRoutes> {
  for (let cell = 0; cell < packed.length; cell += HEADER + packed[cell + 1]) {
    yield packed.subarray(cell, cell + HEADER + packed[cell + 1]);
  }
}

function twinOf(solution: Solution, type: number, stops: Int32Array): Route | undefined {
  if (!solution.isRouted(stops[0])) return undefined;
  const route = solution.routeOf(stops[0]);
  const same = route.vehicle.index === type && route.length === stops.length;
  return same && stops.every((stop, index) => route.nodes[index + 1] === stop) ? route : undefined;
}

/**
 * Makes these the solution's only routes, and commits. Two threads may have served the same
 * unassigned stop; one of them keeps it.
 */
export function loadRoutes(
  { vehicles }: Instance,
  solution: Solution,
  packs: readonly PackedRoutes[],
): void {
  const kept = new Set<Route | undefined>();
  const fresh: [type: number, stops: Int32Array][] = [];
  for (const route of packs.flatMap((packed) => [...eachRoute(packed)])) {
    const stops = route.subarray(HEADER);
    const twin = twinOf(solution, route[0], stops);
    if (twin) kept.add(twin);
    else fresh.push([route[0], stops]);
  }
  for (const route of solution.routes) if (!kept.has(route)) solution.replace(route, [], 0, 0);
  for (const [type, stops] of fresh) {
    const free = stops.filter((stop) => !solution.isRouted(stop));
    const route = solution.fleet.spare(vehicles[type]);
    if (route !== null) solution.replace(route, free, 0, free.length);
  }
  solution.commit();
}
