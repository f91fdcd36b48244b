// Solves a tiny problem by trying everything. It shares no code with the solver or its checker.
import type { Load, Problem, Stop, VehicleType } from '@polydepot/mdvrp';

export interface Outcome {
  /** Required stops left out. */
  missing: number;
  cost: number;
}

export interface Itinerary {
  vehicle: VehicleType;
  stops: Stop[];
}

const SLACK = 1e-6;

const total = (values: number[]) => values.reduce((sum, value) => sum + value, 0);

function fits(stops: Stop[], capacity: Load | undefined) {
  return [capacity ?? []]
    .flat()
    .every((room, at) => total(stops.map(({ demand = 0 }) => [demand].flat()[at] ?? 0)) <= room);
}

/** Null if it cannot be driven. */
function legOf(problem: Problem, from: string, to: string | null) {
  if (to === null) return { distance: 0, time: 0 };
  if (problem.matrix) {
    const { ids, distance, duration } = problem.matrix;
    const [length, time] = [distance ?? duration!, duration ?? distance!].map(
      (rows) => rows[ids.indexOf(from)][ids.indexOf(to)],
    );
    return length === null || time === null ? null : { distance: length, time };
  }
  const places = [...problem.depots, ...problem.stops];
  const [here, there] = [from, to].map((id) => places.find((place) => place.id === id)!);
  const exact = Math.hypot(here.x! - there.x!, here.y! - there.y!);
  const distance = problem.metric?.round === 'nearest' ? Math.round(exact) : exact;
  return { distance, time: distance };
}

/** `Infinity` if no departure meets every window. */
function shortestDuration({ vehicle, stops }: Itinerary, times: number[]) {
  const [shiftStart, shiftEnd] = vehicle.shift ?? [0, Infinity];
  // Leaving later never lengthens a route, so leave as late as every window allows.
  let latest = shiftEnd - times[stops.length];
  for (const [at, { service = 0, window }] of [...stops.entries()].reverse())
    latest = Math.min(latest - service, window?.[1] ?? Infinity) - times[at];
  const allOpen = Math.max(...stops.map(({ window }) => window?.[0] ?? 0));
  const departure = Math.max(shiftStart, Math.min(latest, allOpen));
  let clock = departure;
  for (const [at, { service = 0, window = [0, Infinity] }] of stops.entries()) {
    clock = Math.max(clock + times[at], window[0]);
    if (clock > window[1] + SLACK) return Infinity;
    clock += service;
  }
  clock += times[stops.length];
  return clock > shiftEnd + SLACK ? Infinity : clock - departure;
}

/** `Infinity` if the route breaks a rule. */
function routeCost(problem: Problem, { vehicle, stops }: Itinerary) {
  const { depot, end = depot, skills = [], maxDistance = Infinity } = vehicle;
  const { fixedCost = 0, distanceCost = 1, durationCost = 0, maxDuration = Infinity } = vehicle;
  const mayServe = (stop: Stop) =>
    (stop.skills ?? []).every((skill) => skills.includes(skill)) &&
    (stop.depots ?? [depot]).includes(depot);
  if (!stops.every(mayServe) || !fits(stops, vehicle.capacity)) return Infinity;
  const ids = stops.map(({ id }) => id);
  const legs = [...ids, end].map((to, at) => legOf(problem, ids[at - 1] ?? depot, to));
  if (!legs.every((leg) => leg !== null)) return Infinity;
  const distance = total(legs.map((leg) => leg.distance));
  const times = legs.map((leg) => leg.time);
  const duration = shortestDuration({ vehicle, stops }, times);
  if (duration === Infinity || duration > maxDuration + SLACK || distance > maxDistance + SLACK)
    return Infinity;
  return fixedCost + distanceCost * distance + durationCost * duration;
}

function sharesFit({ vehicles, depots }: Problem, routes: Itinerary[]) {
  const stopsFrom = (id: string) =>
    routes.flatMap(({ vehicle, stops }) => (vehicle.depot === id ? stops : []));
  return (
    vehicles.every(
      (type) => routes.filter(({ vehicle }) => vehicle === type).length <= (type.count ?? 1),
    ) && depots.every(({ id, capacity }) => fits(stopsFrom(id), capacity))
  );
}

/** The cost is `Infinity` if the routes break a rule. */
export function outcomeOf(problem: Problem, routes: Itinerary[]): Outcome {
  const served = routes.flatMap(({ stops }) => stops);
  const leftOut = problem.stops.filter((stop) => !served.includes(stop));
  const valid = new Set(served).size === served.length && sharesFit(problem, routes);
  const costs = [
    ...routes.map((route) => routeCost(problem, route)),
    ...leftOut.map(({ prize = 0 }) => prize),
  ];
  return {
    missing: leftOut.filter(({ prize }) => prize === undefined).length,
    cost: valid ? total(costs) : Infinity,
  };
}

/** For each set of stops that a vehicle can serve, the cheapest order. */
function cheapestRoutes(problem: Problem, vehicle: VehicleType) {
  const bySet = new Map<number, Itinerary & { cost: number }>();
  const extend = (stops: Stop[], set: number) => {
    problem.stops.forEach((stop, bit) => {
      if (set & (1 << bit)) return;
      const route = { vehicle, stops: [...stops, stop] };
      const [cost, larger] = [routeCost(problem, route), set | (1 << bit)];
      if (cost < (bySet.get(larger)?.cost ?? Infinity)) bySet.set(larger, { ...route, cost });
      // A route that breaks a rule may still be the start of one that does not.
      extend(route.stops, larger);
    });
  };
  extend([], 0);
  return [...bySet].map(([set, route]) => ({ ...route, set }));
}

export function optimumOf(problem: Problem): Outcome & { routes: Itinerary[] } {
  const candidates = problem.vehicles.flatMap((vehicle) => cheapestRoutes(problem, vehicle));
  let best = { missing: Infinity, cost: Infinity, routes: [] as Itinerary[] };
  const decide = (open: number, routes: Itinerary[], missing: number, cost: number) => {
    if (missing > best.missing || (missing === best.missing && cost >= best.cost)) return;
    if (!sharesFit(problem, routes)) return;
    if (open === 0) {
      best = { missing, cost, routes };
      return;
    }
    const first = open & -open;
    for (const route of candidates) {
      if (route.set & first && !(route.set & ~open))
        decide(open ^ route.set, [...routes, route], missing, cost + route.cost);
    }
    const { prize } = problem.stops[Math.log2(first)];
    decide(open ^ first, routes, missing + Number(prize === undefined), cost + (prize ?? 0));
  };
  decide(2 ** problem.stops.length - 1, [], 0, 0);
  return best;
}
