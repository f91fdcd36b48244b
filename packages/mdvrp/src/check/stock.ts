import type { Vehicle } from '../problem/instance.ts';
import { ask, atLevel } from '../rules/activate.ts';
import { type ActiveRule, DEFAULT_TOLERANCE, type SharedRule } from '../rules/rule.ts';
import { sum, type Tour } from './audit.ts';

function neededBy(active: ActiveRule<SharedRule>, stops: readonly number[]): number {
  return ask(active, () => sum(stops.map((stop) => active.rule.amount(stop))));
}

/** What the limits across routes, such as a depot's stock, have left after some tours. */
export class Stock {
  readonly rules: readonly ActiveRule<SharedRule>[];
  private readonly used = new Map<SharedRule, Map<string, number>>();

  constructor(rules: readonly ActiveRule[], tours: readonly Tour[] = []) {
    this.rules = atLevel(rules, 'shared').filter(({ rule }) => rule.kind !== 'cost');
    for (const { rule } of this.rules) this.used.set(rule, new Map());
    for (const tour of tours) this.take(tour);
  }

  take({ vehicle, stops }: Tour): void {
    for (const active of this.rules) {
      const totals = this.used.get(active.rule);
      const group = ask(active, () => active.rule.group(vehicle));
      totals?.set(group, (totals.get(group) ?? 0) + neededBy(active, stops));
    }
  }

  left(rule: SharedRule, vehicle: Vehicle): number {
    const group = rule.group(vehicle);
    return rule.limit(group) - (this.used.get(rule)?.get(group) ?? 0);
  }

  /** The first rule that has too little left for a further tour. */
  lacking({ vehicle, stops }: Tour): ActiveRule<SharedRule> | undefined {
    return this.rules.find((active) => {
      const { rule } = active;
      return (
        neededBy(active, stops) >
        ask(active, () => this.left(rule, vehicle)) + (rule.tolerance ?? DEFAULT_TOLERANCE)
      );
    });
  }
}
