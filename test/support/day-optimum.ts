// Solves a tiny working day by trying everything.
import type { Plan, Problem, VehicleType } from 'polydepot';
import type { Day, Priced } from './day-route.ts';
import { cheapestTimes } from './timetable.ts';

/** Priorities lost, required stops missing, routes where they count, and cost. */
type Rank = [number, number, number, number];

const total = (values: number[]) => values.reduce((sum, value) => sum + value, 0);

export function isAhead(one: Rank, other: Rank) {
  const at = one.findIndex((figure, index) => Math.abs(figure - other[index]) > 1e-5);
  return at >= 0 && one[at] < other[at];
}

/** As if there were no links. Undefined if the routes together break another rule. */
function unlinkedRank(day: Day, routes: Priced[]): Rank | undefined {
  const { stops, depots, vehicles, balance, fewestVehicles } = day.problem;
  const sources = routes.flatMap((route) => route.sources);
  const requestOf = ({ id, oneOf }) => (oneOf === undefined ? id : `one of ${oneOf}`);
  const served = sources.map(([id]) => requestOf(day.stop(id)));
  const isStocked = ({ id, capacity = [] }) =>
    [capacity].flat().every((stock, at) => {
      const drawn = sources.filter(([, depot]) => depot === id);
      return total(drawn.map(([stop]) => [day.stop(stop).demand ?? 0].flat()[at] ?? 0)) <= stock;
    });
  const hasFleet = (type) =>
    routes.filter(({ vehicle }) => vehicle === type).length <= (type.count ?? 1);
  if (new Set(served).size < served.length || !depots.every(isStocked) || !vehicles.every(hasFleet))
    return undefined;
  const left = [...new Set(stops.map(requestOf))]
    .filter((request) => !served.includes(request))
    .map((request) => stops.filter((stop) => requestOf(stop) === request));
  const longest = balance
    ? Math.max(0, ...routes.map(({ figures }) => figures[balance.measure]))
    : 0;
  const opened = depots.filter(({ id }) =>
    routes.some(({ vehicle, calls }) => vehicle.depot === id || calls.includes(id)),
  );
  return [
    total(left.map((group) => Math.max(...group.map(({ priority = 0 }) => priority)))),
    left.filter(([{ prize }]) => prize === undefined).length,
    fewestVehicles ? routes.length : 0,
    total([...routes.map(({ cost }) => cost), ...left.map(([{ prize = 0 }]) => prize)]) +
      total(opened.map(({ fixedCost = 0 }) => fixedCost)) +
      (balance?.cost ?? 0) * longest,
  ];
}

/** Undefined if the routes together break a rule. */
export function rankOf(day: Day, routes: Priced[]): Rank | undefined {
  const rank = unlinkedRank(day, routes);
  const { links } = day.problem;
  if (!rank || !links) return rank;
  const isKept = ({ first, second, vehicles }: (typeof links)[number]) => {
    const [one, other] = [first, second].map((id) =>
      routes.find(({ calls }) => calls.includes(id)),
    );
    return one && other ? vehicles !== (one === other ? 'different' : 'same') : one === other;
  };
  if (!links.every(isKept)) return undefined;
  const together = cheapestTimes(
    day.problem,
    routes.map(({ layout }) => layout),
  );
  const waiting = together - total(routes.map(({ timeCost }) => timeCost));
  return together < Infinity ? (rank.with(3, rank[3] + waiting) as Rank) : undefined;
}

/** The plan's routes, each priced anew or undefined. */
export function routesOf(day: Day, plan: Plan) {
  return plan.routes.map(({ vehicle, stops, steps }) =>
    day.price({
      vehicle: day.problem.vehicles.find(({ id }) => id === vehicle),
      calls: (steps?.filter(({ kind }) => kind === 'stop' || kind === 'reload') ?? stops).map(
        ({ id }) => id,
      ),
    }),
  );
}

const mustPart = ({ first, second, vehicles }: Problem['links'][number], calls: string[]) =>
  vehicles === 'different' && calls.includes(first) && calls.includes(second);

function routesFor(day: Day, vehicle: VehicleType) {
  const found = new Map<string, Priced>();
  const reloads = vehicle.reload ? (vehicle.reload.depots ?? [vehicle.depot]) : [];
  const extend = (calls: string[]) => {
    const endsInStop = day.stop(calls.at(-1));
    const route = calls.some((id) => day.stop(id)) ? day.price({ vehicle, calls }) : undefined;
    const { balance, links = [] } = day.problem;
    // Of routes that are the same to all others, only the cheapest is kept.
    const isLinked = links.some(
      ({ first, second }) => calls.includes(first) !== calls.includes(second),
    );
    const places = isLinked ? calls : [...new Set(calls)].toSorted();
    const key =
      route && `${route.sources.toSorted()} ${places} ${balance && route.figures[balance.measure]}`;
    if (
      route &&
      !links.some((link) => mustPart(link, calls)) &&
      !(found.get(key)?.cost <= route.cost)
    )
      found.set(key, route);
    for (const { id } of day.problem.stops) if (!calls.includes(id)) extend([...calls, id]);
    if (endsInStop || calls.length === 0) for (const id of reloads) extend([...calls, id]);
  };
  extend([]);
  return [...found.values()];
}

export function bestDay(day: Day): { rank: Rank; routes: Priced[] } {
  const candidates = day.problem.vehicles.flatMap((vehicle) => routesFor(day, vehicle));
  let best = { rank: rankOf(day, []), routes: [] as Priced[] };
  const add = (routes: Priced[], from: number) => {
    const taken = new Set(routes.flatMap(({ sources }) => sources.map(([id]) => id)));
    for (let at = from; at < candidates.length; at++) {
      if (candidates[at].sources.some(([id]) => taken.has(id))) continue;
      const more = [...routes, candidates[at]];
      const bound = unlinkedRank(day, more);
      const rank = bound && isAhead(bound, best.rank) && rankOf(day, more);
      if (rank && isAhead(rank, best.rank)) best = { rank, routes: more };
      if (bound) add(more, at + 1);
    }
  };
  add([], 0);
  return best;
}
