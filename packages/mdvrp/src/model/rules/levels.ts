import { PluginError, suggest } from '@polydepot/core';
import type { Vehicle } from '../problem/vehicle.ts';
import { askAmount } from './ask.ts';
import type { ActiveRule, ForwardRule, Rule } from './rule.ts';

const METHODS: Record<Rule['level'], string[]> = {
  total: ['amount', 'limit'],
  access: ['refuses'],
  route: ['violation'],
  summary: ['violation', 'read'],
  forward: ['start', 'step', 'read'],
  timing: ['read'],
  shared: ['amount', 'group', 'limit'],
  fleet: [],
  clock: [],
};

/** The levels at which a rule sees the order of a route's stops. */
export const ORDERED = ['summary', 'timing', 'forward', 'route'] as const;

/** Throws unless the rule has what its level needs. */
export function requireLevel(active: ActiveRule): void {
  const { name, plugin, rule } = active;
  const fault = (detail: string): PluginError => new PluginError(plugin, detail);
  const methods = METHODS[rule?.level] as string[] | undefined;
  if (!methods) {
    const hint = suggest(String(rule?.level), Object.keys(METHODS));
    throw fault(`the rule "${name}" has the level ${rule?.level}. ${hint}`);
  }
  const needed = rule.provides ? [...methods, 'trace'] : methods;
  const absent = needed.find((method) => typeof Reflect.get(rule, method) !== 'function');
  if (absent) throw fault(`the ${rule.level} rule "${name}" needs "${absent}".`);
  for (const key of ['tolerance', 'unit']) {
    askAmount(active, () => (Reflect.get(rule, key) as number | undefined) ?? 0);
  }
  if (rule.level !== 'fleet') return;
  if (!['sum', 'largest'].includes(rule.combine))
    throw fault(`the fleet rule "${name}" needs "combine" to be "sum" or "largest".`);
  if (![...ORDERED, 'total'].includes(rule.figure?.level))
    throw fault(`the fleet rule "${name}" needs a rule about one route as its "figure".`);
  requireLevel({ ...active, rule: rule.figure });
}

export function atLevel<Level extends Rule['level']>(
  rules: readonly ActiveRule[],
  ...levels: Level[]
): ActiveRule<Extract<Rule, { level: Level }>>[] {
  return rules.filter((active): active is ActiveRule<Extract<Rule, { level: Level }>> =>
    levels.includes(active.rule.level as Level),
  );
}

/** The rule as it was created for the way that this vehicle travels. */
export function ruleFor<Of extends Rule>({ rule, views }: ActiveRule<Of>, { view }: Vehicle): Of {
  return views?.[view] ?? rule;
}

/** A fleet rule's figure, as a rule of its own. */
export function figureOf(active: ActiveRule<Extract<Rule, { level: 'fleet' }>>): ActiveRule {
  return { ...active, rule: active.rule.figure, views: active.views?.map(({ figure }) => figure) };
}

/** The state of a forward rule at the end of a route. */
export function walk<State>(
  rule: ForwardRule<State>,
  stops: readonly number[],
  vehicle: Vehicle,
): State {
  const state = rule.start(vehicle);
  let from = vehicle.start;
  for (const to of [...stops, vehicle.end]) {
    rule.step(state, state, from, to, vehicle);
    from = to;
  }
  return state;
}
