import { type Issue, showValue } from '@polydepot/core';
import { type AttributeSpec, type Problem, valuesOf } from './problem.ts';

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
  for (const [index, value] of valuesOf(problem, { name, on }).entries()) {
    if (value === undefined || TYPES[type].fits(value)) continue;
    yield {
      code: 'wrong-type',
      path: `${on === 'problem' ? '' : `${on}s[${index}].`}attributes.${name}`,
      message: `Found ${showValue(value)}. Give ${TYPES[type].wording}, as the plugin that reads it declares.`,
    };
  }
}
