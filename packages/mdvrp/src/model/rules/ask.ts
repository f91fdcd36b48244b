import { blame } from '@polydepot/core';
import type { ActiveRule } from './rule.ts';

type Named = Pick<ActiveRule, 'plugin' | 'name'>;

export function ruleFault({ plugin, name }: Named, cause: unknown): Error {
  return blame(plugin, `the rule "${name}"`, cause);
}

export function badAmount(amount: unknown): Error {
  return new Error(`it returned ${String(amount)}, but an amount is a finite number, 0 or more.`);
}

/** Calls into a rule, outside the search's loop, and names the plugin if that throws. */
export function ask<Answer>(active: Named, question: () => Answer): Answer {
  try {
    return question();
  } catch (error) {
    throw ruleFault(active, error);
  }
}

export function askAmount(active: Named, question: () => number): number {
  const amount = ask(active, question);
  if (Number.isFinite(amount) && amount >= 0) return amount;
  throw ruleFault(active, badAmount(amount));
}

/** Like an amount, but `Infinity` is allowed. */
export function askLimit(active: Named, question: () => number): number {
  const limit = ask(active, question);
  return limit === Infinity ? limit : askAmount(active, () => limit);
}
