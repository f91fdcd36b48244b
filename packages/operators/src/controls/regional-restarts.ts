import type { Control, Helm } from 'polydepot/core';
import type { RoutingContext } from 'polydepot/mdvrp';
import { define } from '../define.ts';
import { regionAround } from '../shared/regions.ts';

interface Options {
  readonly first: number;
  readonly length: number;
  readonly stops: number;
}

/** Fewer routes than this have little to trade. */
const FEWEST_ROUTES = 4;

/**
 * One long cooling leaves a few areas in a poor shape, by chance. Cooling an area again, with the
 * rest held still, lets each keep its own best, as in POPMUSIC (Taillard and Voss 2002).
 */
class RegionalRestarts implements Control {
  private done = 0.5;
  private length = 0.5;
  private restarts = 0;
  /** The state is the best solution, and threads may exchange theirs before the next region. */
  private between = false;

  constructor(
    private readonly context: RoutingContext,
    private readonly options: Options,
  ) {
    this.length = options.first * context.instance.requests.callCount;
  }

  iterated(helm: Helm): void {
    const { solution, random, limits, progress } = this.context;
    const { territory } = solution;
    // Another control has taken over the phases.
    if (progress.restarts > this.restarts || progress.isPrelude) return;
    // Threads that have split the solution each do a share of the phase's work.
    this.done += territory.allotted ? 1 / territory.share : 1;
    helm.advance(this.done / this.length);
    if (this.done < this.length || territory.allotted || limits.absencesCounted) return;
    solution.restoreBest();
    this.between = !this.between;
    if (this.between) return;
    const least = { stops: this.options.stops * (0.5 + random.next()), routes: FEWEST_ROUTES };
    const stops = regionAround(this.context, territory.drawStop(random), least);
    territory.confine(stops);
    this.done = 0;
    this.length = this.options.length * stops.length;
    this.restarts++;
    helm.restart();
  }
}

export const regionalRestarts = define('control', {
  name: 'regional-restarts',
  description:
    'After one phase on the whole solution, starts phase after phase on one region of the best solution.',
  options: {
    first: {
      type: 'number',
      default: 400,
      above: 0,
      description: 'Iterations of the first phase, for each stop, unless the budget ends sooner.',
    },
    length: {
      type: 'number',
      default: 30,
      above: 0,
      description: 'Iterations of a later phase, for each stop of its region.',
    },
    stops: { type: 'integer', default: 100, min: 1, description: 'Mean stops in a region.' },
  },
  create: (context, options) => new RegionalRestarts(context, options),
});
