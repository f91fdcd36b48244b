// What is known of the costs before any route is priced.
import { legCost, type Relaxation, type Route, routeCost } from './relaxation.ts';

/** By request: the least that arriving there, or leaving it out, adds to any plan. Their sum is a bound. */
export function leastCosts({ requests, fleets, size }: Relaxation): Float64Array {
  return Float64Array.from(requests, ({ stops, prize }) => {
    let least = prize;
    for (const { roads, start, distanceCost, visitCost } of fleets)
      for (const stop of stops) {
        const shortest = Math.min(roads.shortestIn[stop], roads.distance[start * size + stop]);
        if (shortest < Infinity) least = Math.min(least, distanceCost * shortest + visitCost[stop]);
      }
    return least;
  });
}

/** No plan of the relaxation costs more, so a bound above it proves that there is none. */
export function dearestPlan({ requests, fleets }: Relaxation): number {
  const largest = (values: Float64Array): number => {
    let most = 0;
    for (let at = 0; at < values.length; at++)
      if (values[at] > most && values[at] < Infinity) most = values[at];
    return most;
  };
  const tables = new Set(fleets.map(({ roads }) => roads));
  const distance = Math.max(0, ...[...tables].map((roads) => largest(roads.distance)));
  const time = Math.max(0, ...[...tables].map((roads) => largest(roads.time)));
  const alone = fleets.map(
    ({ fixedCost, distanceCost, durationCost, pace, visitCost }) =>
      fixedCost + 2 * (distanceCost * distance + durationCost * pace * time) + largest(visitCost),
  );
  const dearest = Math.max(0, ...alone);
  return requests.reduce((total, { prize }) => total + dearest + (prize < Infinity ? prize : 0), 0);
}

/** A guess at the duals: each route's cost, shared among its stops by how near others are and by load and remoteness. */
export function guessDuals(
  problem: Relaxation,
  least: Float64Array,
  routes: readonly Route[],
): Float64Array {
  const { fleets, size, requestOf, requests } = problem;
  const guess = least.slice();
  for (const route of routes) {
    const fleet = fleets[route.fleet];
    const { stops } = route;
    const total = (of: (stop: number) => number): number =>
      stops.reduce((sum, stop) => sum + of(stop), 0);
    const burden = (stop: number): number => {
      const load = Math.max(...fleet.sums.map(({ amounts, limit }) => amounts[stop] / limit));
      const away = fleet.fixedCost + 2 * legCost(fleet, fleet.start * size + stop);
      return (load + 0.3 / stops.length) * (away < Infinity && away > 0 ? away : 1);
    };
    const rest = routeCost(problem, route) - total((stop) => least[requestOf[stop]]);
    const rate = Math.max(0, rest) / total(burden);
    for (const stop of stops) guess[requestOf[stop]] += rate * burden(stop);
  }
  return guess.map((dual, at) => Math.min(dual, requests[at].prize));
}
