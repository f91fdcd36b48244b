// Prices one route of a working day by trying every timetable. It shares no code with the solver.
import type { Problem, VehicleType } from 'polydepot';
import { cheapestTimes, type Layout } from './timetable.ts';

const SLACK = 1e-6;
const windowsOf = (holder) => holder.windows ?? [holder.window ?? [0, Infinity]];
const amount = (load, at: number) => [load ?? 0].flat()[at] ?? 0;
const total = (values: number[]) => values.reduce((sum, value) => sum + value, 0);

interface DayRoute {
  vehicle: VehicleType;
  /** Ids of stops, and of the depots where it reloads. */
  calls: string[];
}

export interface Priced extends DayRoute {
  cost: number;
  layout: Layout;
  /** The part of the cost that is for durations and lateness, were the route alone. */
  timeCost: number;
  figures: { duration: number; distance: number; stops: number };
  /** For each stop, the depot where its goods are loaded. */
  sources: [stop: string, depot: string][];
}

export class Day {
  private readonly places;
  /** Whether the shortest timetable may not be the best. Durations are then not known. */
  private readonly isTied: boolean;

  constructor(readonly problem: Problem) {
    this.places = new Map([...problem.depots, ...problem.stops].map((place) => [place.id, place]));
    this.isTied =
      problem.links !== undefined ||
      problem.stops.some(({ lateCost }) => lateCost !== undefined) ||
      problem.vehicles.some(({ leave }) => leave) ||
      Boolean(problem.shipments?.some(({ maxRide }) => maxRide !== undefined));
  }

  stop(id: string) {
    return this.problem.stops.find((stop) => stop.id === id);
  }

  /** Undefined if the route breaks a rule. */
  price({ vehicle, calls }: DayRoute): Priced | undefined {
    const { depot, start = depot, end = depot, reload, overtime } = vehicle;
    const reloads = calls.filter((id) => !this.stop(id));
    const stops = calls.length - reloads.length;
    if (reloads.length >= (reload ? (reload.maxTrips ?? Infinity) : 1)) return undefined;
    if (reloads.some((id) => !(reload.depots ?? [depot]).includes(id))) return undefined;
    const trips = [{ depot, stops: [] }];
    for (const id of calls)
      if (this.stop(id)) trips.at(-1).stops.push(this.stop(id));
      else trips.push({ depot: id, stops: [] });
    const isBarred = (stop, from) =>
      (stop.skills ?? []).some((skill) => !vehicle.skills?.includes(skill)) ||
      stop.vehicles?.includes(vehicle.id) === false ||
      stop.depots?.includes(from) === false;
    if (trips.some((trip) => trip.stops.some((stop) => isBarred(stop, trip.depot))))
      return undefined;
    if (stops > (vehicle.maxStops ?? Infinity) || !this.carries(vehicle, trips)) return undefined;
    if (reload?.endEmpty && trips.at(-1).stops.some(({ pickup }) => [pickup].flat().some(Boolean)))
      return undefined;
    const path = [start, ...calls, end];
    const legs = path.slice(1).map((to, at) => this.leg(vehicle, path[at], to));
    const [distance, travel] = ['distance', 'time'].map((key) =>
      total(legs.map((leg) => leg[key])),
    );
    if (!(distance <= (vehicle.maxDistance ?? 1e18) + SLACK)) return undefined;
    if (!(travel <= (vehicle.maxTravelTime ?? 1e18) + SLACK)) return undefined;
    const releases = trips.map((trip) =>
      Math.max(0, ...trip.stops.map(({ release = 0 }) => release)),
    );
    let trip = 0;
    const visits = path.slice(1).map((id, at) => {
      const stop = at < calls.length ? this.stop(id) : undefined;
      const isReload = at < calls.length && !stop;
      const moved = path[at] === null || !stop || this.location(path[at]) !== this.location(id);
      return {
        stop,
        travel: legs[at].time,
        windows: windowsOf(stop ?? {}),
        work: stop
          ? (stop.service ?? 0) + (moved ? (stop.setup ?? 0) : 0)
          : isReload
            ? (reload.service ?? 0)
            : 0,
        release: isReload ? releases[++trip] : 0,
      };
    });
    const sixHours = { min: 360, s: 21_600 }[this.problem.units?.time] ?? Infinity;
    const { fixedCost = 0, distanceCost = 1, durationCost = 0, breakAfter = sixHours } = vehicle;
    const layout = { vehicle, visits, release: releases[0], breakAfter };
    const duration = this.isTied ? 0 : shortest(layout);
    const extra = overtime ? overtime.cost * Math.max(0, duration - overtime.after) : 0;
    const timeCost = this.isTied
      ? cheapestTimes(this.problem, [layout])
      : durationCost * duration + extra;
    if (!(duration <= (vehicle.maxDuration ?? 1e18) + SLACK && timeCost < Infinity))
      return undefined;
    const changes = visits.map(({ stop }) =>
      stop?.prefer?.vehicles.includes(vehicle.id) === false ? stop.prefer.cost : 0,
    );
    return {
      vehicle,
      calls,
      layout,
      timeCost,
      cost: fixedCost + distanceCost * distance + timeCost + total(changes),
      figures: { duration, distance, stops },
      sources: trips.flatMap((each) => each.stops.map(({ id }) => [id, each.depot])),
    };
  }

