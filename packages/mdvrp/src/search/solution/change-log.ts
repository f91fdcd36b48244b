import type { Route } from '../routes/route.ts';

/**
 * Routes in the order of their last change, so that any number of readers can each find what is
 * new to them: walk `older` from `newest` while `version` is above the `clock` last seen.
 */
export class ChangeLog {
  clock = 0;
  /** The clock when the solution last went back to an earlier state, which descents have seen. */
  returnedAt = -1;
  newest: Route | null = null;

  /** Also for marking a route as worth another look. */
  note(route: Route): void {
    route.version = ++this.clock;
    const { newest } = this;
    if (newest === route) return;
    const { older, newer } = route;
    if (older !== null) older.newer = newer;
    if (newer !== null) newer.older = older;
    if (newest !== null) newest.newer = route;
    route.older = newest;
    route.newer = null;
    this.newest = route;
  }
}
