// For each stop, the best gain from putting it just before or after one of its neighbours.
import type { RoutingContext } from 'polydepot';
import type { Pass } from './fixture.ts';
import type { FlatRoutes } from './flat-routes.ts';

export function relocateBySlices(context: RoutingContext): Pass {
  const { legs, neighbours, solution, move, evaluator } = context;

  function explore(stop: number): void {
    const route = solution.routeOf(stop);
    const at = solution.positions[stop];
    const removal =
      legs.distance(route.nodes[at - 1], route.nodes[at + 1]) - route.legs[at - 1] - route.legs[at];
    const list = neighbours.listOf(stop);
    for (let cell = list; cell < list + neighbours.width; cell++) {
      const near = neighbours.stops[cell];
      const other = solution.routeOf(near);
      const position = solution.positions[near];
      for (let gap = position - 1; gap <= position; gap++) {
        if (other === route && (gap === at || gap === at - 1)) continue;
        const added =
          legs.distance(stop, other.nodes[gap]) +
          legs.distance(stop, other.nodes[gap + 1]) -
          other.legs[gap];
        if (evaluator.couldPay(removal + added, route, other))
          evaluator.propose(move.exchange(route, at, at, false, other, gap + 1, gap, false));
      }
    }
  }

  return () => {
    let total = 0;
    for (let stop = 0; stop < solution.size; stop++) {
      explore(stop);
      if (evaluator.found) total += evaluator.bestChange;
      evaluator.reset();
    }
    return total;
  };
}

export function relocateInline(flat: FlatRoutes): Pass {
  const { stopCount, size, capacity, matrix, demands, width, nearest } = flat;
  const { nodes, loads, slots, positions } = flat;

  function bestChange(stop: number): number {
    const route = slots[stop];
    const at = route * size + positions[stop];
    const row = stop * size;
    const removal =
      matrix[nodes[at - 1] * size + nodes[at + 1]] -
      matrix[row + nodes[at - 1]] -
      matrix[row + nodes[at + 1]];
    let best = 0;
    for (let cell = stop * width; cell < (stop + 1) * width; cell++) {
      const near = nearest[cell];
      const other = slots[near];
      if (other !== route && loads[other] + demands[stop] > capacity) continue;
      const position = other * size + positions[near];
      for (let gap = position - 1; gap <= position; gap++) {
        if (gap === at || gap === at - 1) continue;
        const before = nodes[gap];
        const after = nodes[gap + 1];
        const added = matrix[row + before] + matrix[row + after] - matrix[before * size + after];
        if (removal + added < best) best = removal + added;
      }
    }
    return best;
  }

  return () => {
    let total = 0;
    for (let stop = 0; stop < stopCount; stop++) total += bestChange(stop);
    return total;
  };
}
