import { define } from '../plugins/define.ts';
import type { Outcome } from '../strategies.ts';
import { spin } from './roulette.ts';

const REWARDS: Record<Outcome, number> = { rejected: 0, accepted: 0, improved: 1, best: 3 };
/** No perturbation falls below this share of the leader's rating, so that it can come back. */
const FLOOR = 0.05;

/** After Ropke and Pisinger (2006). It counts calls rather than time, so that runs repeat. */
export const adaptive = define('selection', {
  name: 'adaptive',
  description: 'Draws a perturbation in proportion to its weight times its recent success.',
  options: {
    period: { type: 'integer', default: 200, min: 1, description: 'Iterations between updates.' },
    reaction: {
      type: 'number',
      default: 0.1,
      min: 0,
      max: 1,
      description: "The last period's share in a rating.",
    },
  },
  create({ perturbations, random }, { period, reaction }) {
    const weights = Float64Array.from(perturbations, ({ weight }) => weight);
    const ratings = new Float64Array(weights.length).fill(REWARDS.improved);
    const earned = new Float64Array(weights.length);
    const calls = new Float64Array(weights.length);
    let untilUpdate = period;

    function update(): void {
      let leader = 0;
      for (let index = 0; index < ratings.length; index++) {
        if (calls[index] > 0)
          ratings[index] += reaction * (earned[index] / calls[index] - ratings[index]);
        leader = Math.max(leader, ratings[index]);
      }
      for (let index = 0; index < ratings.length; index++) {
        const share = leader > 0 ? Math.max(FLOOR, ratings[index] / leader) : 1;
        weights[index] = perturbations[index].weight * share;
      }
      earned.fill(0);
      calls.fill(0);
      untilUpdate = period;
    }

    return {
      select: (): number => spin(weights, random),
      reward(index, outcome): void {
        earned[index] += REWARDS[outcome];
        calls[index]++;
        if (--untilUpdate === 0) update();
      },
    };
  },
});
