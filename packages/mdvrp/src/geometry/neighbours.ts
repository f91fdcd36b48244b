import Flatbush from 'flatbush';
import { type Allocator, privateMemory } from './leg-data.ts';
import type { Legs } from './legs.ts';

const DEPOTS_LISTED = 8;
/** Up to this many stops, looking at all of them is quicker than a spatial index. */
const LARGEST_SCANNED = 1000;

/** Neighbour lists as plain arrays, which threads can share. */
export interface NeighbourData {
  readonly width: number;
  readonly stops: Int32Array;
  readonly depots: Int32Array;
  /** Whether a node's lists are filled yet. */
  readonly ready: Uint8Array;
}

export function emptyNeighbourData(
  stopCount: number,
  depotCount: number,
  wanted: number,
  allocate: Allocator = privateMemory,
): NeighbourData {
  const nodes = stopCount + depotCount;
  const width = Math.max(0, Math.min(wanted, stopCount - 1));
  return {
    width,
    stops: new Int32Array(allocate(4 * nodes * width)),
    depots: new Int32Array(allocate(4 * nodes * Math.min(depotCount, DEPOTS_LISTED))),
    ready: new Uint8Array(allocate(nodes)),
  };
}

/** Each node's nearest stops (its global list) and nearest depots, nearest first, filled on first use. */
export class Neighbours {
  /** Stops in each list (α). */
  readonly width: number;
  readonly stops: Int32Array;
  readonly depotWidth: number;
  readonly depots: Int32Array;
  private readonly ready: Uint8Array;
  private readonly gaps: Float64Array;
  private search: ((node: number) => number[]) | undefined = undefined;

  /** @internal */
  constructor(
    /** @internal */
    readonly data: NeighbourData,
    private readonly legs: Legs,
    private readonly stopCount: number,
  ) {
    this.width = data.width;
    this.stops = data.stops;
    this.depots = data.depots;
    this.ready = data.ready;
    this.depotWidth = data.depots.length / data.ready.length;
    this.gaps = new Float64Array(Math.max(this.width, this.depotWidth));
  }

  /** Where the node's list starts in `stops`. */
  listOf(node: number): number {
    if (this.ready[node] === 0) this.fill(node);
    return node * this.width;
  }

  /** Where the node's list starts in `depots`. */
  depotsOf(node: number): number {
    if (this.ready[node] === 0) this.fill(node);
    return node * this.depotWidth;
  }

  private fill(node: number): void {
    const { width, depotWidth, stopCount } = this;
    // Lists are built aside and copied, since another thread may be filling the same ones.
    const indexed = this.legs.geometric && stopCount > LARGEST_SCANNED;
    const stops = indexed
      ? (this.search ??= this.buildIndex())(node)
      : this.scan(node, 0, stopCount, width);
    this.stops.set(stops, node * width);
    if (node < stopCount) {
      this.depots.set(this.scan(node, stopCount, this.ready.length, depotWidth), node * depotWidth);
    }
    Atomics.store(this.ready, node, 1);
  }

  /** The `count` nodes of a range that are nearest to `node`. */
  private scan(node: number, first: number, end: number, count: number): number[] {
    const { gaps } = this;
    const found: number[] = [];
    for (let other = first; other < end && count > 0; other++) {
      if (other === node) continue;
      const gap = this.gap(node, other);
      if (found.length === count && gap >= gaps[count - 1]) continue;
      let rank = Math.min(found.length, count - 1);
      if (rank === found.length) found.push(other);
      for (; rank > 0 && gaps[rank - 1] > gap; rank--) {
        gaps[rank] = gaps[rank - 1];
        found[rank] = found[rank - 1];
      }
      gaps[rank] = gap;
      found[rank] = other;
    }
    return found;
  }

  private gap(node: number, other: number): number {
    const { legs } = this;
    return Math.min(
      legs.drivable(node, other) ? legs.distance(node, other) : Infinity,
      legs.drivable(other, node) ? legs.distance(other, node) : Infinity,
    );
  }

  private buildIndex(): (node: number) => number[] {
    const project = this.projection();
    const index = new Flatbush(this.stopCount);
    for (let stop = 0; stop < this.stopCount; stop++) index.add(...project(stop));
    index.finish();
    return (node) =>
      index.neighbors(...project(node), this.width, Infinity, (stop) => stop !== node);
  }

  /** A map of the nodes on a plane that keeps the shapes of small areas. */
  private projection(): (node: number) => [number, number] {
    const { points, radius } = this.legs.data;
    if (radius === 0) return (node) => [points[3 * node], points[3 * node + 1]];
    // Stereographic, from whichever end of an axis lies farthest from the first stop.
    const lengths = [0, 1, 2].map((axis) => Math.abs(points[axis]));
    const axis = lengths.indexOf(Math.max(...lengths));
    const side = Math.sign(points[axis]);
    return (node) => {
      const depth = Math.max(1e-9, 1 + side * points[3 * node + axis]);
      return [
        points[3 * node + ((axis + 1) % 3)] / depth,
        points[3 * node + ((axis + 2) % 3)] / depth,
      ];
    };
  }
}
