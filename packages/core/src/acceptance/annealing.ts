import { define } from '../plugins/define.ts';
import { exp, log } from '../portable-math.ts';
import type { Acceptance, SearchContext, Verdict } from '../strategies.ts';

/** Iterations between two updates of the temperature. */
const STEP = 32;
/** Without a budget, it cools again and again over this many iterations for each element. */
const UNBUDGETED = 200;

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
    let share = progress.budgeted
      ? progress.fraction
      : (progress.iterations / (UNBUDGETED * state.size)) % 1;
    share = (share * 1) % 1;
    this.temperature = state.scale * this.start * exp(share * log(this.end / this.start));
  }
}

export const annealing = define('acceptance', {
  name: 'annealing',
  description: 'Accepts a worse candidate with a chance that falls as the budget is used.',
  options: {
    start: {
      type: 'number',
      default: 1,
      above: 0,
      description: 'The first temperature, in typical legs.',
    },
    end: {
      type: 'number',
      default: 0.02,
      above: 0,
      description: 'The last temperature, in typical legs.',
    },
  },
  create: (context, { start, end }) => new Annealing(context, start, end),
});
