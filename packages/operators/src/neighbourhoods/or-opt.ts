// before:  a [u x y] b    v w
// after:   a b            v [u x y] w      (or y x u)
import { define } from '../define.ts';
import { ChainMoves } from '../shared/chain-moves.ts';

export const orOpt = define('neighbourhood', {
  name: 'or-opt',
  description: 'Puts a chain of two or more consecutive stops somewhere else, in either direction.',
  options: {
    maxLength: { type: 'integer', default: 3, min: 2, description: 'The longest chain.' },
  },
  create(context, { maxLength }) {
    const { solution } = context;
    const chains = new ChainMoves(context);
    return {
      explore(stop, near): void {
        const route = solution.routeOf(stop);
        const at = solution.positions[stop];
        const last = Math.min(route.length, at + maxLength - 1);
        for (let far = Math.max(1, at - maxLength + 1); far <= last; far++) {
          if (far !== at) chains.relocate(route, at, far, near);
        }
      },
    };
  },
});
