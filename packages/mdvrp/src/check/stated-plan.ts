import type { Metric } from '../problem/problem.ts';

/** What a plan file states, in any format. The checker recomputes the rest. */
export interface StatedPlan {
  routes: StatedRoute[];
  /** Ids. Absent in formats that cannot list them. */
  unassigned?: string[];
  /** Ids that a sheet lists outside any route. Planners delete such rows, so no check rests on it. */
  unrouted?: string[];
  cost?: number;
  /** How far the format's rounding may put `cost` from the true one. */
  costTolerance?: number;
  status?: 'complete' | 'partial';
  metric?: Metric;
  rules?: string[];
  now?: number;
}

export interface StatedRoute {
  /** A `vehicles[].id`. */
  vehicle: string;
  number?: number;
  depot?: string;
  /** Ids, in order. */
  stops: string[];
  times?: RouteTimes;
}

export interface RouteTimes {
  departure: number;
  /** The start of service, by stop id. */
  starts: ReadonlyMap<string, number>;
  /** How far the format's rounding may have moved them. */
  tolerance?: number;
}

type VehicleName = Pick<StatedRoute, 'vehicle' | 'number'>;

/** How people name a route: `van #2`. */
export function routeLabel({ vehicle, number }: VehicleName): string {
  return number === undefined ? vehicle : `${vehicle} #${number}`;
}

/** Undoes `routeLabel`. The ids are needed because one of them may itself end in `#2`. */
export function parseRouteLabel(label: string, ids: readonly string[]): VehicleName {
  const match = ids.includes(label) ? null : /#\s*(\d+)$/.exec(label);
  if (!match) return { vehicle: label };
  return { vehicle: label.slice(0, match.index).trimEnd(), number: Number(match[1]) };
}
