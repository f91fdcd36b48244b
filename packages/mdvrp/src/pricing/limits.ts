import type { Vehicle } from '../problem/instance.ts';
import type { Solution } from '../solution/solution.ts';

/** How far a penalty may move from where it started. */
const LOWEST = 2e-3;
const HIGHEST = 1e12;

/** What strategies may know and change of the problem's limits, which are numbered from 0. */
export class Limits {
  readonly count: number;
  /** Each limit's index among the priced rules. */
  private readonly rules: Int32Array;
  private readonly firstWeights: Float64Array;

  /** @internal */
  constructor(private readonly solution: Solution) {
    const { isLimit, weights } = solution.pricing.charges;
    this.rules = Int32Array.from(isLimit.keys()).filter((rule) => isLimit[rule] === 1);
    this.count = this.rules.length;
    this.firstWeights = weights.slice();
  }

  /** Whether no move or insertion may pass a limit. Otherwise passing one costs a penalty. */
  get forbidden(): boolean {
    return this.solution.pricing.charges.forbidden;
  }

  set forbidden(forbidden: boolean) {
    this.solution.pricing.charges.forbidden = forbidden;
    this.solution.pricing.charges.refresh();
  }

  /** False where a rule proves that no route of this vehicle can hold the stop. */
  admits(stop: number, vehicle: Vehicle): boolean {
    return this.solution.pricing.admission.admits(stop, vehicle);
  }

  /** Whether any vehicle admits the stop. */
  isServable(stop: number): boolean {
    return this.solution.pricing.admission.isServable(stop);
  }

  /**
   * Whether the territory meets a limit, but for `tolerated` routes at most, which together pass
   * it by no more than as many typical amounts. A limit across routes must be met outright.
   */
  isMet(limit: number, tolerated: number): boolean {
    const { ledger, pricing, territory } = this.solution;
    const rule = this.rules[limit];
    const breaches = ledger.breaches[rule] - territory.foreignBreaches[rule];
    if (breaches > tolerated || pricing.groups.breaches[rule] > 0) return false;
    const excess = ledger.excesses[rule] - territory.foreignExcesses[rule];
    return breaches === 0 || excess <= tolerated * pricing.charges.units[rule];
  }

  /** Multiplies each limit's penalty by its factor. The solution must be committed. */
  scalePenalties(factors: Float64Array): void {
    const { charges } = this.solution.pricing;
    for (let limit = 0; limit < this.count; limit++) {
      const rule = this.rules[limit];
      const first = this.firstWeights[rule];
      const weight = charges.weights[rule] * factors[limit];
      charges.weights[rule] = Math.min(Math.max(weight, LOWEST * first), HIGHEST * first);
    }
    charges.refresh();
    this.solution.reprice();
  }
}
