import { willVary } from '@polydepot/core';
import type { Vehicle } from '../../model/problem/vehicle.ts';
import type { Route } from '../routes/route.ts';

/** Tracks the vehicles in use. Routes are made on demand, since a fleet may be all but unlimited. */
export class Fleet {
  /** @internal */
  readonly routes: Route[] = [];
  /** @internal By vehicle type: how many may be in use. Threads lower it to share a fleet. */
  readonly quota: Float64Array;
  /** @internal */
  readonly used: Int32Array;
  /** @internal By vehicle type: its routes. */
  readonly ofType: Route[][];
  inUse = 0;
  /** No further vehicle is to be had while this many are in use. A control may lower it. */
  most = Infinity;
  private readonly empty: Route[][];
  private readonly emptyCount: Int32Array;

  /** @internal */
  constructor(
    /** @internal */
    readonly vehicles: readonly Vehicle[],
    private readonly create: (index: number, vehicle: Vehicle) => Route,
  ) {
    willVary(this, { most: 0 });
    this.quota = Float64Array.from(vehicles, ({ count }) => count);
    this.used = new Int32Array(vehicles.length);
    this.ofType = vehicles.map(() => []);
    this.empty = vehicles.map(() => []);
    this.emptyCount = new Int32Array(vehicles.length);
  }

  /** An empty route of this type, or null when all are in use. */
  spare(vehicle: Vehicle): Route | null {
    const type = vehicle.index;
    if (this.freeCount(vehicle) <= 0) return null;
    if (this.emptyCount[type] === 0) {
      const route = this.create(this.routes.length, vehicle);
      this.routes.push(route);
      this.ofType[type].push(route);
      this.empty[type][this.emptyCount[type]++] = route;
    }
    return this.empty[type][this.emptyCount[type] - 1];
  }

  freeCount({ index }: Vehicle): number {
    return this.inUse >= this.most ? 0 : this.quota[index] - this.used[index];
  }

  /** @internal */
  occupy(route: Route): void {
    const type = route.vehicle.index;
    const empty = this.empty[type];
    const last = --this.emptyCount[type];
    empty[empty.lastIndexOf(route, last)] = empty[last];
    this.used[type]++;
    this.inUse++;
  }

  /** @internal */
  release(route: Route): void {
    const type = route.vehicle.index;
    this.used[type]--;
    this.inUse--;
    this.empty[type][this.emptyCount[type]++] = route;
  }
}
