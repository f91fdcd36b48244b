import type { Instance } from '../../model/instance/instance.ts';
import type { Visits } from '../routes/route.ts';
import { setRoutes } from './set-routes.ts';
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

/** Makes these the solution's only routes, and commits. */
export function loadRoutes(
  { vehicles, requests }: Instance,
  solution: Solution,
  packs: readonly PackedRoutes[],
): void {
  const routes = packs.flatMap((packed) => [...eachRoute(packed)]);
  setRoutes(
    solution.editor,
    requests,
    routes.map((route) => ({ vehicle: vehicles[route[0]], stops: [...route.subarray(HEADER)] })),
  );
  solution.commit();
}
