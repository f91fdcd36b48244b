// before:  a [u] b c d    e [v] f
// after:   a b c [v] d    e [u] f
import type { Plugin, Route, RouteNeighbourhood, RoutingContext } from 'polydepot';

function eject({ solution, legs, move, evaluator }: RoutingContext): RouteNeighbourhood {
  const detour = (from: number, stop: number, to: number): number =>
    legs.distance(from, stop) + legs.distance(stop, to) - legs.distance(from, to);

  /** How much longer a route gets when a stop takes over one of its positions. */
  const replacing = ({ nodes }: Route, at: number, stop: number): number =>
    detour(nodes[at - 1], stop, nodes[at + 1]) - detour(nodes[at - 1], nodes[at], nodes[at + 1]);

  function tryGaps(route: Route, at: number, other: Route, otherAt: number): void {
    const { nodes, length } = route;
    const change =
      replacing(other, otherAt, nodes[at]) - detour(nodes[at - 1], nodes[at], nodes[at + 1]);
    for (let gap = 0; gap <= length; gap++) {
      if (gap === at) continue;
      const next = gap + 1 === at ? nodes[at + 1] : nodes[gap + 1];
      const added = detour(nodes[gap], other.nodes[otherAt], next);
      if (!evaluator.couldPay(change + added, route, other)) continue;
      // A slice that ends before it starts is empty, so this serves a gap on either side of `at`.
      move.rebuild(route);
      move.take(route, 1, Math.min(gap, at - 1)).take(route, at + 1, gap);
      move.take(other, otherAt, otherAt);
      move.take(route, gap + 1, at - 1).take(route, Math.max(gap, at) + 1, length);
      move.rebuild(other).take(other, 1, otherAt - 1);
      move.take(route, at, at).take(other, otherAt + 1, other.length);
      evaluator.propose(move);
    }
  }

  return {
    explore(stop, near): void {
      const route = solution.routeOf(stop);
      for (let index = 0; index < near.count; index++) {
        const other = solution.routeOf(near.stops[index]);
        const otherAt = solution.positions[near.stops[index]];
        if (other !== route) tryGaps(route, solution.positions[stop], other, otherAt);
      }
    },
  };
}

export default {
  name: 'eject',
  setup(hooks): void {
    hooks.on('register', (registry) => {
      registry.add('neighbourhood', {
        name: 'eject',
        description: "A stop takes a neighbour's place, and the neighbour joins the stop's route.",
        create: eject,
      });
    });
  },
} satisfies Plugin;
