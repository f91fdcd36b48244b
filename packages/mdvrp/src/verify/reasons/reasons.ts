import { isDrivable } from '../check/audit.ts';
import type { PlainModel } from '../check/plain-model.ts';
import type { StatedTour } from '../check/stated-tour.ts';
import { Stock } from '../check/stock.ts';
import type { Vehicle } from '../../model/problem/vehicle.ts';
import { largest, sum } from '../../model/problem/lists.ts';
import { figure } from '../../model/problem/measures.ts';
import type { SharedRule } from '../../model/rules/rule.ts';
import { Availability } from './availability.ts';
import { Detours } from './detours.ts';
import { NearMisses } from './near-miss.ts';
import { ableAlone, admitted, breachesAlone, type Reason } from './obstacle.ts';
import type { Unassigned } from '../plan/plan.ts';
import { fleetShortfall, stockShortfall } from './shortfall.ts';

/** Routes of one stop tried for a whole plan. Past this, the vehicles in use are no longer counted. */
const EFFORT = 100_000;

function servable(reason: string, message: string): Reason {
  return { reason, message, servable: true };
}

function subject(vehicles: readonly Vehicle[]): string {
  const count = sum(vehicles.map((vehicle) => vehicle.count));
  return count === 1
    ? 'The one vehicle that could serve it is'
    : `All ${count} vehicles that could serve it are`;
}

/** Says why stops that some vehicle could serve are in none of the tours. */
class Crowding {
  private readonly used = new Map<Vehicle, number>();
  private effortLeft = EFFORT;
  private readonly availability?: Availability;
  private readonly detours?: Detours;
  private readonly stock: Stock;
  private readonly nearMisses: NearMisses;
  private readonly fleetShortfall: string;
  private readonly stockShortfalls: Map<SharedRule, string>;

  /** `wanted` are the required stops, routed or not, that some vehicle could serve. */
  constructor(
    private readonly model: PlainModel,
    tours: readonly StatedTour[],
    wanted: readonly number[],
  ) {
    const { instance, rules } = model;
    for (const { vehicle } of tours) this.used.set(vehicle, (this.used.get(vehicle) ?? 0) + 1);
    this.availability = instance.commitments && new Availability(model);
    this.detours = instance.views.every(({ legs }) => legs.triangular)
      ? undefined
      : new Detours(model);
    this.stock = new Stock(instance, rules, tours);
    this.nearMisses = new NearMisses(model, tours);
    this.fleetShortfall = fleetShortfall(instance, wanted);
    this.stockShortfalls = new Map(
      this.stock.rules.map(({ rule }) => [rule, stockShortfall(instance, rule, wanted)]),
    );
  }

  /** `types` are the vehicles that could serve the stop, were none of them committed. */
  of(stop: number, types: readonly Vehicle[]): Reason {
    const { instance } = this.model;
    const vehicles = this.available(stop, types);
    if ('reason' in vehicles) return vehicles;
    if (!instance.isRequired(stop)) {
      const message = `Its prize of ${figure(instance.prizes[stop])} does not pay for making room for it.`;
      return servable('not-worthwhile', message);
    }
    const isCounted = (this.effortLeft -= vehicles.length) >= 0;
    const able = isCounted ? this.able(stop, vehicles) : this.likelyAble(stop, vehicles);
    if ('reason' in able) return able;
    const free = able.filter((vehicle) => this.isFree(vehicle));
    const short = this.outOfStock(stop, able) ?? this.outOfStock(stop, free);
    if (short) return short;
    if (free.length > 0) return servable('not-attempted', this.unplaced(stop, free));
    const nearMiss = isCounted ? this.nearMisses.describe(stop, able) : '';
    if (nearMiss === undefined)
      return servable(
        'not-attempted',
        'It fits in a route, but the run ended first. Allow more time.',
      );
    const who = isCounted ? subject(able) : 'Every vehicle that could serve it is';
    const details = this.fleetShortfall + nearMiss;
    return servable(
      'fleet',
      `Crowded out. ${who} in use, and the search found no room for it.${details}`,
    );
  }

  private able(stop: number, vehicles: readonly Vehicle[]): readonly Vehicle[] | Reason {
    return this.detours?.able(stop, vehicles) ?? ableAlone(this.model, stop, vehicles);
  }

  private unplaced(stop: number, free: readonly Vehicle[]): string {
    const direct = free.find((vehicle) => !this.detours?.failure(stop, vehicle));
    if (direct)
      return `A vehicle "${direct.id}" is free, but the search did not place it there. Allow more time.`;
    const failure = this.detours?.failure(stop, free[0]);
    return `A route of its own fails: ${failure}. The search found none by way of other stops; more time may help.`;
  }

