// before:  a [u] b    c [v] d
// after:   a [v] b    c [u] d
import { define } from '../define.ts';
import { ChainMoves } from '../shared/chain-moves.ts';

export const twoPointMove = define('neighbourhood', {
  name: 'two-point-move',
  description: 'Swaps two stops, one of which may be unassigned.',
  create(context) {
    const { solution, move, evaluator } = context;
    const chains = new ChainMoves(context);
    return {
      explore(stop, near): void {
        const route = solution.routeOf(stop);
        const at = solution.positions[stop];
        for (let index = 0; index < near.count; index++) {
          const otherAt = solution.positions[near.stops[index]];
          chains.trade(route, at, at, solution.routeOf(near.stops[index]), otherAt, otherAt);
        }
      },

      exploreUnassigned(stop, near): void {
        for (let index = 0; index < near.count; index++) {
          const other = near.stops[index];
          const route = solution.routeOf(other);
          const at = solution.positions[other];
          move
            .rebuild(route)
            .take(route, 1, at - 1)
            .serve(stop);
          evaluator.propose(move.take(route, at + 1, route.length).drop(other));
        }
      },
    };
  },
});
