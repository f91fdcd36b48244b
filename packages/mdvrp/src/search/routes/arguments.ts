// Checks of what strategies pass in. The engine puts the plugin's name before each message.
import type { Vehicle } from '../../model/problem/vehicle.ts';
import type { Route, Routes } from './route.ts';

interface Holder {
  readonly size: number;
  readonly slots: Int32Array;
  readonly routes: readonly Route[];
  readonly fleet: { readonly vehicles: readonly Vehicle[] };
}

export function requireStop({ size }: Pick<Holder, 'size'>, stop: number): void {
  if (stop >>> 0 !== stop || stop >= size) throw notAStop(stop, size);
}

export function requireUnassigned(solution: Holder, stop: number): void {
  requireStop(solution, stop);
  if (solution.slots[stop] !== -1) throw routedAlready(stop);
}

export function requireRoute(routes: readonly Route[], route: Route | null | undefined): void {
  if (!route || routes[route.index] !== route) throw notARoute(route);
}

export function requireGap({ routes }: Holder, route: Route, gap: number): void {
  requireRoute(routes, route);
  if (gap >>> 0 !== gap || gap > route.length) throw notAGap(gap, route);
}

/** Either may lie past the route's ends. */
export function requirePositions(first: number, last: number): void {
  if (Math.floor(first) !== first || Math.floor(last) !== last) throw notPositions(first, last);
}

/** Routes must fit the fleet, repeat no stop, and keep what is locked. */
export function requireRoutes(solution: Holder, routes: Routes): void {
  const seen = new Uint8Array(solution.size);
  const counts = new Map<Vehicle, number>();
  for (const { vehicle, stops } of routes) {
    if (solution.fleet.vehicles[vehicle?.index] !== vehicle)
      throw new Error('it loads a route whose vehicle is not one of instance.vehicles.');
    const count = (counts.get(vehicle) ?? 0) + 1;
    counts.set(vehicle, count);
    if (count > vehicle.count)
      throw new Error(
        `it loads more routes of "${vehicle.id}" than the ${vehicle.count} there are.`,
      );
    for (const stop of stops) {
      requireStop(solution, stop);
      if (seen[stop]++ > 0) throw new Error(`it loads stop ${stop} twice.`);
    }
  }
  for (const { vehicle, locked, length, nodes } of solution.routes) {
    const stops =
      locked > 0 ? (routes.find((route) => route.vehicle === vehicle)?.stops ?? []) : [];
    const fixed = nodes.subarray(1, Math.min(locked, length) + 1);
    if (fixed.some((stop, at) => stops[at] !== stop))
      throw new Error(`it loads routes that change the locked stops of "${vehicle.id}".`);
  }
}

// The messages are built apart, so that the checks stay short enough for V8 to inline.

function notAStop(stop: number, size: number): Error {
  return new Error(`it passed ${stop} as a stop, but the stops are 0 to ${size - 1}.`);
}

function routedAlready(stop: number): Error {
  return new Error(`it inserts ${stop}, which is not an unassigned stop.`);
}

function notARoute(route: Route | null | undefined): Error {
  const given = route && typeof route === 'object' ? 'an object' : String(route);
  return new Error(`it passed ${given} as a route, which is not one of solution.routes.`);
}

function notAGap(gap: number, { length }: Route): Error {
  return new Error(`it passed the gap ${gap} of a route whose gaps are 0 to ${length}.`);
}

function notPositions(first: number, last: number): Error {
  return new Error(`it passed the positions ${first} and ${last}, which must be whole numbers.`);
}
