import type { LegSource } from '../geometry/leg-source.ts';
import type { Vehicle } from '../problem/vehicle.ts';

/** What the arithmetic of time needs of an instance. */
export interface TimedStops {
  readonly legs: LegSource;
  readonly stopCount: number;
  readonly vehicles: readonly Vehicle[];
  readonly service: Float64Array;
  readonly opens: Float64Array;
  readonly closes: Float64Array;
  readonly origin: number;
}
