import type { ChangeLog } from './change-log.ts';
import { RouteCopy } from './route-copy.ts';
import type { Route, Visits } from './route.ts';

interface Source {
  readonly routes: readonly Route[];
  readonly changes: ChangeLog;
  replace(route: Route, stops: ArrayLike<number>, first: number, count: number): void;
}

/** A solution to come back to. Keeping and restoring handle only the routes that changed between. */
export class Snapshot {
  private readonly copies: RouteCopy[] = [];
  private readonly changed: Route[] = [];
  private seen = 0;

  constructor(private readonly solution: Source) {}

  keep(): void {
    const count = this.listChanged();
    for (let index = 0; index < count; index++) this.copies[this.changed[index].index].take();
    this.seen = this.solution.changes.clock;
  }

  /** The change is journalled like any other. */
  restore(): void {
    const count = this.listChanged();
    for (let index = 0; index < count; index++) {
      const { route, nodes, length } = this.copies[this.changed[index].index];
      this.solution.replace(route, nodes, 1, length);
    }
    this.seen = this.solution.changes.clock;
  }

  routes(): Visits[] {
    return this.copies.map(({ route, nodes, length }) => ({
      vehicle: route.vehicle,
      nodes,
      length,
    }));
  }

  private listChanged(): number {
    const { routes, changes } = this.solution;
    const { copies } = this;
    while (copies.length < routes.length) copies.push(new RouteCopy(routes[copies.length]));
    let count = 0;
    for (
      let route = changes.newest;
      route !== null && route.version > this.seen;
      route = route.older
    ) {
      this.changed[count++] = route;
    }
    return count;
  }
}
