import type { Vehicle } from './vehicle.ts';

/** What must be known of a stretch of route. `start`, `stop` and `end` return a new object each time. */
export interface Summary<Stretch> {
  start(vehicle: Vehicle): Stretch;
  stop(stop: number): Stretch;
  end(vehicle: Vehicle): Stretch;
  /** Joins two stretches by the leg between two nodes. `into` may be `left`: read before writing. */
  merge(into: Stretch, left: Stretch, right: Stretch, from: number, to: number): void;
  /**
   * False if a limit rules out `left` anywhere before `right`. Optional: it lets an insertion skip
   * most of a route. It must stay false as `left` grows at its end, or `right` at its start,
   * and once it is false, `read` must accept a route's first part and never fall as that grows.
   */
  canPrecede?(left: Stretch, right: Stretch): boolean;
}