  private location(id: string) {
    const place = this.places.get(id);
    const { matrix, vehicles } = this.problem;
    return matrix || vehicles.every(({ profile }) => profile)
      ? (place.location ?? id)
      : `${place.x} ${place.y}`;
  }

  private leg({ profile, speedFactor = 1 }: VehicleType, from, to) {
    if (from === null || to === null) return { distance: 0, time: 0 };
    const [here, there] = [from, to].map((id) => this.places.get(id));
    const matrix = this.problem.profiles?.[profile] ?? this.problem.matrix;
    if (matrix) {
      const [row, column] = [here, there].map(({ id, location = id }) =>
        matrix.ids.indexOf(location),
      );
      const cells = [matrix.distance, matrix.duration ?? matrix.distance].map(
        (rows) => rows[row][column],
      );
      return cells.includes(null)
        ? { distance: NaN, time: NaN }
        : { distance: cells[0], time: cells[1] / speedFactor };
    }
    const exact = Math.hypot(here.x - there.x, here.y - there.y);
    const distance = this.problem.metric?.round === 'nearest' ? Math.round(exact) : exact;
    return { distance, time: distance / speedFactor };
  }

  private carries({ capacity = [Infinity] }: VehicleType, trips) {
    const { shipments = [] } = this.problem;
    return [capacity].flat().every((room, at) => {
      const aboard = new Set<(typeof shipments)[number]>();
      const parcels = () => total([...aboard].map((shipment) => amount(shipment.amount, at)));
      const fits = trips.every(({ stops }) => {
        let own = total(stops.map(({ demand }) => amount(demand, at)));
        if (own + parcels() > room) return false;
        return stops.every(({ id, demand, pickup }) => {
          const shipment = shipments.find((each) => each.pickup === id || each.delivery === id);
          if (shipment?.pickup === id) aboard.add(shipment);
          else if (shipment && !aboard.delete(shipment)) return false;
          own += amount(pickup, at) - amount(demand, at);
          return own + parcels() <= room;
        });
      });
      return fits && aboard.size === 0;
    });
  }
}

/** The finish, with each break on its leg or on none (-1), or NaN. `marks` collects departures worth trying. */
function finishOf(
  { breaks = [], shift = [0, Infinity] }: VehicleType,
  visits,
  legs: number[],
  departure: number,
  marks?: number[],
) {
  let [clock, worked] = [departure, 0];
  const begin = (windows, time) => {
    marks?.push(...windows.flat().map((bound) => bound - worked));
    return Math.max(time, windows.find(([, closes]) => time <= closes + SLACK)?.[0] ?? NaN);
  };
  visits.forEach(({ travel, windows, work, release }, leg) => {
    let arrival = clock + travel;
    for (const rest of breaks.filter((_, at) => legs[at] === leg)) {
      marks?.push(...windowsOf(rest).map(([opens]) => opens - worked - travel));
      clock = begin(windowsOf(rest), clock) + rest.duration;
      arrival += rest.duration;
      worked += rest.duration;
    }
    worked += travel;
    clock = Math.max(begin(windows, Math.max(clock, arrival)) + work, release);
    worked += work;
    marks?.push(release - worked);
  });
  const closings = breaks.map((rest) => windowsOf(rest).at(-1)[1]);
  marks?.push(shift[1] - worked, ...closings, ...closings.map((closes) => closes - worked));
  const owes = (rest, at) =>
    legs[at] < 0 &&
    (rest.always || (departure < closings[at] - SLACK && closings[at] < clock - SLACK));
  return clock > shift[1] + SLACK || breaks.some(owes) ? NaN : clock;
}

function shortest({ vehicle, visits, release, breakAfter }: Layout) {
  const first = Math.max(release, vehicle.shift?.[0] ?? 0);
  let placements: number[][] = [[]];
  for (let left = vehicle.breaks?.length ?? 0; left > 0; left--)
    placements = placements.flatMap((legs) =>
      [-1, ...visits.keys()]
        .filter((leg) => leg < 0 || leg >= Math.max(0, ...legs))
        .map((leg) => [...legs, leg]),
    );
  let least = NaN;
  for (const legs of placements) {
    const isUnbroken = legs.length > 0 && legs.every((leg) => leg < 0);
    const longest = isUnbroken ? breakAfter + SLACK : Infinity;
    const marks = [first];
    finishOf(vehicle, visits, legs, first, marks);
    for (const departure of new Set(marks.filter((mark) => mark >= first && mark < Infinity))) {
      const duration = finishOf(vehicle, visits, legs, departure) - departure;
      if (duration <= longest && !(duration >= least)) least = duration;
    }
  }
  return least;
}
