import type { Instance } from '../../model/instance/instance.ts';
import type { Vehicle } from '../../model/problem/vehicle.ts';
import { DEFAULT_TOLERANCE } from '../../model/problem/tolerances.ts';
import { ask } from '../../model/rules/ask.ts';
import { atLevel, figureOf } from '../../model/rules/levels.ts';
import type { ActiveRule, FleetRule, SharedRule } from '../../model/rules/rule.ts';
import { amountOf, findingOf, type Tour } from './audit.ts';

/** What the limits across routes, such as a depot's stock, have left after some tours. */
export class Stock {
  readonly rules: readonly ActiveRule<SharedRule>[];
  private readonly used = new Map<SharedRule, Map<string, number>>();

  private readonly fleetTotals = new Map<ActiveRule<FleetRule>, number>();

  constructor(
    private readonly instance: Instance,
    rules: readonly ActiveRule[],
    tours: readonly Tour[] = [],
  ) {
    const limits = rules.filter(({ rule }) => rule.kind !== 'cost');
    this.rules = atLevel(limits, 'shared');
    for (const { rule } of this.rules) this.used.set(rule, new Map());
    for (const active of atLevel(limits, 'fleet')) this.fleetTotals.set(active, 0);
    for (const tour of tours) this.take(tour);
  }

  /** The first `taken` stops are counted already. */
  take(tour: Tour, taken: number = 0): void {
    for (const active of this.rules) {
      const totals = this.used.get(active.rule);
      const group = ask(active, () => active.rule.group(tour.vehicle));
      const needed = amountOf(active, active.rule, tour.stops.slice(taken));
      totals?.set(group, (totals.get(group) ?? 0) + needed);
    }
    for (const active of this.fleetTotals.keys())
      this.fleetTotals.set(active, this.totalWith(active, tour, taken));
  }

  left(rule: SharedRule, vehicle: Vehicle): number {
    const group = rule.group(vehicle);
    return rule.limit(group) - (this.used.get(rule)?.get(group) ?? 0);
  }

  /** The first rule that has too little left for a further tour, in words. */
  lacking(tour: Tour, taken: number = 0): string | undefined {
    const { vehicle } = tour;
    const short = this.rules.find((active) => {
      const { rule } = active;
      const left = ask(active, () => this.left(rule, vehicle));
      const needed = amountOf(active, rule, tour.stops.slice(taken));
      return needed > left + (rule.tolerance ?? DEFAULT_TOLERANCE);
    });
    if (short) return `"${short.name}": too little is left at "${short.rule.group(vehicle)}"`;
    const passed = this.passedBy(tour, taken);
    return passed && `"${passed.name}": too little is left`;
  }

  /** The first fleet rule whose limit a further tour would pass. */
  passedBy(tour: Tour, taken: number = 0): ActiveRule | undefined {
    return [...this.fleetTotals.keys()].find((active) => {
      const { limit = 0, tolerance = DEFAULT_TOLERANCE } = active.rule;
      return this.totalWith(active, tour, taken) > limit + tolerance;
    });
  }

  private totalWith(active: ActiveRule<FleetRule>, tour: Tour, taken: number): number {
    const { vehicle, stops } = tour;
    const figure = (some: readonly number[]): number =>
      some.length && findingOf(this.instance, figureOf(active), { vehicle, stops: some }).amount;
    const [before, after] = [figure(stops.slice(0, taken)), figure(stops)];
    const total = this.fleetTotals.get(active) ?? 0;
    return active.rule.combine === 'sum' ? total + after - before : Math.max(total, after);
  }
}
