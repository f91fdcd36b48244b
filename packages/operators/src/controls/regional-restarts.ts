import type { Control, Helm } from '@polydepot/core';
import type { Route, RoutingContext } from '@polydepot/mdvrp';
import { define } from '../define.ts';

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
  /** The state is the best solution, and threads may exchange theirs before the next region. */
  private between = false;

  constructor(
    private readonly context: RoutingContext,
    private readonly options: Options,
  ) {
    this.length = options.first * context.solution.size;
  }

  iterated(helm: Helm): void {
    const { solution } = this.context;
    const { territory } = solution;
    // Threads that have split the solution each do a share of the phase's work.
    this.done += territory.allotted ? 1 / territory.share : 1;
    helm.advance(this.done / this.length);
    if (this.done < this.length || territory.allotted) return;
    solution.restoreBest();
    this.between = !this.between;
    if (this.between) return;
    const stops = this.drawRegion();
    territory.confine(stops);
    this.done = 0;
    this.length = this.options.length * stops.length;
    helm.restart();
  }

  /** Whole routes and unassigned stops, as a walk through the neighbours of a random stop meets them. */
  private drawRegion(): Int32Array {
    const { solution, neighbours, random } = this.context;
    const wanted = this.options.stops * (0.5 + random.next());
    const routes = new Set<Route>();
    const stops: number[] = [];
    const reached = new Set([random.below(solution.size)]);
    for (const stop of reached) {
      if (stops.length >= wanted && routes.size >= FEWEST_ROUTES) break;
      if (!solution.isRouted(stop)) stops.push(stop);
      else if (!routes.has(solution.routeOf(stop))) {
        routes.add(solution.routeOf(stop));
        for (const other of solution.routeOf(stop).stops()) stops.push(other);
      }
      const list = neighbours.listOf(stop);
      for (let rank = 0; rank < neighbours.width; rank++)
        reached.add(neighbours.stops[list + rank]);
    }
    return Int32Array.from(stops);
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
