import { type Issue, showValue } from '@polydepot/core';
import type { Attributes, AttributeSpec, Problem } from './problem.ts';

interface AttributeType {
  readonly wording: string;
  readonly fits: (value: unknown) => boolean;
}

const TYPES: Readonly<Record<AttributeSpec['type'], AttributeType>> = {
  number: { wording: 'a finite number', fits: Number.isFinite },
  numbers: {
    wording: 'a list of finite numbers',
    fits: (value) => Array.isArray(value) && value.every(Number.isFinite),
  },
  string: { wording: 'a string', fits: (value) => typeof value === 'string' },
  boolean: { wording: 'true or false', fits: (value) => typeof value === 'boolean' },
};

/** An attribute that a plugin declares may be absent, but not of another type. */
export function* attributeIssues(
  problem: Problem,
  { name, on, type }: AttributeSpec,
): Generator<Issue> {
  const owners: readonly { attributes?: Attributes }[] =
    on === 'problem' ? [problem] : problem[`${on}s`];
  for (const [index, { attributes }] of owners.entries()) {
    const value = attributes && Object.hasOwn(attributes, name) ? attributes[name] : undefined;
    if (value === undefined || TYPES[type].fits(value)) continue;
    yield {
      code: 'wrong-type',
      path: `${on === 'problem' ? '' : `${on}s[${index}].`}attributes.${name}`,
      message: `Found ${showValue(value)}. Give ${TYPES[type].wording}, as the plugin that reads it declares.`,
    };
  }
}
