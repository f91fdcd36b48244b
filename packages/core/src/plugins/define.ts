import type { SearchKinds } from '../strategies.ts';
import type { OptionSpecs } from './options.ts';
import type { Definition } from './registry.ts';

/** Gives a definition's `create` the types of its options. */
export function define<
  Name extends keyof SearchKinds,
  const Specs extends OptionSpecs = Record<never, never>,
>(
  _kind: Name,
  definition: Definition<SearchKinds[Name], Specs>,
): Definition<SearchKinds[Name], Specs> {
  return definition;
}
