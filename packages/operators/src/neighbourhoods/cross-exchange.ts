// before:  a [u x] b      c [v y z] d        or   a u | b ...    c | v ...
// after:   a [v y z] b    c [u x] d               a u v ...      c b ...
import { define } from '../define.ts';
import { ChainMoves } from '../shared/chain-moves.ts';

export const crossExchange = define('neighbourhood', {
  name: 'cross-exchange',
  description: 'Two routes trade a chain each, or their tails.',
  options: {
    minLength: { type: 'integer', default: 2, min: 1, description: 'The shortest chain.' },
    maxLength: {
      type: 'integer',
      default: 3,
      min: 1,
      description: 'The longest chain; tails have no limit.',
    },
  },
  create(context, { minLength, maxLength }) {
    const { solution } = context;
    const chains = new ChainMoves(context);
    return {
      explore(stop, near): void {
        const route = solution.routeOf(stop);
        const from = solution.positions[stop];
        const last = Math.min(route.length, from + maxLength - 1);
        for (let index = 0; index < near.count; index++) {
          const other = solution.routeOf(near.stops[index]);
          if (other === route) continue;
          const otherFrom = solution.positions[near.stops[index]];
          const otherLast = Math.min(other.length, otherFrom + maxLength - 1);
          for (let to = from + minLength - 1; to <= last; to++) {
            for (let otherTo = otherFrom + minLength - 1; otherTo <= otherLast; otherTo++) {
              chains.trade(route, from, to, other, otherFrom, otherTo);
            }
          }
          chains.tradeTails(route, from, other, otherFrom - 1);
          if (from === 1 && otherFrom === 1) chains.tradeTails(route, 0, other, 0);
        }
      },
    };
  },
});
