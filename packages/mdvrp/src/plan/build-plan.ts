import { audit, lengthOf, sum, type Tour } from '../check/audit.ts';
import { checkPlan, type PlainModel } from '../check/check-plan.ts';
import type { Instance } from '../problem/instance.ts';
import { ruleFault } from '../rules/activate.ts';
import { timetable } from '../rules/built-in/timetable.ts';
import type { Solution } from '../solution/solution.ts';
import { PLAN_VERSION, type Plan, type PlannedRoute } from './plan.ts';
import { Reasons } from './reasons.ts';

/** How far the search's running cost may be from the recomputed one, as a share of it. */
const DRIFT = 1e-6;

export function toursOf(solution: Solution): Tour[] {
  return solution.routes
    .filter(({ length }) => length > 0)
    .map((route) => ({ vehicle: route.vehicle, stops: route.stops() }));
}

function plannedRoute(instance: Instance, tour: Tour, number: number): PlannedRoute {
  const { vehicle, stops } = tour;
  const { departure, arrivals, duration } = timetable(instance, stops, vehicle);
  return {
    vehicle: vehicle.id,
    number,
    depot: instance.idOf(vehicle.start),
    end: vehicle.end === instance.openEnd ? null : instance.idOf(vehicle.end),
    departure,
    finish: arrivals[stops.length],
    distance: lengthOf(instance, tour),
    duration,
    load: vehicle.capacity.map((_, dimension) =>
      sum(stops.map((stop) => instance.demand(stop, dimension))),
    ),
    stops: stops.map((stop, index) => {
      const start = Math.max(arrivals[index], instance.opens[stop]);
      return {
        id: instance.idOf(stop),
        arrival: arrivals[index],
        start,
        departure: start + instance.service[stop],
      };
    }),
  };
}

/** Writes out a solution, with every figure recomputed. Throws rather than return a broken plan. */
export function buildPlan(
  model: PlainModel,
  solution: Solution,
  cutShort: boolean,
): Omit<Plan, 'run'> {
  const { instance, rules } = model;
  const tours = toursOf(solution)
    .map(({ vehicle, stops }) => ({ vehicle: instance.vehicles[vehicle.index], stops }))
    .sort((a, b) => a.vehicle.index - b.vehicle.index || a.stops[0] - b.stops[0]);
  const { cost, costs, breaches, leftOut } = audit(instance, rules, tours);
  if (breaches.length > 0) {
    throw ruleFault(
      breaches[0].active,
      `the search allowed a route that it refuses: ${breaches[0].describe()}.`,
    );
  }
  const reasons = leftOut.length > 0 ? new Reasons(model, tours, cutShort) : undefined;
  const numbers = new Int32Array(instance.vehicles.length);
  const routes = tours.map((tour) => plannedRoute(instance, tour, ++numbers[tour.vehicle.index]));
  const unassigned = reasons
    ? leftOut.map((stop) => ({ id: instance.idOf(stop), ...reasons.of(stop) }))
    : [];
  const status = leftOut.some((stop) => instance.isRequired(stop)) ? 'partial' : 'complete';

  const { faults } = checkPlan(model, {
    routes: routes.map((route) => ({ ...route, stops: route.stops.map(({ id }) => id) })),
    unassigned: unassigned.map(({ id }) => id),
    cost: solution.cost,
    costTolerance: DRIFT * (cost + solution.scale),
  });
  if (faults.length > 0) {
    throw new Error(
      `The search made a faulty plan. Run with the self-check to find the cause. ${faults[0].message}`,
    );
  }
  return { version: PLAN_VERSION, status, cost, costs, routes, unassigned };
}
