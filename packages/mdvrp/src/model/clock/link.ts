/** Relates two visits: a shipment's longest ride, a precedence, a meeting, or a shared vehicle. */
export interface Link {
  readonly first: number;
  readonly second: number;
  /** Bounds on the start of `second` less the start of `first`. Either may be infinite. */
  readonly least: number;
  readonly most: number;
  readonly vehicles: 'same' | 'different' | undefined;
  /** For a ride, the time counts from the end of the work at `first`. */
  readonly isRide: boolean;
}

export function otherEnd({ first, second }: Link, visit: number): number {
  return first + second - visit;
}

/** Whether the link forbids its visits to share a route, or to be on two. */
export function forbids({ vehicles }: Link, isOneRoute: boolean): boolean {
  return vehicles === (isOneRoute ? 'different' : 'same');
}
