import { count } from '@polydepot/core';
import {
  byProfile,
  isGeographic,
  Measures,
  metricOf,
  type Problem,
  type Run,
} from '@polydepot/mdvrp';

export function describeSize({ stops, depots, vehicles }: Problem): string {
  const fleet = vehicles.reduce((total, type) => total + (type.count ?? 1), 0);
  return `${count(stops.length, 'stop')}, ${count(depots.length, 'depot')}, ${count(fleet, 'vehicle')}`;
}

function limitsOf(problem: Problem): string[] {
  const { stops, depots, vehicles, units, shipments = [], links = [] } = problem;
  const any = <Item>(items: readonly Item[], key: keyof Item): boolean =>
    items.some((item) => item[key] !== undefined);
  const loads = units?.loads?.filter(Boolean) ?? [];
  const limits = {
    [loads.length > 0 ? `capacity (${loads.join(', ')})` : 'capacity']: any(vehicles, 'capacity'),
    "depots' stock": any(depots, 'capacity'),
    'time windows': any(stops, 'window') || any(stops, 'windows'),
    shifts: any(vehicles, 'shift'),
    'route duration': any(vehicles, 'maxDuration'),
    'route distance': any(vehicles, 'maxDistance'),
    skills: any(stops, 'skills'),
    'allowed depots': any(stops, 'depots'),
    pickups: any(stops, 'pickup'),
    [count(shipments.length, 'shipment')]: shipments.length > 0,
    'ride times': any(shipments, 'maxRide'),
    [count(links.length, 'link')]: links.length > 0,
    'lateness at a cost': any(stops, 'lateCost'),
    'pinned vehicles': any(stops, 'vehicles'),
    'usual vehicles': any(stops, 'prefer'),
    "depots' opening costs": any(depots, 'fixedCost'),
    'earliest departures': any(vehicles, 'leave'),
    'ending empty': vehicles.some(({ reload }) => reload?.endEmpty),
    'setup times': any(stops, 'setup'),
    'times by vehicle class': any(stops, 'serviceBy') || any(stops, 'setupBy'),
    'release times': any(stops, 'release'),
    'priorities (the highest first)': any(stops, 'priority'),
    alternatives: any(stops, 'oneOf'),
    reloads: any(vehicles, 'reload'),
    breaks: any(vehicles, 'breaks'),
    'stops a route': any(vehicles, 'maxStops'),
    'travel time': any(vehicles, 'maxTravelTime'),
    'sums over legs': any(vehicles, 'legSums'),
    overtime: any(vehicles, 'overtime'),
    'open starts': any(vehicles, 'start'),
  };
  return Object.keys(limits).filter((name) => limits[name]);
}

/** Says how legs are estimated; `undefined` where they are exact or given. */
export function describeEstimate(problem: Problem): string | undefined {
  const metrics = [...byProfile(problem).values()].map(metricOf);
  const { speed, roadFactor } =
    metrics.find((each) => each.roadFactor !== undefined) ??
    metrics.find((each) => each.speed !== undefined) ??
    {};
  if (speed === undefined) return undefined;
  return roadFactor === undefined
    ? `Times are estimates, at ${speed} km/h.`
    : `Distances and times are estimates: ${roadFactor} times the straight line, at ${speed} km/h.`;
}

/** What was understood of a problem, for the user to check before it is solved. */
export function describeProblem(problem: Problem): string {
  const { distanceUnit, timeUnit } = new Measures(problem);
  const optional = problem.stops.filter(({ prize }) => prize !== undefined).length;
  const units = [distanceUnit, timeUnit].filter(Boolean).join(', ');
  const source = isGeographic(problem) ? 'lat,lon' : 'x,y, and time equals distance';
  const { balance, fewestVehicles, profiles = {}, vehicles } = problem;
  const aims = [
    fewestVehicles && 'the fewest vehicles',
    balance && `routes of even ${balance.measure}`,
  ].filter(Boolean);
  const travel = [
    problem.map ? `the map ${problem.map.name}` : problem.matrix ? 'a matrix' : source,
    !problem.map &&
      Object.keys(profiles).length > 0 &&
      `with a matrix for ${Object.keys(profiles).join(', ')}`,
    vehicles.some(({ speedFactor }) => speedFactor) && "at each vehicle's speed",
  ];
  return [
    `Read ${describeSize(problem)}${optional > 0 ? `; ${count(optional, 'optional stop')}` : ''}.`,
    `Limits: ${limitsOf(problem).join(', ') || 'none'}.`,
    ...(aims.length > 0 ? [`Aims: ${aims.join(', ')}.`] : []),
    `Units: ${units || 'none stated'}.`,
    `Legs come from ${travel.filter(Boolean).join(', ')}.`,
  ].join(' ');
}

const ENDINGS: Readonly<Record<Run['stopped'], string>> = {
  time: 'stopped by the time limit',
  iterations: 'stopped by the iteration limit',
  criterion: 'stopped by its criterion',
  aborted: 'interrupted',
};

export function describeRun({ iterations, seconds, threads, seed, stopped }: Run): string {
  const where = threads === 1 ? '' : ` on each of ${threads} threads`;
  return `${count(iterations, 'iteration')}${where} in ${seconds.toFixed(1)} s with seed ${seed}; ${ENDINGS[stopped]}.`;
}
