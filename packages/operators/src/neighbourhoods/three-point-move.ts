// before:  a [u] b      c [v w] d
// after:   a [v w] b    c [u] d      (or w v)
import { define } from '../define.ts';
import { ChainMoves } from '../shared/chain-moves.ts';

export const threePointMove = define('neighbourhood', {
  name: 'three-point-move',
  description: 'Swaps one stop with two consecutive ones.',
  create(context) {
    const { solution } = context;
    const chains = new ChainMoves(context);
    return {
      explore(stop, near): void {
        const route = solution.routeOf(stop);
        const at = solution.positions[stop];
        for (let index = 0; index < near.count; index++) {
          const other = solution.routeOf(near.stops[index]);
          const otherAt = solution.positions[near.stops[index]];
          if (otherAt === other.length || other.nodes[otherAt + 1] === stop) continue;
          chains.trade(route, at, at, other, otherAt, otherAt + 1);
        }
      },
    };
  },
});
