import type { PlainModel } from '../check/plain-model.ts';
import type { Vehicle } from '../../model/problem/vehicle.ts';
import { blockedLeg } from '../../model/rules/built-in/unreachable.ts';
import { ChainLegs } from './chain-legs.ts';
import { admitted, breachesAlone, callsFor, type Reason } from './obstacle.ts';

/** Where legs are not triangular, a stop whose own route fails may be served by way of others. */
export class Detours {
  private bounds?: PlainModel;

  constructor(private readonly model: PlainModel) {}

  /** The vehicles that may be able to serve a stop, or else why none can. */
  able(stop: number, vehicles: readonly Vehicle[]): readonly Vehicle[] | Reason {
    const alone = vehicles.map((vehicle) => breachesAlone(this.model, stop, vehicle));
    if (alone.every(({ length }) => length === 0)) return vehicles;
    const able = admitted((this.bounds ??= this.overChains()), stop, vehicles);
    if ('reason' in able)
      return { ...able, message: `${able.message} That allows for shortcuts through other stops.` };
    // Nothing bounds a plugin's rule, so it is named as the likely cause and no more.
    const byVehicle = new Map(vehicles.map((vehicle, index) => [vehicle, alone[index]]));
    const objections = able.map((vehicle) => {
      const breaches = byVehicle.get(vehicle) ?? [];
      return breaches.some(({ active }) => active.rule.aboutLegs) ? undefined : breaches.at(0);
    });
    const unopposed = able.filter((_, index) => !objections[index]);
    const [breach] = objections;
    if (unopposed.length > 0 || !breach) return unopposed;
    const message = `The search found no route for it, and a route of its own fails: ${breach.describe()}.`;
    return { reason: breach.active.name, message, servable: true };
  }

  /** Why a route of its own fails, if it does. Figures mean nothing on a leg that is null. */
  failure(stop: number, vehicle: Vehicle): string | undefined {
    const { instance } = this.model;
    const blocked = blockedLeg(instance, callsFor(instance, stop), vehicle);
    return blocked ?? breachesAlone(this.model, stop, vehicle).at(0)?.describe();
  }

  private overChains(): PlainModel {
    const model = this.model.over(new ChainLegs(this.model.instance));
    return { ...model, rules: model.rules.filter(({ rule }) => rule.aboutLegs) };
  }
}
