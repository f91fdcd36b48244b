import { type Choice, inputError } from '@polydepot/core';
import { metricOf } from '../geometry/metric.ts';
import type { StatedPlan, StatedRoute } from '../plan/plan.ts';
import { Instance } from '../problem/instance.ts';
import type { Metric, Problem } from '../problem/problem.ts';
import { activateRules } from '../rules/activate.ts';
import type { ActiveRule, RuleKind } from '../rules/rule.ts';
import { audit, type Tour } from './audit.ts';
import { plainLegs } from './plain-legs.ts';

export interface Fault {
  /** A rule's name, or `visits`, `fleet`, `cost` or `status`. */
  readonly rule: string;
  readonly message: string;
}

export interface Verification {
  /** Recomputed. */
  readonly cost: number;
  /** Ids of the required stops that no route serves. */
  readonly missing: string[];
  readonly faults: Fault[];
}

/** A problem and its rules, read without any of the search's tables. */
export interface PlainModel {
  readonly instance: Instance;
  readonly rules: readonly ActiveRule[];
  readonly metric: Metric;
}

/** Says which rules are in force on an instance, with their options. */
export type RuleChooser = (instance: Instance) => readonly Choice<RuleKind>[];

export function plainModel(problem: Problem, chooseRules: RuleChooser): PlainModel {
  const instance = new Instance(problem, plainLegs(problem));
  return {
    instance,
    rules: activateRules(chooseRules(instance), instance),
    metric: metricOf(problem),
  };
}

/** Recomputes a plan and lists all that is wrong with it. */
export function checkPlan(model: PlainModel, plan: StatedPlan): Verification {
  refuseOtherTerms(model, plan);
  const { instance, rules } = model;
  const faults: Fault[] = [];
  const labels = readTours(instance, plan, faults);
  const { cost, breaches, leftOut } = audit(instance, rules, [...labels.keys()]);
  for (const breach of breaches) {
    const { active, tour } = breach;
    const subject = tour ? labels.get(tour) : 'The plan';
    faults.push({
      rule: active.name,
      message: `${subject} breaks "${active.name}": ${breach.describe()}.`,
    });
  }

  const missing = leftOut
    .filter((stop) => instance.isRequired(stop))
    .map((stop) => instance.idOf(stop));
  const listed = new Set(plan.unassigned);
  // A format that cannot list unassigned stops leaves them out silently; that is a partial plan.
  for (const stop of plan.unassigned ? leftOut : []) {
    const id = instance.idOf(stop);
    if (listed.has(id)) continue;
    faults.push({ rule: 'visits', message: `Stop "${id}" is neither in a route nor unassigned.` });
  }
  if (plan.status === 'complete' && missing.length > 0) {
    const message = `The plan says that it is complete, but ${missing.length} required stops are not served.`;
    faults.push({ rule: 'status', message });
  }
  const allowed = (plan.costTolerance ?? 1e-6) + 1e-9 * cost;
  if (plan.cost !== undefined && !(Math.abs(plan.cost - cost) <= allowed)) {
    faults.push({
      rule: 'cost',
      message: `The plan claims a cost of ${plan.cost}; its routes cost ${cost}.`,
    });
  }
  return { cost, missing, faults };
}

function refuseOtherTerms({ rules, metric }: PlainModel, plan: StatedPlan): void {
  const absent = plan.rules?.find((name) => !rules.some((active) => active.name === name));
  if (absent !== undefined) {
    const advice = 'Give the problem, plugins and configuration that it was made with.';
    throw inputError(
      'other-rules',
      'run.rules',
      `The plan was made under the rule "${absent}", which is not in force here. ${advice}`,
    );
  }
  for (const [key, value] of Object.entries(plan.metric ?? {})) {
    const given = metric[key as keyof Metric];
    if (given === value) continue;
    const message = `The plan was made with ${key} ${String(value)}, but here it is ${given ?? 'not set'}. Give the same metric.`;
    throw inputError('other-metric', `run.metric.${key}`, message);
  }
}

function labelOf({ vehicle, number }: StatedRoute, index: number): string {
  return `Route ${index + 1} (vehicle "${vehicle}"${number === undefined ? '' : ` no. ${number}`})`;
}

/** The non-empty routes with their labels; faults in ids, visits and fleet go to `faults`. */
function readTours(instance: Instance, plan: StatedPlan, faults: Fault[]): Map<Tour, string> {
  const stopsById = new Map(instance.problem.stops.map(({ id }, stop) => [id, stop]));
  const vehiclesById = new Map(instance.vehicles.map((vehicle) => [vehicle.id, vehicle]));
  const seenIn = new Map<string, string>();
  const visit = (id: string, where: string): number[] => {
    const [stop, earlier] = [stopsById.get(id), seenIn.get(id)];
    if (stop === undefined) {
      faults.push({ rule: 'visits', message: `${where} has "${id}", which is not a stop.` });
    } else if (earlier) {
      faults.push({
        rule: 'visits',
        message: `Stop "${id}" occurs twice. First: ${earlier}. Again: ${where}.`,
      });
    }
    seenIn.set(id, where);
    return stop === undefined ? [] : [stop];
  };

  const tours = new Map<Tour, string>();
  const used = new Map<string, number>();
  const numbers = new Set<string>();
  plan.routes.forEach((route, index) => {
    const label = labelOf(route, index);
    const fault = (text: string): void =>
      void faults.push({ rule: 'fleet', message: `${label} ${text}.` });
    const stops = route.stops.flatMap((id) => visit(id, label));
    const vehicle = vehiclesById.get(route.vehicle);
    if (stops.length === 0) return;
    if (!vehicle) return fault('uses a vehicle that the problem does not have');
    const count = (used.get(vehicle.id) ?? 0) + 1;
    const [depot, key] = [instance.idOf(vehicle.start), `${route.number} ${vehicle.id}`];
    if (Math.max(count, route.number ?? 0) > vehicle.count)
      fault(`is beyond the ${vehicle.count} such vehicles`);
    else if (route.number !== undefined && numbers.has(key)) fault('repeats a vehicle');
    if ((route.depot ?? depot) !== depot)
      fault(`starts at "${route.depot}", but its vehicle is at "${depot}"`);
    used.set(vehicle.id, count);
    numbers.add(key);
    tours.set({ vehicle, stops }, label);
  });
  for (const id of plan.unassigned ?? []) visit(id, 'The unassigned list');
  return tours;
}
