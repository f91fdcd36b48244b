import type { LegSource } from '../geometry/leg-source.ts';
import type { Interval } from '../problem/problem.ts';
import type { Vehicle } from '../problem/vehicle.ts';
import type { Link } from './link.ts';

/** What the arithmetic of time needs of an instance. */
export interface TimedStops {
  readonly legs: LegSource;
  readonly stopCount: number;
  readonly vehicles: readonly Vehicle[];
  readonly service: Float64Array;
  readonly opens: Float64Array;
  readonly closes: Float64Array;
  readonly dueBy: Float64Array;
  readonly lateCosts: Float64Array | null;
  readonly requests: { readonly links: readonly Link[]; linksOf(stop: number): readonly Link[] };
  readonly schedule: { readonly unit: number };
  readonly releases: Float64Array | null;
  readonly severalWindows: boolean;
  readonly origin: number;
  windowsOf(stop: number): readonly Interval[];
  isReload(node: number): boolean;
}
