// before:  a [u] b    v w
// after:   a b        v [u] w
import { define } from '../define.ts';
import { ChainMoves } from '../shared/chain-moves.ts';

export const onePointMove = define('neighbourhood', {
  name: 'one-point-move',
  description: 'Puts one stop somewhere else, serves an unassigned stop, or drops an optional one.',
  create(context) {
    const { instance, solution, move, evaluator } = context;
    const chains = new ChainMoves(context);
    return {
      explore(stop, near): void {
        const route = solution.routeOf(stop);
        const at = solution.positions[stop];
        chains.relocate(route, at, at, near);
        if (instance.isRequired(stop)) return;
        move
          .rebuild(route)
          .take(route, 1, at - 1)
          .take(route, at + 1, route.length);
        evaluator.propose(move.drop(stop));
      },

      exploreUnassigned(stop, near): void {
        for (let index = 0; index < near.count; index++) {
          const route = solution.routeOf(near.stops[index]);
          const at = solution.positions[near.stops[index]];
          for (let gap = at - 1; gap <= at; gap++) {
            move.rebuild(route).take(route, 1, gap).serve(stop);
            evaluator.propose(move.take(route, gap + 1, route.length));
          }
        }
        for (let index = 0; index < near.spareCount; index++) {
          evaluator.propose(move.rebuild(near.spares[index]).serve(stop));
        }
      },
    };
  },
});
