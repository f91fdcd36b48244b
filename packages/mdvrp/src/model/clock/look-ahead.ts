import type { Vehicle } from '../problem/vehicle.ts';
import type { TimeParts } from './parts.ts';
import type { TimedStops } from './timed-stops.ts';

/** What happens early on a route because of its later stops. */
export class LookAhead {
  readonly isNeeded: boolean;
  /** For the route last surveyed, by stop: further work. By position: the release time of the trip that follows. */
  readonly extraWork: number[] = [];
  readonly releases: number[] = [];

  constructor(
    private readonly stops: TimedStops,
    private readonly parts: TimeParts,
  ) {
    this.isNeeded = stops.releases !== null || parts.workAlong !== undefined;
  }

  survey(route: readonly number[], vehicle: Vehicle): void {
    const { extraWork, releases, stops } = this;
    for (let at = 0; at <= route.length + 1; at++) {
      extraWork[at] = 0;
      releases[at] = -Infinity;
    }
    this.parts.workAlong?.(route, vehicle, extraWork);
    for (let at = 0, trip = 0; stops.releases !== null && at < route.length; at++) {
      if (stops.isReload(route[at])) trip = at + 1;
      else releases[trip] = Math.max(releases[trip], stops.releases[route[at]] - stops.origin);
    }
  }
}
