import {
  type Choice,
  InputError,
  inputError,
  type Issue,
  type Registered,
  validOptions,
} from '@polydepot/core';
import { ruleApplies, unreadAttributes, type RuleChooser, type RuleKind } from '@polydepot/mdvrp';
import { entryOf } from './chooser.ts';
import { entrySchema } from './entry-schema.ts';

function withDefaults(registered: Registered<RuleKind>): Choice<RuleKind> {
  const { name } = registered.definition;
  const result = entrySchema('rule', registered).safeParse({ use: name });
  if (result.success) {
    const { use, ...options } = result.data;
    validOptions.add(options);
    return { ...registered, options } as Choice<RuleKind>;
  }
  const needed = result.error.issues.map(({ path }) => String(path[0]));
  const example = `rules: [{ use: ${name}, ${needed.map((option) => `${option}: ...`).join(', ')} }]`;
  throw inputError(
    'missing',
    'rules',
    `The problem has data for the rule "${name}", which needs "${needed.join('", "')}". Add to the configuration: ${example}`,
  );
}

/** A cost that is listed twice would be charged twice. */
export function repeatedRules(named: readonly Choice<RuleKind>[]): Issue[] {
  const spellings = named.map((choice) => JSON.stringify(entryOf(choice)));
  return named
    .filter((_, index) => spellings.indexOf(spellings[index]) < index)
    .map(({ definition }) => ({
      code: 'duplicate-rule',
      path: 'rules',
      message: `"${definition.name}" is listed twice with the same options. Keep one.`,
    }));
}

/**
 * Every rule that is named or whose data the problem has, in order of registration. Data that
 * no rule will read is refused.
 */
export function ruleChooser(
  registered: readonly Registered<RuleKind>[],
  named: readonly Choice<RuleKind>[],
): RuleChooser {
  const declared = registered.flatMap(({ definition }) => definition.attributes ?? []);
  return (instance) => {
    // Models add attributes of their own, so only the problem as it was given is judged.
    const unread = instance.requests.structure ? [] : unreadAttributes(instance.problem, declared);
    if (unread.length > 0) throw new InputError(unread.map(({ name, ...issue }) => issue));
    return registered.flatMap((rule) => {
      const choices = named.filter(({ definition }) => definition === rule.definition);
      if (choices.length > 0) return choices;
      return ruleApplies(rule, instance) ? [withDefaults(rule)] : [];
    });
  };
}
