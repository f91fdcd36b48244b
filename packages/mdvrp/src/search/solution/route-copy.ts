import type { Route } from '../routes/route.ts';

/** Up to this many stops, a loop copies them sooner than a call into the runtime. */
const LONGEST_LOOPED = 40;

/** A route's visits as they once were. */
export class RouteCopy {
  length = 0;
  nodes = new Int32Array(0);
  legs = new Float64Array(0);
  /** For the journal: the first position that has changed since; 0 while nothing has. */
  firstChanged = 0;
  /** For the journal: how many of the last stops have not changed since. */
  keptTail = 0;
  /** @internal */
  readonly amounts: Float64Array;

  /** @internal */
  constructor(readonly route: Route) {
    this.amounts = new Float64Array(route.amounts.length);
  }

  /** @internal */
  take(): void {
    const { nodes, legs, length, amounts } = this.route;
    if (this.nodes.length < nodes.length) {
      this.nodes = new Int32Array(nodes.length);
      this.legs = new Float64Array(nodes.length);
    }
    const { nodes: savedNodes, legs: savedLegs } = this;
    if (length > LONGEST_LOOPED) {
      savedNodes.set(nodes);
      savedLegs.set(legs);
    } else {
      for (let position = 0; position <= length + 1; position++) {
        savedNodes[position] = nodes[position];
        savedLegs[position] = legs[position];
      }
    }
    for (let rule = 0; rule < amounts.length; rule++) this.amounts[rule] = amounts[rule];
    this.length = length;
  }

  /** @internal Gives the route its stops and legs again, from `firstChanged` on. */
  putBack(slots: Int32Array, positions: Int32Array): void {
    const { length, firstChanged } = this;
    const { nodes, legs, index, vehicle } = this.route;
    legs[firstChanged - 1] = this.legs[firstChanged - 1];
    for (let position = firstChanged; position <= length; position++) {
      const stop = (nodes[position] = this.nodes[position]);
      legs[position] = this.legs[position];
      slots[stop] = index;
      positions[stop] = position;
    }
    nodes[length + 1] = vehicle.end;
  }
}
