import { blame, type Choice, createPart, PluginError, suggest } from '@polydepot/core';
import type { Instance } from '../problem/instance.ts';
import type { AttributeSpec, Attributes } from '../problem/problem.ts';
import { committedRule } from './committed.ts';
import type { ActiveRule, Rule, RuleKind } from './rule.ts';

const METHODS: Record<Rule['level'], string[]> = {
  total: ['amount', 'limit'],
  access: ['refuses'],
  route: ['violation'],
  summary: ['violation', 'read'],
  shared: ['amount', 'group', 'limit'],
};

function occurs({ name, on }: AttributeSpec, { problem }: Instance): boolean {
  const holders: Record<typeof on, readonly { attributes?: Attributes }[]> = {
    problem: [problem],
    depot: problem.depots,
    vehicle: problem.vehicles,
    stop: problem.stops,
  };
  return holders[on].some(({ attributes }) => attributes?.[name] !== undefined);
}

/** Whether the problem has a rule's data. */
export function ruleApplies(
  { plugin, definition }: Pick<Choice<RuleKind>, 'plugin' | 'definition'>,
  instance: Instance,
): boolean {
  try {
    const { attributes = [] } = definition;
    return definition.applies?.(instance) ?? attributes.some((spec) => occurs(spec, instance));
  } catch (error) {
    throw blame(plugin, `the rule "${definition.name}"`, error);
  }
}

export function activateRules(
  choices: readonly Choice<RuleKind>[],
  instance: Instance,
): ActiveRule[] {
  const rules = choices.flatMap((choice) => {
    const { name, plugin, strategy } = createPart(choice, instance);
    return [strategy].flat().map((rule) => validated({ name, plugin, rule }));
  });
  return instance.commitments?.routes.length ? [...rules, committedRule(instance)] : rules;
}

function validated(active: ActiveRule): ActiveRule {
  const { name, plugin, rule } = active;
  const methods = METHODS[rule.level] as string[] | undefined;
  if (!methods) {
    const hint = suggest(String(rule.level), Object.keys(METHODS));
    throw new PluginError(plugin, `the rule "${name}" has the level ${rule.level}. ${hint}`);
  }
  const absent = methods.find((method) => typeof Reflect.get(rule, method) !== 'function');
  if (absent) throw new PluginError(plugin, `the ${rule.level} rule "${name}" needs "${absent}".`);
  for (const key of ['tolerance', 'unit']) {
    askAmount(active, () => (Reflect.get(rule, key) as number | undefined) ?? 0);
  }
  return active;
}

export function atLevel<Level extends Rule['level']>(
  rules: readonly ActiveRule[],
  ...levels: Level[]
): ActiveRule<Extract<Rule, { level: Level }>>[] {
  return rules.filter((active): active is ActiveRule<Extract<Rule, { level: Level }>> =>
    levels.includes(active.rule.level as Level),
  );
}

export function ruleFault({ plugin, name }: ActiveRule, cause: unknown): Error {
  return blame(plugin, `the rule "${name}"`, cause);
}

export function badAmount(amount: unknown): Error {
  return new Error(`it returned ${String(amount)}, but an amount is a finite number, 0 or more.`);
}

/** Calls into a rule, outside the search's loop, and names the plugin if that throws. */
export function ask<Answer>(active: ActiveRule, question: () => Answer): Answer {
  try {
    return question();
  } catch (error) {
    throw ruleFault(active, error);
  }
}

export function askAmount(active: ActiveRule, question: () => number): number {
  const amount = ask(active, question);
  if (Number.isFinite(amount) && amount >= 0) return amount;
  throw ruleFault(active, badAmount(amount));
}

/** Like an amount, but `Infinity` is allowed. */
export function askLimit(active: ActiveRule, question: () => number): number {
  const limit = ask(active, question);
  return limit === Infinity ? limit : askAmount(active, () => limit);
}
