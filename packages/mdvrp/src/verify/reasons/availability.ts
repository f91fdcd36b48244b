import { breachesOf } from '../check/audit.ts';
import type { PlainModel } from '../check/plain-model.ts';
import { routeLabel } from '../../model/instance/stated-plan.ts';
import type { Vehicle } from '../../model/problem/vehicle.ts';
import { committedAccess, isDelivery, loadedStops } from '../../model/rules/committed.ts';
import type { AccessRule } from '../../model/rules/rule.ts';
import type { Reason } from './obstacle.ts';

/** Which vehicles re-planning leaves open to a stop, without asking each of the committed ones. */
export class Availability {
  /** By stop: the vehicle that has its goods, and was found unable to deliver them. */
  private readonly carriers = new Map<number, Vehicle>();
  private readonly held = new Set<number>();
  private readonly rule: AccessRule;

  constructor(private readonly model: PlainModel) {
    const { instance } = model;
    this.rule = committedAccess(instance);
    for (const vehicle of instance.vehicles) {
      const { stops = [], missed = [], stranded = [], overdue } = vehicle.commitment ?? {};
      for (const stop of stops) this.held.add(stop);
      const lost = [...missed, ...(overdue === undefined ? [] : loadedStops(instance, vehicle))];
      for (const stop of [...lost.filter((each) => isDelivery(instance, each)), ...stranded])
        this.carriers.set(stop, vehicle);
    }
  }

  /** Why a stop is left out, if its goods are stuck on a vehicle. */
  stuck(stop: number): Reason | undefined {
    const { instance, rules } = this.model;
    const vehicle = this.carriers.get(stop);
    if (!vehicle?.commitment) return undefined;
    const { number, stops, fixed, missed, overdue, outOfService } = vehicle.commitment;
    const because = (reason: string, which: string, servable: boolean = false): Reason => {
      const message = `Its goods are on ${routeLabel({ vehicle: vehicle.id, number })}, which ${which}.`;
      return { reason, message, servable };
    };
    const { measures, closes } = instance;
    if (outOfService) return because('fleet', 'is out of service');
    if (missed?.includes(stop) && closes[stop] < Infinity)
      return because('time-window', `cannot be there by ${measures.clock(closes[stop])}`);
    if (overdue !== undefined)
      return because(
        'time-window',
        `is out of hours: it cannot be back before ${measures.clock(overdue)}`,
      );
    if (fixed === Infinity) return because('fleet', 'is locked or on its way back');
    const next = { vehicle, stops: [...stops.slice(0, fixed), stop] };
    const breach = breachesOf(instance, rules, next).at(0);
    return breach
      ? because(breach.active.name, `cannot deliver them even next: ${breach.describe()}`)
      : because('fleet', 'has no room for it among its other stops', true);
  }

  /** `types` are the problem's own, whose uncommitted vehicles keep their indices. */
  among(stop: number, types: readonly Vehicle[]): Vehicle[] {
    const { instance } = this.model;
    const { vehicles, requests } = instance;

    const isOpen = (vehicle: Vehicle): boolean =>
      vehicle.count > 0 && !this.rule.refuses(stop, vehicle);
    if (!this.held.has(stop) && isDelivery(instance, stop) && requests.helpers.length === 0)
      return types.map(({ index }) => vehicles[index]).filter(isOpen);
    const wanted = new Set(types.map(({ index }) => index));
    return vehicles.filter((vehicle) => wanted.has(vehicle.type) && isOpen(vehicle));
  }
}
