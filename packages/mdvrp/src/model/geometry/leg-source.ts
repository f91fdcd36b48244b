/** Distance, time and passability between two nodes. */
export interface LegSource {
  /** Time for each unit of distance, unless times come from a matrix of their own. */
  readonly pace: number | undefined;
  /** Whether a detour is never shorter or quicker. Matrices and rounding both break this. */
  readonly triangular: boolean;
  readonly anyBlocked: boolean;
  distance(from: number, to: number): number;
  travelTime(from: number, to: number): number;
  drivable(from: number, to: number): boolean;
}

/** The same legs, for a vehicle that is so many times as fast. */
export class QuickenedLegs implements LegSource {
  readonly pace: number | undefined;
  readonly triangular: boolean;
  readonly anyBlocked: boolean;

  constructor(
    private readonly legs: LegSource,
    private readonly factor: number,
  ) {
    this.pace = legs.pace && legs.pace / factor;
    this.triangular = legs.triangular;
    this.anyBlocked = legs.anyBlocked;
  }

  distance(from: number, to: number): number {
    return this.legs.distance(from, to);
  }

  travelTime(from: number, to: number): number {
    return this.legs.travelTime(from, to) / this.factor;
  }

  drivable(from: number, to: number): boolean {
    return this.legs.drivable(from, to);
  }
}
