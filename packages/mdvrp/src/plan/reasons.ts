import { auditTour, sum, type Tour } from '../check/audit.ts';
import type { PlainModel } from '../check/check-plan.ts';
import { refuses } from '../pricing/admission.ts';
import type { Vehicle } from '../problem/instance.ts';
import { ask, atLevel } from '../rules/activate.ts';
import type { ActiveRule } from '../rules/rule.ts';
import { figure } from '../rules/wording.ts';
import type { Unassigned } from './plan.ts';

type Reason = Omit<Unassigned, 'id'>;

/** Says why stops were left out of some routes. */
export class Reasons {
  private readonly used = new Map<Vehicle, number>();
  private readonly groupTotals = new Map<ActiveRule, Map<string, number>>();
  private readonly shortfall: string;

  /** `cutShort` says that the run ended before it had tried every stop. */
  constructor(
    private readonly model: PlainModel,
    tours: readonly Tour[],
    private readonly cutShort: boolean,
  ) {
    for (const { vehicle } of tours) this.used.set(vehicle, (this.used.get(vehicle) ?? 0) + 1);
    for (const active of atLevel(model.rules, 'shared')) {
      const totals = new Map<string, number>();
      for (const { vehicle, stops } of tours) {
        const group = active.rule.group(vehicle);
        totals.set(
          group,
          (totals.get(group) ?? 0) + sum(stops.map((stop) => active.rule.amount(stop))),
        );
      }
      if (active.rule.kind !== 'cost') this.groupTotals.set(active, totals);
    }
    this.shortfall = this.describeShortfall();
  }

  of(stop: number): Reason {
    const { instance, rules } = this.model;
    if (this.cutShort) {
      return {
        reason: 'not-attempted',
        message: 'The run ended before this stop was tried. Allow more time.',
      };
    }
    let vehicles = instance.vehicles.filter(({ count }) => count > 0);
    for (const active of rules) {
      const able = vehicles.filter((vehicle) => !refuses(instance, active, stop, vehicle));
      if (able.length === 0) return this.blame(active, stop, vehicles);
      vehicles = able;
    }
    if (!instance.isRequired(stop)) {
      const message = `Its prize of ${figure(instance.prizes[stop])} does not pay for making room for it.`;
      return { reason: 'not-worthwhile', message };
    }
    return this.outOfStock(stop, vehicles) ?? this.crowdedOut(stop, vehicles);
  }

  private blame(active: ActiveRule, stop: number, vehicles: readonly Vehicle[]): Reason {
    const message = ask(active, () => active.rule.explain?.(stop, vehicles));
    return {
      reason: active.name,
      message: message ?? `The rule "${active.name}" lets no vehicle serve it.`,
    };
  }

  /** The rule across routes, if any, that leaves no room with any of these vehicles. */
  private outOfStock(stop: number, vehicles: readonly Vehicle[]): Reason | undefined {
    for (const active of atLevel([...this.groupTotals.keys()], 'shared')) {
      const { rule } = active;
      const left = (group: string): number =>
        rule.limit(group) - (this.groupTotals.get(active)?.get(group) ?? 0);
      const [group] = vehicles
        .map((vehicle) => rule.group(vehicle))
        .sort((a, b) => left(b) - left(a));
      if (left(group) >= rule.amount(stop)) continue;
      const message = `Needs ${figure(rule.amount(stop))}; the most that is left is ${figure(left(group))}, at ${group}.`;
      return { reason: active.name, message };
    }
    return undefined;
  }

  private crowdedOut(stop: number, vehicles: readonly Vehicle[]): Reason {
    const { instance, rules } = this.model;
    const breach = (vehicle: Vehicle): ReturnType<typeof auditTour>[number] | undefined =>
      auditTour(instance, rules, { vehicle, stops: [stop] }).find(
        ({ active }) => active.rule.kind !== 'cost',
      );
    const able = vehicles.filter((vehicle) => !breach(vehicle));
    const alone = able.length === 0 ? breach(vehicles[0]) : undefined;
    if (alone) {
      const message = `It fits in no route, and a route of its own fails too: ${alone.describe()}.`;
      return { reason: alone.active.name, message };
    }
    const free = able.filter((vehicle) => (this.used.get(vehicle) ?? 0) < vehicle.count);
    if (free.length > 0) {
      const message = `A vehicle "${free[0].id}" is free, but the search did not place it there. Allow more time.`;
      return this.outOfStock(stop, free) ?? { reason: 'not-attempted', message };
    }
    const count = sum(able.map((vehicle) => vehicle.count));
    const busy =
      count === 1
        ? 'The one vehicle that could serve it is'
        : `All ${count} vehicles that could serve it are`;
    return { reason: 'fleet', message: `${busy} in use, with no room for it.${this.shortfall}` };
  }

  private describeShortfall(): string {
    const { instance } = this.model;
    const required = [...Array(instance.stopCount).keys()].filter((stop) =>
      instance.isRequired(stop),
    );
    const fleet = instance.vehicles.filter(({ count }) => count > 0);
    for (let dimension = 0; dimension < instance.dimensions; dimension++) {
      const needed = sum(required.map((stop) => instance.demand(stop, dimension)));
      const held = sum(fleet.map(({ count, capacity }) => count * capacity[dimension]));
      if (needed > held) {
        return ` The stops need ${figure(needed)} and the fleet holds ${figure(held)}: ${figure(needed - held)} short.`;
      }
    }
    return '';
  }
}
