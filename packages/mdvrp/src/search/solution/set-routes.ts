import type { Requests } from '../../model/instance/requests.ts';
import type { Route, Routes } from '../routes/route.ts';
import type { Editor } from './editor.ts';

function twinOf({ slots, fleet }: Editor, { vehicle, stops }: Routes[number]): Route | undefined {
  if (stops.length === 0 || slots[stops[0]] < 0) return undefined;
  const route = fleet.routes[slots[stops[0]]];
  const same = route.vehicle === vehicle && route.length === stops.length;
  return same && stops.every((stop, index) => route.nodes[index + 1] === stop) ? route : undefined;
}

/** The stops that no route has yet. A helper's copy that one has gives way to a spare. */
function untaken(
  { slots, totals }: Editor,
  requests: Requests,
  stops: readonly number[],
): number[] {
  const taken = new Set(requests.helpers.length > 0 ? stops : []);
  return stops.flatMap((stop) => {
    if (slots[stop] < 0) return stop;
    const helper = requests.helperOf(stop);
    for (let skip = 0; helper; skip++) {
      const spare = totals.requests?.spare(helper, skip) ?? -1;
      if (spare < 0) break;
      if (taken.has(spare)) continue;
      taken.add(spare);
      return spare;
    }
    return [];
  });
}

/**
 * Makes these the solution's only routes. Two threads may have served the same
 * unassigned stop; one of them keeps it.
 */
export function setRoutes(editor: Editor, requests: Requests, routes: Routes): void {
  const { fleet } = editor;
  const { most } = fleet;
  const twins = routes.map((route) => twinOf(editor, route));
  const kept = new Set(twins);
  fleet.most = Infinity;
  for (const route of fleet.routes) if (!kept.has(route)) editor.replace(route, [], 0, 0);
  for (const { vehicle, stops } of routes.filter((_, index) => !twins[index])) {
    const free = untaken(editor, requests, stops);
    const route = fleet.spare(vehicle);
    if (route !== null) editor.replace(route, free, 0, free.length);
  }
  fleet.most = most;
  editor.retime();
}