  private isFree(vehicle: Vehicle): boolean {
    return (this.used.get(vehicle) ?? 0) < vehicle.count;
  }

  /** Like `able`, but once one vehicle in use is able, the others in use go untried. */
  private likelyAble(stop: number, vehicles: readonly Vehicle[]): readonly Vehicle[] | Reason {
    const isAble = (vehicle: Vehicle): boolean =>
      breachesAlone(this.model, stop, vehicle).length === 0;
    if (!vehicles.some((vehicle) => !this.isFree(vehicle) && isAble(vehicle)))
      return this.able(stop, vehicles);
    const free = vehicles.filter((vehicle) => this.isFree(vehicle));
    const verdict = this.able(stop, free);
    const able = new Set('reason' in verdict ? [] : verdict);
    return vehicles.filter((vehicle) => !this.isFree(vehicle) || able.has(vehicle));
  }

  private available(stop: number, types: readonly Vehicle[]): readonly Vehicle[] | Reason {
    if (!this.availability) return types;
    const { instance } = this.model;
    const stuck = this.availability.stuck(stop);
    if (stuck) return stuck;
    const vehicles = this.availability.among(stop, types);
    const verdict = vehicles.length > 0 ? admitted(this.model, stop, vehicles) : undefined;
    // Legs do join it to the depot of some other vehicle.
    const isCutOff = vehicles.every((vehicle) => !isDrivable(instance, { vehicle, stops: [stop] }));
    if (verdict && !('reason' in verdict && isCutOff)) return verdict;
    return servable('fleet', `${subject(types)} locked, under way or off shift.`);
  }

  /** The limit across routes, if any, that leaves no room with any of these vehicles. */
  private outOfStock(stop: number, vehicles: readonly Vehicle[]): Reason | undefined {
    const { stock } = this;
    for (const { name, rule } of vehicles.length > 0 ? stock.rules : []) {
      const best = largest(vehicles, (vehicle) => stock.left(rule, vehicle));
      const [needs, left] = [rule.amount(stop), Math.max(0, stock.left(rule, best))];
      if (left >= needs) continue;
      const message = `Crowded out. Needs ${figure(needs)}; the most that is left is ${figure(left)}, at ${rule.group(best)}: ${figure(needs - left)} short.`;
      return servable(name, message + (this.stockShortfalls.get(rule) ?? ''));
    }
    const passed = vehicles.map((vehicle) => stock.passedBy({ vehicle, stops: [stop] }));
    if (!passed[0] || passed.includes(undefined)) return undefined;
    return servable(
      passed[0].name,
      `Crowded out. The other routes leave too little for it under "${passed[0].name}".`,
    );
  }
}

/** `cutShort` says that the run ended before it had tried every stop. */
export function explainLeftOut(
  model: PlainModel,
  tours: readonly StatedTour[],
  leftOut: readonly number[],
  cutShort: boolean,
): Unassigned[] {
  const { instance } = model;
  const { requests } = instance;
  const servedBy = new Map(
    tours.flatMap(({ stops }) => stops.map((stop) => [requests.leadOf(stop), stop])),
  );
  const served = new Set([...servedBy.values()].map((visit) => requests.sourceOf(visit)));
  const absent = [...model.problem.stops.keys()].filter((stop) => !served.has(stop));
  const entry = (stop: number, why: Reason): Unassigned => ({ id: instance.idOf(stop), ...why });
  const superseded = (stop: number): Reason | undefined => {
    const [rival] = [stop, ...requests.bundleOf(stop)].flatMap(
      (visit) => servedBy.get(requests.leadOf(visit)) ?? [],
    );
    return rival === undefined
      ? undefined
      : servable('alternative', `"${instance.idOf(rival)}" is served instead.`);
  };
  if (cutShort || leftOut.length === 0) {
    const untried = servable(
      'not-attempted',
      'The run ended before this stop was tried. Allow more time.',
    );
    return absent.map((stop) => entry(stop, superseded(stop) ?? untried));
  }
  const plain = model.under();
  const fleet = plain.instance.vehicles.filter(({ count }) => count > 0);
  const verdicts = absent.map((stop) => superseded(stop) ?? admitted(plain, stop, fleet));
  const hopeless = new Set(absent.filter((_, index) => 'reason' in verdicts[index]));
  const wanted = [...Array(requests.visitCount).keys()].filter(
    (stop) =>
      instance.isRequired(stop) &&
      !hopeless.has(requests.sourceOf(stop)) &&
      requests.leadOf(stop) === stop,
  );
  const crowding = new Crowding(model, tours, wanted);
  return absent.map((stop, index) => {
    const verdict = verdicts[index];
    return entry(stop, 'reason' in verdict ? verdict : crowding.of(stop, verdict));
  });
}
