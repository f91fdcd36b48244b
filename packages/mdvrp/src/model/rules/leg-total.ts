import type { LegSource } from '../geometry/leg-source.ts';
import type { Summary } from '../problem/summary.ts';
import type { Vehicle } from '../problem/vehicle.ts';
import { sum } from '../problem/lists.ts';
import type { SummaryRule, TotalRule } from './rule.ts';

/** By how much a route passes a total rule's limit; below 0 if it has room. */
export function overshoot(
  amount: number,
  perDistance: number,
  distance: number,
  limit: number,
): number {
  return amount + perDistance * distance - limit;
}

interface Tally {
  total: number;
}

/** A limit on a sum over a route's stops and legs, as a summary. */
export class LegTotal implements SummaryRule<Tally>, Summary<Tally> {
  readonly level = 'summary';
  readonly summary = this;

  constructor(
    private readonly ofLeg: (from: number, to: number) => number,
    private readonly excess: (total: number, vehicle: Vehicle) => number,
    private readonly ofStop: (stop: number) => number = () => 0,
  ) {}

  start(): Tally {
    const tally = { total: 0.5 };
    tally.total = 0;
    return tally;
  }

  stop(stop: number): Tally {
    return Object.assign(this.start(), { total: this.ofStop(stop) });
  }

  end(): Tally {
    return this.start();
  }

  merge(into: Tally, left: Tally, right: Tally, from: number, to: number): void {
    into.total = left.total + right.total + this.ofLeg(from, to);
  }

  read({ total }: Tally, vehicle: Vehicle): number {
    return Math.max(0, this.excess(total, vehicle));
  }

  totalOf(stops: readonly number[], { start, end }: Vehicle): number {
    const legs = [...stops, end].map((to, at) => this.ofLeg(stops[at - 1] ?? start, to));
    return sum([...legs, ...stops.map(this.ofStop)]);
  }

  violation(stops: readonly number[], vehicle: Vehicle): number {
    return this.read({ total: this.totalOf(stops, vehicle) }, vehicle);
  }
}

/** For where a route's running sums will not do: on a vehicle's own legs, or as a fleet's figure. */
export function asSummary(rule: TotalRule, legs: LegSource): SummaryRule {
  const { perDistance = 0 } = rule;
  return new LegTotal(
    perDistance > 0 ? (from, to): number => perDistance * legs.distance(from, to) : (): number => 0,
    (total, vehicle) => total - rule.limit(vehicle),
    (stop) => rule.amount(stop),
  );
}
