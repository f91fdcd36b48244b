import { define } from '../plugins/define.ts';
import { exp, log } from '../portable-math.ts';
import type { Acceptance, SearchContext, Verdict } from '../strategies.ts';

/** Iterations between two updates of the temperature. */
const STEP = 16;
/** With no phase to follow, it cools again and again over this many iterations for each element. */
const UNBUDGETED = 200;
/** The last share of a phase cools by a further factor, to settle what is still in motion. */
const QUENCH = { share: 0.1, factor: 10 };

class Annealing implements Acceptance {
  private temperature = 0.5;

  constructor(
    private readonly context: SearchContext,
    private readonly start: number,
    private readonly end: number,
  ) {}

  judge(candidate: number, current: number): Verdict {
    if (this.context.progress.iterations % STEP === 1) this.cool();
    if (candidate <= current) return 'accept';
    const allowed = -this.temperature * log(1 - this.context.random.next());
    return candidate - current < allowed ? 'accept' : 'reject';
  }

  private cool(): void {
    const { progress, state } = this.context;
    const paced = progress.budgeted || progress.phase > 0 || progress.restarts > 0;
    const phase = paced ? progress.phase : (progress.iterations / (UNBUDGETED * state.size)) % 1;
    const cooled = Math.min(1, phase / (1 - QUENCH.share));
    const quenched = Math.max(0, 1 - (1 - phase) / QUENCH.share);
    const fall = cooled * log(this.start / this.end) + quenched * log(QUENCH.factor);
    this.temperature = state.scale * this.start * exp(-fall);
  }
}

export const annealing = define('acceptance', {
  name: 'annealing',
  description: 'Accepts a worse candidate with a chance that falls as the budget is used.',
  options: {
    start: {
      type: 'number',
      default: 2,
      above: 0,
      description: 'The first temperature, in typical legs.',
    },
    end: {
      type: 'number',
      default: 0.2,
      above: 0,
      description: 'The temperature before the final quench, in typical legs.',
    },
  },
  create: (context, { start, end }) => new Annealing(context, start, end),
});
