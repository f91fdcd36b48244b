import { type InputError, inputError } from '@polydepot/core';

const IDS_SHOWN = 10;

/** Sentences on how an earlier plan was changed to fit today's problem. */
export type Notes = string[];

export function listOf(ids: readonly string[]): string {
  const shown = ids.slice(0, IDS_SHOWN).map((id) => `"${id}"`);
  return shown.join(', ') + (ids.length > IDS_SHOWN ? ` and ${ids.length - IDS_SHOWN} more` : '');
}

export type Option =
  'initial' | 'now' | 'lock' | 'overrule' | 'late' | 'outOfService' | 'backInService';

/** The path is the option at fault. */
export function refusal(option: Option, message: string): InputError {
  return inputError('cannot-replan', option, message);
}

export function howToKeep(label: string): string {
  return `To keep the route as it is, give "lock" for ${label}, and "overrule".`;
}
