import { type RouteNeighbourhood, type RoutingContext, Vicinity } from '@polydepot/mdvrp';

/** The change in score of a neighbourhood's best move, from every stop; 0 if none pays. */
export function freshLook(context: RoutingContext, neighbourhood: RouteNeighbourhood): number {
  const { solution, evaluator, neighbours } = context;
  const near = new Vicinity(context);
  evaluator.reset();
  for (let stop = 0; stop < solution.size; stop++) {
    near.gather(stop, neighbours.width);
    near.gatherSpares(stop);
    if (solution.isRouted(stop)) neighbourhood.explore(stop, near);
    else neighbourhood.exploreUnassigned?.(stop, near);
  }
  return evaluator.found ? evaluator.bestChange : 0;
}
