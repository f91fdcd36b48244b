// before:  a [u] b c      d [v] e f
// after:   a b [v] c      d e f [u]      each goes where it fits the other's route best
import type { Route, RouteNeighbourhood, RoutingContext, Vicinity } from 'polydepot/mdvrp';
import { define } from '../define.ts';

/** SWAP*, of Vidal (2022). Places are chosen by distance alone. */
class SwapStar implements RouteNeighbourhood {
  /** What the last `bestGap` adds to its route's distance. */
  private delta = 0.5;

  constructor(
    private readonly context: RoutingContext,
    private readonly mostStops: number,
  ) {}

  explore(stop: number, near: Vicinity): void {
    const { instance, solution, evaluator, move } = this.context;
    // One end of a shipment cannot change routes without the other.
    if (instance.requests.isPaired(stop)) return;
    const route = solution.routeOf(stop);
    const at = solution.positions[stop];
    const removal = this.removal(route, at);
    for (let index = 0; index < near.count; index++) {
      const partner = near.stops[index];
      const other = solution.routeOf(partner);
      if (other === route || route.length + other.length > this.mostStops) continue;
      const otherAt = solution.positions[partner];
      let delta = removal + this.removal(other, otherAt);
      // Spares the scans. It takes an insertion to add distance, which a matrix may belie.
      if (!evaluator.couldTrade(delta, route, at, at, other, otherAt, otherAt)) continue;
      const gap = this.bestGap(partner, route, at);
      delta += this.delta;
      if (!evaluator.couldTrade(delta, route, at, at, other, otherAt, otherAt)) continue;
      const otherGap = this.bestGap(stop, other, otherAt);
      if (!evaluator.couldPay(delta + this.delta, route, other)) continue;
      this.describe(route, at, gap, other, otherAt);
      this.describe(other, otherAt, otherGap, route, at);
      evaluator.propose(move);
    }
  }

  private removal({ nodes, legs }: Route, at: number): number {
    return this.context.legs.distance(nodes[at - 1], nodes[at + 1]) - legs[at - 1] - legs[at];
  }

  /** The position after which a stop best goes, once the one at `left` has gone. */
  private bestGap(stop: number, route: Route, left: number): number {
    const { legs } = this.context;
    const { nodes } = route;
    let best = 0;
    let least = 1e300;
    for (let gap = 0; gap <= route.length; gap++) {
      if (gap === left) continue;
      const next = nodes[gap + 1 === left ? gap + 2 : gap + 1];
      const leg = gap + 1 === left ? legs.distance(nodes[gap], next) : route.legs[gap];
      const detour = legs.distance(nodes[gap], stop) + legs.distance(stop, next) - leg;
      if (detour >= least) continue;
      least = detour;
      best = gap;
    }
    this.delta = least;
    return best;
  }

  private describe(route: Route, left: number, gap: number, other: Route, taken: number): void {
    const { move } = this.context;
    move.rebuild(route).take(route, 1, Math.min(gap, left - 1));
    move.take(route, left + 1, gap).take(other, taken, taken);
    move.take(route, gap + 1, left - 1).take(route, Math.max(gap, left) + 1, route.length);
  }
}

export const swapStar = define('neighbourhood', {
  name: 'swap-star',
  replaceable: true,
  description:
    "Swaps two stops of different routes, and puts each at its best place in the other's.",
  options: {
    maxStops: {
      type: 'integer',
      default: 80,
      min: 2,
      description: 'Two routes with more stops than this are skipped, since both are scanned.',
    },
  },
  create: (context, { maxStops }) => new SwapStar(context, maxStops),
});
