import type { Summary } from '../problem/summary.ts';
import type { Vehicle } from '../problem/vehicle.ts';
import type { TimeParts } from './parts.ts';
import { type Schedule, Span } from './schedule.ts';
import type { TimedStops } from './timed-stops.ts';

function anytime(duration: number = 0): Span {
  return new Span(duration, -Infinity, Infinity);
}

/**
 * A stretch of route, cut where its last trip sets out. That trip cannot be joined to the rest
 * until it is over, since a later stop may have a later release time.
 */
export class Trips {
  /** Whether a trip starts or ends in the stretch. If not, `closed` is unused. */
  hasDepot = false;
  readonly closed = anytime();
  /** The latest release times of the stops before the first depot, and of those after the last. */
  firstRelease = -Infinity;
  lastRelease = -Infinity;

  constructor(readonly open: Span = anytime()) {}
}

/**
 * Duration segments with release times, and with work that depends on the stop before, such as a setup.
 * A stretch leaves out the window of its first stop: `merge` adds it, followed by that work.
 */
export class TripSchedule implements Summary<Trips> {
  constructor(
    private readonly stops: TimedStops,
    private readonly parts: TimeParts,
    private readonly schedule: Schedule,
  ) {}

  start(vehicle: Vehicle): Trips {
    return Object.assign(new Trips(this.schedule.start(vehicle)), { hasDepot: true });
  }

  stop(stop: number): Trips {
    const { service, releases, origin } = this.stops;
    const trips = new Trips();
    trips.hasDepot = this.stops.isReload(stop);
    (trips.hasDepot ? trips.closed : trips.open).duration = service[stop];
    if (releases) trips.firstRelease = trips.lastRelease = releases[stop] - origin;
    return trips;
  }

  end(vehicle: Vehicle): Trips {
    const trips = Object.assign(new Trips(), { hasDepot: true });
    trips.closed.assign(this.schedule.end(vehicle));
    return trips;
  }

  merge(into: Trips, left: Trips, right: Trips, from: number, to: number): void {
    const { legs, stopCount, opens, closes, origin } = this.stops;
    const { parts } = this;
    const { closed, open } = into;
    const { hasDepot, firstRelease, lastRelease } = left;
    const release = lastRelease > right.firstRelease ? lastRelease : right.firstRelease;
    open.assign(left.open);
    closed.assign(left.closed);
    open.duration += legs.travelTime(from, to);
    if (to < stopCount && !parts.continues?.(from, to)) {
      open.meet(opens[to] - origin, closes[to] - origin);
      if (parts.work) open.duration += parts.work(from, to);
    }
    into.hasDepot = hasDepot || right.hasDepot;
    into.firstRelease = hasDepot ? firstRelease : release;
    into.lastRelease = right.hasDepot ? right.lastRelease : release;
    if (!right.hasDepot) return open.append(right.open);
    if (hasDepot) closed.meet(release, Infinity);
    closed.append(open);
    closed.append(right.closed);
    open.assign(right.open);
  }
}
