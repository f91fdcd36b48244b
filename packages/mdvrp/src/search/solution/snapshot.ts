import type { Route, Visits } from '../routes/route.ts';
import type { Editor } from './editor.ts';
import { RouteCopy } from './route-copy.ts';

/** A solution to come back to. Keeping and restoring handle only the routes that changed between. */
export class Snapshot {
  private readonly copies: RouteCopy[] = [];
  private readonly changed: Route[] = [];
  private seen = 0;

  constructor(private readonly editor: Editor) {}

  keep(): void {
    const count = this.listChanged();
    for (let index = 0; index < count; index++) this.copies[this.changed[index].index].take();
    this.seen = this.editor.changes.clock;
  }

  /** The change is journalled like any other. */
  restore(): void {
    const count = this.listChanged();
    for (let index = 0; index < count; index++) {
      const { route, nodes, length } = this.copies[this.changed[index].index];
      this.editor.replace(route, nodes, 1, length);
    }
    this.editor.retime();
    this.seen = this.editor.changes.clock;
  }

  routes(): Visits[] {
    return this.copies.map(({ route, nodes, length }) => ({
      vehicle: route.vehicle,
      nodes,
      length,
    }));
  }

  private listChanged(): number {
    const { changes } = this.editor;
    const { routes } = this.editor.fleet;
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
