import type { Route } from './route.ts';

/** A route's visits as they once were. */
export class RouteCopy {
  length = 0;
  nodes = new Int32Array(0);
  legs = new Float64Array(0);
  /** For the journal: the first position that has changed since; 0 while nothing has. */
  firstChanged = 0;

  constructor(readonly route: Route) {}

  take(): void {
    const { nodes, legs, length } = this.route;
    if (this.nodes.length < nodes.length) {
      this.nodes = new Int32Array(nodes.length);
      this.legs = new Float64Array(nodes.length);
    }
    const { nodes: savedNodes, legs: savedLegs } = this;
    for (let position = 0; position <= length + 1; position++) {
      savedNodes[position] = nodes[position];
      savedLegs[position] = legs[position];
    }
    this.length = length;
  }
}
