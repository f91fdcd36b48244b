import type { Control } from '@polydepot/core';
import type { RoutingContext } from '@polydepot/mdvrp';
import { define } from '../define.ts';

const UP = 1.1;
const PERIOD = 100;
/** While a limit is never met, each rise is this much steeper than the last, up to doubling. */
const ESCALATION = 1.02;

class AdaptivePenalties implements Control {
  /** By limit: the iterations of this period that ended within it. */
  private readonly met: Int32Array;
  private readonly factors: Float64Array;
  private iterations = 0;

  constructor(
    private readonly context: RoutingContext,
    private readonly target: number,
  ) {
    this.met = new Int32Array(context.limits.count);
    this.factors = new Float64Array(context.limits.count).fill(1);
  }

  started(): void {
    this.context.limits.forbidden = false;
  }

  iterated(): void {
    const { met, factors } = this;
    const { limits, solution } = this.context;
    for (let limit = 0; limit < met.length; limit++) if (!limits.isBroken(limit)) met[limit]++;
    // Repricing visits every route, so the period grows with them.
    if (++this.iterations < Math.max(PERIOD, solution.routes.length)) return;
    for (let limit = 0; limit < met.length; limit++) {
      const share = met[limit] / this.iterations;
      if (share === 0) factors[limit] = Math.min(2, Math.max(UP, factors[limit] * ESCALATION));
      else
        factors[limit] =
          1 + ((UP - 1) * (this.target - share)) / this.target / (share > this.target ? 2 : 1);
      met[limit] = 0;
    }
    this.iterations = 0;
    limits.scalePenalties(factors);
  }
}

export const adaptivePenalties = define('control', {
  name: 'adaptive-penalties',
  description:
    'Lets the search pass limits, at a price that rises while they are broken and falls while they are met.',
  options: {
    target: {
      type: 'number',
      default: 0.3,
      min: 0.05,
      max: 1,
      description: 'The share of iterations that should end within each limit.',
    },
  },
  create: (context, { target }) => new AdaptivePenalties(context, target),
});
