import { strandedBy } from '../verify/check/commit.ts';
import type { PlainModel } from '../verify/check/plain-model.ts';
import { type StatedTour, tourLabel } from '../verify/check/stated-tour.ts';
import type { Instance } from '../model/instance/instance.ts';
import { parseRouteLabel, type StatedPlan } from '../model/instance/stated-plan.ts';
import { earlierRoutes } from './earlier-routes.ts';
import { findLocks } from './locks.ts';
import { type Notes, refusal } from './notes.ts';
import { repair } from './repair.ts';
import { commitVehicles } from './commit-vehicles.ts';

export interface Replanning {
  readonly initial: StatedPlan;
  readonly now?: number;
  readonly lock?: readonly string[];
  /** By vehicle: how much later than planned its current leg or stop ends. */
  readonly late?: Readonly<Record<string, number>>;
  readonly outOfService?: readonly string[];
}

/** Where a search starts. */
export interface Resumption {
  /** With its commitments. */
  readonly model: PlainModel;
  /** They break no limit. */
  readonly tours: readonly StatedTour[];
  readonly notes: Notes;
  /** The labels of the vehicles that no later re-plan may use. */
  readonly outOfService: string[];
}

function describeDay(instance: Instance, now: number): string {
  const pasts = instance.vehicles.flatMap(({ commitment }) => commitment?.past ?? []);
  const reached = pasts.flatMap((past) => past.reached);
  const fixed = reached.filter(({ stop }) => !instance.requests.isHelper(stop)).length;
  return `Re-planning at ${instance.measures.clock(now)}. Vehicles that have left: ${pasts.length}. Stops begun or being driven to: ${fixed}.`;
}

/** Parts the shipments whose deliveries the tours have lost, so that the search need not make them. */
function withStranded(model: PlainModel, tours: StatedTour[]): [PlainModel, StatedTour[]] {
  const { commitments } = model.instance;
  const routes = tours.flatMap((tour) => {
    const { commitment } = tour.vehicle;
    return commitment ? { ...commitment, stranded: strandedBy(model.instance, tour) } : [];
  });
  if (!commitments || routes.every(({ stranded }) => stranded.length === 0)) return [model, tours];
  const parted = model.under({ ...commitments, routes });
  const { vehicles } = parted.instance;
  return [parted, tours.map((tour) => ({ ...tour, vehicle: vehicles[tour.vehicle.index] }))];
}

function refuseUntimely(
  { expanded }: PlainModel,
  { now, late = {}, outOfService }: Replanning,
): void {
  const timed = Object.keys(late).length > 0 ? 'late' : outOfService?.length && 'outOfService';
  if (timed && now === undefined)
    throw refusal(timed, 'This is about a day in progress. Give its time as well, with "now".');
  if (now === undefined || !expanded.structure?.fleets.size) return;
  const advice = 'Lock the routes that are done instead.';
  throw refusal('now', `A time of day does not say which day of a horizon is meant. ${advice}`);
}

/** Fits an earlier plan to today's problem, or throws an `InputError` whose path is an option. */
export function resume(given: PlainModel, replanning: Replanning): Resumption {
  const { initial, now, lock = [], late = {}, outOfService = [] } = replanning;
  const plain = given.fitting(initial.routes);
  const { instance } = plain;
  refuseUntimely(plain, replanning);
  const notes: Notes = [];
  const earlier = earlierRoutes(plain, initial, now, notes);
  const isKnown = (label: string): boolean =>
    instance.vehicles.some(({ id, count }) => {
      const { vehicle, number = 1 } = parseRouteLabel(label, [id]);
      return vehicle === id && number <= count;
    });
  const remembered = now === undefined ? [] : (initial.outOfService ?? []).filter(isKnown);
  const gone = findLocks(instance, earlier, [...outOfService, ...remembered], 'outOfService');
  const known = [...new Set([...earlier, ...gone.tours])];
  const locked = findLocks(instance, known, lock, 'lock');
  const delays = new Map(
    Object.entries(late).flatMap(([name, delay]) =>
      [...findLocks(instance, earlier, [name], 'late').tours].map((tour) => [tour, delay] as const),
    ),
  );
  const all = [...new Set([...known, ...locked.tours, ...delays.keys()])];
  const [draft, committed] = commitVehicles(plain, all, { now, gone, locked, delays });
  if (now !== undefined) notes.push(describeDay(draft.instance, now));
  const [model, tours] = withStranded(draft, repair(draft, committed, notes));
  const spent = tours
    .filter(({ stops, vehicle }) => stops.length === 0 && vehicle.commitment?.past)
    .map(tourLabel);
  for (const label of spent)
    notes.push(`${label} has left but has no stop now, so the plan has no route for it.`);
  const idle = gone.idle.map((type) => instance.vehicles[type].id);
  return {
    model,
    tours: tours.filter(({ stops }) => stops.length > 0),
    notes,
    outOfService: [...new Set([...idle, ...[...gone.tours].map(tourLabel), ...spent])],
  };
}
