import { inputError } from '@polydepot/core';
import type { Commitment } from '../../model/problem/commitment.ts';
import type { StatedPlan } from '../../model/instance/stated-plan.ts';
import { sum } from '../../model/problem/lists.ts';
import type { Metric } from '../../model/problem/problem.ts';
import { ask } from '../../model/rules/ask.ts';
import { audit, type Tour } from './audit.ts';
import { commit, commitmentOf } from './commit.ts';
import { pastOf } from './past.ts';
import type { PlainModel } from './plain-model.ts';
import { type Fault, type LabelledTour, readTours } from './read-tours.ts';
import { faultsInSteps, hasStaleTimes } from './stated-steps.ts';
import { roundingOf, tourLabel } from './stated-tour.ts';
import { brokenTies } from './tie-faults.ts';
import { RETIRED_RULES } from '../../model/rules/built-in/rules-plugin.ts';
import { word } from '../../model/rules/violation.ts';
import { timedTogether } from './linked-tours.ts';
import { missedLinks } from './stated-links.ts';

export interface Verification {
  /** Recomputed. */
  readonly cost: number;
  /** Ids of the required stops that no route serves. */
  readonly missing: string[];
  readonly faults: Fault[];
  /** The routes whose stated times cannot be kept, as after an edit. They are no fault. */
  readonly stale?: string[];
}

/** In a plan made during the day, departures are not free, and that bears on durations. */
function asOf(
  model: PlainModel,
  tours: readonly LabelledTour[],
  now: number,
): [PlainModel, LabelledTour[]] {
  const { instance } = model;
  const routes: Commitment[] = [];
  const types = tours.map((tour) => {
    const past = pastOf(instance, tour, now);
    if (!past) return tour.vehicle.index;
    return instance.vehicles.length + routes.push(commitmentOf(instance, tour, past, now)) - 1;
  });
  // Who carries which goods is not on record, so only the problem's own rules are judged.
  const expanded = commit(model, { now, routes, idle: [] }, false);
  const { vehicles } = expanded.instance;
  return [expanded, tours.map((tour, index) => ({ ...tour, vehicle: vehicles[types[index]] }))];
}

/** What each model says of the plan, judged on the problem as it was given. A day in progress may leave stops half served. */
function verdictsOfModels(
  { problem, choices, expanded }: PlainModel,
  plan: StatedPlan,
  halfServed: ReadonlySet<string>,
): Fault[] {
  const routes = plan.routes.map((given) => {
    const route =
      halfServed.size === 0
        ? given
        : {
            ...given,
            stops: given.stops.filter((id) => !halfServed.has(id)),
            steps: given.steps?.filter(
              ({ kind, id }) => kind !== 'stop' || !halfServed.has(id ?? ''),
            ),
          };
    const copy = expanded.structure?.fleets.get(route.vehicle);
    return copy ? { ...route, vehicle: copy.id, extensions: copy.extensions } : route;
  });
  return choices.flatMap(({ plugin, definition, options }) => {
    const { name } = definition;
    const texts = ask({ plugin, name }, () => definition.verify?.(problem, routes, options) ?? []);
    return texts.map((text) => ({ rule: name, message: `The plan breaks "${name}": ${text}.` }));
  });
}

