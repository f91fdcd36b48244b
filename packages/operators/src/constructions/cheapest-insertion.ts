import { define } from '../define.ts';
import { insertLeftovers } from '../shared/insert-leftovers.ts';

export const cheapestInsertion = define('construction', {
  name: 'cheapest-insertion',
  description: 'Puts each stop where it costs least, those farthest from a depot first.',
  create: (context) => ({
    *construct(): Generator<void> {
      const { instance, legs, neighbours, solution, inserter } = context;
      const remoteness = new Float64Array(instance.stopCount);
      for (let stop = 0; stop < instance.stopCount; stop++) {
        remoteness[stop] = legs.distance(neighbours.depots[neighbours.depotsOf(stop)], stop);
        yield;
      }
      const scope = inserter.scope({ force: true });
      for (const stop of [...remoteness.keys()].sort((a, b) => remoteness[b] - remoteness[a])) {
        if (!solution.isRouted(stop)) inserter.bestInsertion(stop, scope);
        solution.commit();
        yield;
      }
      yield* insertLeftovers(context);
    },
  }),
});
