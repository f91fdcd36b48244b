/** What a re-plan knows of a vehicle that has left, besides the steps of its route that are done. */
export interface VehicleRecord {
  vehicle: string;
  number: number;
  /** What it carries at the time of the re-plan. */
  load: number[];
  /** The ids of the orders whose goods it carries and will not deliver. Cancelled ones are among them. */
  stuck: string[];
  /** All the delays that were reported of it, together. */
  delay?: number;
  /** For one that has no route any more: when it is back at its depot. */
  back?: number;
}

/** What a plan says is aboard: at the start, and after each call. */
export interface StatedLoads {
  readonly start?: readonly number[];
  /** By a stop's id. */
  readonly after: ReadonlyMap<string, readonly number[]>;
  /** In their order. */
  readonly reloads: readonly (readonly number[])[];
}
