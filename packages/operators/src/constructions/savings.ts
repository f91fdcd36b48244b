import type { Route, RoutingContext, Vehicle } from '@polydepot/mdvrp';
import { define } from '../define.ts';
import { insertLeftovers } from '../shared/insert-leftovers.ts';
import { assignToNearestDepots } from '../shared/nearest-depot.ts';

const REACH = Number(process.env.SREACH ?? 100);

/** Pairs of neighbours at one depot, by what joining their routes would save, most first. */
function* listSavings(
  context: RoutingContext,
  depot: number,
  stops: readonly number[],
): Generator<void, Int32Array[]> {
  const { legs, neighbours, solution } = context;
  const reach = Math.min(REACH, neighbours.width);
  const firsts = new Int32Array(stops.length * reach);
  const seconds = new Int32Array(firsts.length);
  const savings = new Float32Array(firsts.length);
  let count = 0;
  for (const stop of stops) {
    const list = neighbours.listOf(stop);
    for (let rank = 0; rank < reach && solution.isRouted(stop); rank++) {
      const other = neighbours.stops[list + rank];
      if (!solution.isRouted(other) || solution.routeOf(other).vehicle.start !== depot) continue;
      savings[count] =
        legs.distance(stop, depot) + legs.distance(depot, other) - legs.distance(stop, other);
      firsts[count] = stop;
      seconds[count] = other;
      count++;
    }
    yield;
  }
  return [
    firsts,
    seconds,
    Int32Array.from({ length: count }, (_, i) => i).sort((a, b) => savings[b] - savings[a]),
  ];
}

export const savings = define('construction', {
  name: 'savings',
  description: '',
  create: (context) => ({
    *construct(): Generator<void> {
      const { instance, solution, inserter, move, evaluator } = context;
      const { fleet } = solution;
      for (const [depot, stops] of yield* assignToNearestDepots(context)) {
        const types = instance.vehicles
          .filter((v: Vehicle) => v.start === depot && v.count > 0)
          .sort((a, b) => b.capacity[0] - a.capacity[0]);
        for (const type of types) fleet.quota[type.index] = Infinity;
        for (const stop of stops) {
          for (const type of types)
            if (inserter.insertAt(stop, fleet.spare(type) as Route, 0)) break;
          yield;
        }
        const [firsts, seconds, order] = yield* listSavings(context, depot, stops);
        for (const pair of order) {
          const a = solution.routeOf(firsts[pair]),
            b = solution.routeOf(seconds[pair]);
          const i = solution.positions[firsts[pair]],
            j = solution.positions[seconds[pair]];
          if (a === b || (i !== 1 && i !== a.length) || (j !== 1 && j !== b.length)) continue;
          evaluator.reset();
          evaluator.propose(
            move
              .rebuild(a)
              .take(a, 1, a.length, i !== a.length)
              .take(b, 1, b.length, j !== 1)
              .rebuild(b),
          );
          evaluator.applyBest();
          yield;
        }
        for (const type of types) {
          fleet.quota[type.index] = type.count;
          const routes = solution.routes
            .filter((r) => r.vehicle === type && r.length > 0)
            .sort((a, b) => b.length - a.length);
          for (const r of routes.slice(type.count)) solution.removeRange(r, 1, r.length);
        }
      }
      yield* insertLeftovers(context);
    },
  }),
});
