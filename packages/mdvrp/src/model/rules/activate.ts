import { type Choice, createPart, inputError, PluginError } from '@polydepot/core';
import type { Instance } from '../instance/instance.ts';
import type { StatedRoute } from '../instance/stated-plan.ts';
import type { RouteTiming, ScheduleWriters } from '../problem/steps.ts';
import { hasAttribute, type Problem } from '../problem/problem.ts';
import { ask } from './ask.ts';
import { clockKeysOf, workingDay } from './day/working-day.ts';
import { ORDERED, requireLevel, walk } from './levels.ts';
import { type Expansion, ModelBuilder } from './model.ts';
import type { ActiveRule, Rule, RuleKind } from './rule.ts';

type RuleChoice = Choice<RuleKind>;

/** Says which rules are in force on an instance, with their options. */
export type RuleChooser = (instance: Instance) => readonly RuleChoice[];

/** Whether the problem has a rule's data. */
export function ruleApplies(
  { plugin, definition }: Pick<RuleChoice, 'plugin' | 'definition'>,
  instance: Instance,
): boolean {
  const { name, attributes = [] } = definition;
  return ask({ plugin, name }, () =>
    instance.views.some(
      (view) =>
        definition.applies?.(view) ?? attributes.some((spec) => hasAttribute(view.problem, spec)),
    ),
  );
}

/** The problem with every visit and helper that the chosen rules' models add. */
export function expand(
  problem: Problem,
  choices: readonly RuleChoice[],
  stated: readonly StatedRoute[],
): Expansion {
  const model = new ModelBuilder(problem, stated);
  for (const { plugin, definition, options } of choices) {
    model.rule = definition.name;
    model.options = options;
    ask({ plugin, name: definition.name }, () => definition.expand?.(model));
  }
  return model.finish();
}

function refuseMix(view: Instance, one: string, other: string, cause: string): never {
  const [subject, object] = one === workingDay.name ? [other, one] : [one, other];
  const keys = object === workingDay.name ? clockKeysOf(view) : [];
  const message = `"${subject}" cannot be combined with "${keys.join('", "') || object}": ${cause}. Leave out the one or the other.`;
  throw inputError('cannot-combine', '', message);
}

/** A rule that knows nothing of helpers never hears of them, as long as it ignores the order. */
function blindToHelpers(rule: Rule, { requests }: Instance): Rule {
  const blind = Object.create(rule) as Rule;
  if (rule.refuses)
    blind.refuses = (stop, vehicle): boolean =>
      !requests.isHelper(stop) && rule.refuses?.(stop, vehicle) === true;
  if ('amount' in rule && 'amount' in blind)
    blind.amount = (stop): number => (requests.isHelper(stop) ? 0 : rule.amount(stop));
  return blind;
}

function createOn(view: Instance, choice: RuleChoice): ActiveRule[] {
  const { name, plugin, strategy } = createPart(choice, view);
  const { supports = [] } = choice.definition;
  const [helper] = view.requests.helpers;
  return [strategy].flat().map((rule): ActiveRule => {
    requireLevel({ name, plugin, rule });
    const { level } = rule.level === 'fleet' ? rule.figure : rule;
    const isOrdered = level !== 'timing' && ORDERED.some((each) => each === level);
    const active = { name, plugin, rule, ownClock: isOrdered && !supports.includes('timetable') };
    if (!helper || supports.includes('helpers') || level === 'timing') return active;
    if (isOrdered) refuseMix(view, name, helper.kind, 'it does not say that it supports helpers');
    return { ...active, rule: blindToHelpers(rule, view) };
  });
}

function writersOf(view: Instance, rules: readonly ActiveRule[]): ScheduleWriters {
  const writers: ScheduleWriters = { others: [] };
  for (const active of rules) {
    const { name, rule } = active;
    const { provides } = rule;
    if (!rule.trace) continue;
    const trace: ScheduleWriters['time'] = (steps, vehicle) =>
      ask(active, () => rule.trace?.(steps, vehicle));
    const rival =
      provides && rules.find((other) => other !== active && other.rule.provides === provides);
    if (rival) refuseMix(view, name, rival.name, `both provide the ${provides}`);
    if (provides) writers[provides] = trace;
    else writers.others.push(trace);
    if (provides !== 'time') continue;
    const unaware = rules.find((other) => other.ownClock && other.name !== name);
    if (unaware)
      refuseMix(view, unaware.name, name, 'it does not say that it supports another timetable');
    writers.mayBeQuicker = !rule.onlyDelays;
    if (!('timing' in rule && rule.timing)) continue;
    writers.timing = (stops, vehicle): RouteTiming =>
      ask(active, () => {
        const { duration, lateness } =
          (rule.level === 'forward'
            ? rule.timing?.(walk(rule, stops, vehicle), vehicle)
            : rule.timing?.(stops, vehicle)) ?? {};
        return { duration: duration ?? NaN, lateness: lateness ?? NaN };
      });
  }
  return writers;
}

function createAll(view: Instance, choices: readonly RuleChoice[]): ActiveRule[] {
  const create = (): ActiveRule[] => {
    const rules = choices.flatMap((choice) => createOn(view, choice));
    view.writers = writersOf(view, rules);
    return rules;
  };
  const rules = create();
  // A rule may take another form once it knows who keeps the time.
  return view.writers.time ? create() : rules;
}

/** Creates the rules once for each way of travelling, and lets them write the instance's itineraries. */
export function activateRules(choices: readonly RuleChoice[], instance: Instance): ActiveRule[] {
  const [rules, ...others] = instance.views.map((view) => createAll(view, choices));
  if (others.length === 0) return rules;
  return rules.map((active, index) => {
    const twins = others.map((list) => list[index] as ActiveRule | undefined);
    const views = twins.flatMap((twin) => (twin?.name === active.name ? twin.rule : []));
    if (views.length === others.length) return { ...active, views: [active.rule, ...views] };
    throw new PluginError(
      active.plugin,
      `"${active.name}" must create as many rules for every profile.`,
    );
  });
}
