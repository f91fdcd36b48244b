import { audit, lengthOf, type Tour } from '../check/audit.ts';
import { checkPlan } from '../check/check-plan.ts';
import type { PlainModel } from '../check/plain-model.ts';
import type { StatedTour } from '../check/stated-tour.ts';
import type { Instance } from '../../model/instance/instance.ts';
import type { TracedStep } from '../../model/problem/steps.ts';
import type { Vehicle } from '../../model/problem/vehicle.ts';
import { usesWorkingDay } from '../../model/problem/day-keys.ts';
import { largest } from '../../model/problem/lists.ts';
import { ruleFault } from '../../model/rules/ask.ts';
import { statedRoute } from './parse-plan.ts';
import { type Plan, PLAN_VERSION, type PlannedRoute } from './plan.ts';
import { explainLeftOut } from '../reasons/reasons.ts';
import { numberTours } from './route-numbers.ts';
import { itineraryOf } from '../../model/instance/itinerary.ts';
import { timedTogether } from '../check/linked-tours.ts';
import { hasHistory, recordOf, withDelayApart } from './record.ts';

/** How far the search's running cost may be from the recomputed one, as a share of it. */
const DRIFT = 1e-6;

/** What a search has found. */
export interface Result {
  readonly tours: readonly Tour[];
  /** By the search's own sums. */
  readonly cost: number;
  readonly scale: number;
  /** Whether the run ended before it had tried every stop. */
  readonly cutShort: boolean;
}

/** A departure that the time of day does not hold back is found without it, to the same digits. */
function itineraryIn(
  model: PlainModel,
  { vehicle, stops, timed }: StatedTour,
): [TracedStep[], duration: number] {
  if (timed)
    return [itineraryOf(model.instance.views[vehicle.view], stops, vehicle, timed), timed.duration];
  const follow = (instance: Instance, type: Vehicle): [TracedStep[], number] => {
    const steps = instance.itinerary(stops, type);
    const { duration } = instance.timing(stops, type);
    return [steps, duration];
  };
  const now = model.instance.commitments?.now;
  if (now !== undefined && !vehicle.commitment?.past) {
    const { instance } = model.under();
    const free = follow(instance, instance.vehicles[vehicle.type]);
    if (free[0][0].departure >= now) return free;
  }
  return follow(model.instance, vehicle);
}

function plannedRoute(model: PlainModel, tour: StatedTour, withSteps: boolean): PlannedRoute {
  const { instance } = model;
  const { vehicle, number } = tour;
  const [traced, duration] = itineraryIn(model, tour);
  const steps = traced.map((step) => withDelayApart(step, vehicle));
  const copy = model.expanded.structure?.fleets.get(vehicle.id);
  return {
    vehicle: copy?.id ?? vehicle.id,
    number,
    depot: instance.idOf(vehicle.depot),
    end: vehicle.end === instance.openEnd ? null : instance.idOf(vehicle.end),
    departure: steps[0].departure,
    finish: steps[steps.length - 1].start,
    distance: lengthOf(instance, tour),
    duration,
    load: vehicle.capacity.map((_, at) => largest(steps, ({ load }) => load[at]).load[at]),
    stops: steps
      .filter(({ kind }) => kind === 'stop')
      .map(({ id, arrival, start, departure, late }) => ({
        id: id ?? '',
        arrival,
        start,
        departure,
        ...(late && { late }),
      })),
    ...(withSteps && { steps: steps.map(({ node, ...step }) => step) }),
    ...(copy && { extensions: copy.extensions }),
  };
}

/** Writes out a solution, with every figure recomputed. Throws rather than return a broken plan. */
export function buildPlan(
  model: PlainModel,
  result: Result,
  earlier: readonly StatedTour[] = [],
): Omit<Plan, 'run'> {
  const { instance, rules } = model;
  const { vehicles } = instance;
  const found = result.tours.map((tour) => ({ ...tour, vehicle: vehicles[tour.vehicle.index] }));
  const tours = timedTogether(instance, numberTours(instance, found, earlier));
  const { cost, costs, breaches, leftOut } = audit(instance, rules, tours);
  if (breaches.length > 0) {
    throw ruleFault(
      breaches[0].active,
      `the search allowed a route that it refuses: ${breaches[0].describe()}.`,
    );
  }
  const withSteps =
    usesWorkingDay(model.problem) ||
    tours.some((tour) => hasHistory(instance, tour)) ||
    instance.requests.helpers.length > 0 ||
    rules.some(({ rule }) => rule.trace !== undefined || rule.level === 'clock');
  const routes = tours.map((tour) => plannedRoute(model, tour, withSteps));
  const unassigned = explainLeftOut(model, tours, leftOut, result.cutShort);
  const status = leftOut.some((stop) => instance.isRequired(stop)) ? 'partial' : 'complete';

  const record = recordOf(instance, tours);
  const { faults } = checkPlan(model.under(), {
    record,
    now: instance.commitments?.now,
    routes: routes.map(statedRoute),
    unassigned: unassigned.map(({ id }) => id),
    cost: result.cost,
    costTolerance: DRIFT * (cost + result.scale),
  });
  const { unmatchedBy } = faults.length > 0 ? model.fitting(routes.map(statedRoute)).expanded : {};
  const modeller = model.choices.find(({ definition }) => definition.name === unmatchedBy);
  if (modeller) {
    const advice =
      'A model that divides stops must say with "model.match" which visits a stated route makes.';
    throw ruleFault(
      { plugin: modeller.plugin, name: modeller.definition.name },
      `${faults[0].message} ${advice}`,
    );
  }
  const culprit = rules.find(({ name }) => name === faults[0]?.rule);
  if (culprit) throw ruleFault(culprit, faults[0].message);
  if (faults.length > 0) {
    throw new Error(
      `The search made a faulty plan. Run with the self-check to find the cause. ${faults[0].message}`,
    );
  }
  return {
    version: PLAN_VERSION,
    status,
    cost,
    costs,
    routes,
    unassigned,
    ...(record.length > 0 && { record }),
  };
}
