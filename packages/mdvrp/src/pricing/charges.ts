import { type ActiveRule, DEFAULT_TOLERANCE } from '../rules/rule.ts';

/** Prices a unit of each rule's amount: 1 for a cost, and a penalty for a limit. */
export class Charges {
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
  forbidden = true;
  /** What the candidate being priced owes so far. A field, because a returned fraction is boxed. */
  due = 0.5;
  /** Pricing a move may stop once it owes this much. */
  cutoff = 0.5;

  constructor(readonly rules: readonly ActiveRule[]) {
    const stated = rules.map(({ rule }) => rule.tolerance ?? DEFAULT_TOLERANCE);
    this.count = rules.length;
    this.isLimit = Uint8Array.from(rules, ({ rule }) => (rule.kind === 'cost' ? 0 : 1));
    this.weights = new Float64Array(this.count).fill(1);
    this.units = new Float64Array(this.count);
    this.offers = new Float64Array(this.count);
    this.offerTolerances = Float64Array.from(stated, (tolerance) => 0.6 * tolerance);
    this.tolerances = Float64Array.from(stated, (tolerance) => 0.9 * tolerance);
    this.refresh();
  }

  offer(rule: number, amount: number): number {
    return amount > this.offerTolerances[rule] ? this.offers[rule] * amount : 0;
  }

  /** Call after changing `weights` or `forbidden`. */
  refresh(): void {
    for (let rule = 0; rule < this.count; rule++) {
      this.offers[rule] =
        this.forbidden && this.isLimit[rule] === 1 ? Infinity : this.weights[rule];
    }
  }
}