/** Recomputes a plan and lists all that is wrong with it. */
export function checkPlan(given: PlainModel, plan: StatedPlan): Verification {
  refuseOtherSettings(given, plan);
  const model = given.fitting(plan.routes);
  const { instance } = model;
  const faults: Fault[] = [];
  const stated = readTours(model, plan, faults);
  const [expanded, untimed] =
    plan.now === undefined ? [model, stated] : asOf(model, stated, plan.now);
  const tours = timedTogether(expanded.instance, untimed);
  const labels = new Map<Tour, string>(tours.map((tour) => [tour, tour.label]));
  const { cost, breaches, leftOut } = audit(expanded.instance, expanded.rules, tours);
  const report = (subject: string | undefined, rule: string, text: string): void =>
    void faults.push({ rule, message: `${subject ?? 'The plan'} breaks "${rule}": ${text}.` });
  for (const breach of breaches) {
    const { active, tour } = breach;
    if (!active.rule.implied) report(tour && labels.get(tour), active.name, breach.describe());
  }
  for (const { tie, text } of brokenTies(expanded.instance, tours))
    report(undefined, tie.rule, text);
  for (const tour of tours) {
    const isBroken = breaches.some((breach) => breach.tour === tour);
    for (const [rule, text] of isBroken ? [] : faultsInSteps(expanded, tour))
      report(tour.label, rule, text);
  }
  const sound = tours.filter((tour) => !breaches.some((breach) => breach.tour === tour));
  for (const [tour, rule, violation] of missedLinks(expanded.instance, sound))
    report(tour.label, rule, word(instance, violation, 'fact'));
  const unfinished = new Set(leftOut.map((stop) => instance.idOf(stop)));
  const isVisited = (id: string): boolean => plan.routes.some(({ times }) => times?.starts.has(id));
  const halfServed = new Set(plan.now === undefined ? [] : [...unfinished].filter(isVisited));
  faults.unshift(...verdictsOfModels(model, plan, halfServed));
  const required = leftOut.filter((stop) => instance.isRequired(stop));
  const missing = [...new Set(required.map((stop) => instance.idOf(stop)))];
  const listed = new Set([
    ...(plan.unassigned ?? []),
    ...plan.routes.flatMap(({ stops }) => stops),
  ]);
  // A format that cannot list unassigned stops leaves them out silently; that is a partial plan.
  for (const { id } of plan.unassigned ? model.problem.stops : []) {
    if (listed.has(id)) continue;
    faults.push({ rule: 'visits', message: `Stop "${id}" is neither in a route nor unassigned.` });
  }
  if (plan.status === 'complete' && missing.length > 0) {
    const message = `The plan says that it is complete, but ${missing.length} required stops are not served.`;
    faults.push({ rule: 'status', message });
  }
  // The duration of a route under way rests on its printed times.
  const rounding = tours.map((tour) =>
    tour.vehicle.commitment ? 2 * tour.vehicle.durationCost * roundingOf(plan.now ?? 0, tour) : 0,
  );
  const allowed = (plan.costTolerance ?? 1e-6) + 1e-9 * cost + sum(rounding);
  if (plan.cost !== undefined && !(Math.abs(plan.cost - cost) <= allowed)) {
    faults.push({
      rule: 'cost',
      message: `The plan claims a cost of ${plan.cost}; its routes cost ${cost}.`,
    });
  }
  const stale = stated.filter((tour) => hasStaleTimes(instance, tour)).map(tourLabel);
  return { cost, missing, faults, ...(stale.length > 0 && { stale }) };
}

function refuseOtherSettings({ choices, metric }: PlainModel, plan: StatedPlan): void {
  const absent = plan.rules?.find(
    (name) =>
      !RETIRED_RULES.has(name) && !choices.some(({ definition }) => definition.name === name),
  );
  if (absent !== undefined) {
    const advice = 'Give the problem, plugins and configuration that it was made with.';
    throw inputError(
      'other-rules',
      'run.rules',
      `The plan was made under the rule "${absent}", which is not in force here. ${advice}`,
    );
  }
  if (plan.metric && 'round' in plan.metric !== 'round' in metric) {
    const [was, is] = 'round' in metric ? ['a matrix', 'coordinates'] : ['coordinates', 'a matrix'];
    const message = `The plan's legs came from ${was}, but here they come from ${is}. Give the same distances.`;
    throw inputError('other-metric', 'run.metric', message);
  }
  for (const [key, value] of Object.entries(plan.metric ?? {})) {
    const given = metric[key as keyof Metric];
    if (given === value) continue;
    const message = `The plan was made with ${key} ${String(value)}, but here it is ${given ?? 'not set'}. Give the same metric.`;
    throw inputError('other-metric', `run.metric.${key}`, message);
  }
}
