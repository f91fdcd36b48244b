import { DEFAULT_TOLERANCE } from '../../model/problem/tolerances.ts';
import type { ActiveRule } from '../../model/rules/rule.ts';

/** Prices a unit of each rule's amount: 1 for a cost, and a penalty for a limit. */
export class PenaltyWeights {
  readonly count: number;
  readonly isLimit: Uint8Array;
  /** A limit's typical amount, such as one stop's demand. */
  readonly units: Float64Array;
  /** For routes as they stand. */
  readonly weights: Float64Array;
  /** For candidates: the same, or `Infinity` while passing a limit is forbidden. */
  readonly offers: Float64Array;
  /**
   * Candidates are held to a tighter tolerance than standing routes, and those to a tighter one
   * than the checker's, because each sums in another order.
   */
  readonly offerTolerances: Float64Array;
  readonly tolerances: Float64Array;
  /** By rule about order: its amount on the candidate route that was last priced. */
  readonly latest: Float64Array;
  forbidden = true;
  /** What the candidate being priced owes so far. A field, because a returned fraction is boxed. */
  due = 0.5;
  /** Pricing a move may stop once it owes this much. */
  cutoff = 0.5;

  /** Those among the rules that are a fleet rule's `figures` are measured, and cost nothing. */
  constructor(
    readonly rules: readonly ActiveRule[],
    figures: readonly ActiveRule[],
  ) {
    const stated = rules.map(({ rule }) => rule.tolerance ?? DEFAULT_TOLERANCE);
    this.count = rules.length;
    this.isLimit = Uint8Array.from(rules, (active) =>
      Number(active.rule.kind !== 'cost' && !figures.includes(active)),
    );
    this.weights = Float64Array.from(rules, (active) => Number(!figures.includes(active)));
    this.latest = new Float64Array(this.count);
    this.units = new Float64Array(this.count);
    this.offers = new Float64Array(this.count);
    this.offerTolerances = Float64Array.from(stated, (tolerance) => 0.6 * tolerance);
    this.tolerances = Float64Array.from(stated, (tolerance) => 0.9 * tolerance);
    this.refresh();
  }

  offer(rule: number, amount: number): number {
    return amount > this.offerTolerances[rule] ? this.offers[rule] * amount : 0;
  }

  forbid(forbidden: boolean): void {
    if (forbidden === this.forbidden) return;
    this.forbidden = forbidden;
    this.refresh();
  }

  /** Call after changing `weights`. */
  refresh(): void {
    for (let rule = 0; rule < this.count; rule++) {
      this.offers[rule] =
        this.forbidden && this.isLimit[rule] === 1 ? Infinity : this.weights[rule];
    }
  }
}
