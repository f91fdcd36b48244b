import type { LegSource } from './leg-source.ts';
import { arcOfChord } from './sphere.ts';

/** Legs as plain arrays, which threads can share. */
export interface LegData {
  /** Rows. The last is where open routes end, at no distance from anywhere. */
  readonly size: number;
  /** By node: its row. Null where each node has its own. */
  readonly sites: Int32Array | null;
  /** Three coordinates for each node: on a plane, or on the unit sphere. Empty with a given matrix. */
  readonly points: Float64Array;
  /** Length of one radian; 0 on a plane. */
  readonly radius: number;
  /** 0: none. 1: to the nearest whole number. 2: down to one decimal. */
  readonly rounding: number;
  readonly distances: Float64Array | null;
  /** Null when time is `pace` times distance. */
  readonly durations: Float64Array | null;
  readonly pace: number;
  /** Legs that cannot be driven. They have a finite stand-in length, so that sums stay numbers. */
  readonly blocked: Uint8Array | null;
  readonly symmetric: boolean;
}

/** The legs that the search uses. */
export abstract class Legs implements LegSource {
  readonly pace: number | undefined;
  readonly triangular: boolean;
  readonly anyBlocked: boolean;
  /** Whether each distance is the same both ways. */
  readonly symmetric: boolean;
  /** Whether legs come from coordinates, so that a detour is never shorter, rounding aside. */
  readonly geometric: boolean;
  protected readonly size: number;
  private readonly durations: Float64Array | null;
  private readonly timePerDistance: number;

  /** @internal */
  constructor(
    /** @internal */
    readonly data: LegData,
  ) {
    this.size = data.size;
    this.symmetric = data.symmetric;
    this.geometric = data.points.length > 0;
    this.durations = data.durations;
    this.timePerDistance = data.pace;
    this.pace = data.durations ? undefined : data.pace;
    this.triangular = this.geometric && data.rounding === 0;
    this.anyBlocked = data.blocked !== null;
  }

  abstract distance(from: number, to: number): number;

  travelTime(from: number, to: number): number {
    const { durations } = this;
    return durations !== null
      ? durations[from * this.size + to]
      : this.timePerDistance * this.distance(from, to);
  }

  drivable(from: number, to: number): boolean {
    const { blocked } = this.data;
    return blocked === null || blocked[from * this.size + to] === 0;
  }
}

/** A class of its own, so that `distance` is short enough for V8 to inline it everywhere. */
class TabulatedLegs extends Legs {
  constructor(
    data: LegData,
    private readonly cells: Float64Array,
  ) {
    super(data);
  }

  distance(from: number, to: number): number {
    return this.cells[this.size * from + to];
  }
}

/** Several nodes share a row, as the orders at one address do. */
class SharedLegs extends Legs {
  constructor(
    data: LegData,
    private readonly cells: Float64Array,
    private readonly sites: Int32Array,
  ) {
    super(data);
  }

  distance(from: number, to: number): number {
    return this.cells[this.size * this.sites[from] + this.sites[to]];
  }

  override travelTime(from: number, to: number): number {
    const { durations, pace } = this.data;
    const cell = this.size * this.sites[from] + this.sites[to];
    return durations !== null ? durations[cell] : pace * this.cells[cell];
  }

  override drivable(from: number, to: number): boolean {
    return super.drivable(this.sites[from], this.sites[to]);
  }
}

/** The open end has no coordinates, and so gives a square that is not a number. */
class PlanarLegs extends Legs {
  private readonly points = this.data.points;
  private readonly rounding = this.data.rounding;

  distance(from: number, to: number): number {
    const { points, rounding } = this;
    const east = points[3 * from] - points[3 * to];
    const north = points[3 * from + 1] - points[3 * to + 1];
    const square = east * east + north * north;
    const length = square > 0 ? Math.sqrt(square) : 0;
    return rounding === 0 ? length : round(length, rounding);
  }
}

class SphericalLegs extends Legs {
  distance(from: number, to: number): number {
    const { points, radius, rounding } = this.data;
    const x = points[3 * from] - points[3 * to];
    const y = points[3 * from + 1] - points[3 * to + 1];
    const z = points[3 * from + 2] - points[3 * to + 2];
    const square = x * x + y * y + z * z;
    const length = square > 0 ? radius * arcOfChord(Math.sqrt(square)) : 0;
    return rounding === 0 ? length : round(length, rounding);
  }
}

function round(length: number, rounding: number): number {
  return rounding === 1 ? Math.floor(length + 0.5) : Math.floor(10 * length) / 10;
}

export function legsOf(data: LegData): Legs {
  if (data.distances && data.sites) return new SharedLegs(data, data.distances, data.sites);
  if (data.distances) return new TabulatedLegs(data, data.distances);
  return data.radius === 0 ? new PlanarLegs(data) : new SphericalLegs(data);
}
