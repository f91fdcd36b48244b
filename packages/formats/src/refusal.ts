import { type InputError, inputError, type Issue, showValue } from '@polydepot/core';
import type { Load, Place } from '@polydepot/mdvrp';

/** Says that a format cannot hold something. JSON holds everything, so it is always the way out. */
export function lossIssue(path: string, reason: string): Issue {
  return { code: 'not-expressible', path, message: `${reason} Use .json instead.` };
}

export function refusal(path: string, reason: string): InputError {
  const { code, message } = lossIssue(path, reason);
  return inputError(code, path, message);
}

/** Whether the id is spelt as a reader of numbers would give it back. */
export function isNodeNumber(id: string, least: number, most: number = Infinity): boolean {
  const number = Number(id);
  return Number.isSafeInteger(number) && String(number) === id && number >= least && number <= most;
}

export function requireNodeNumbers(
  format: string,
  list: string,
  places: readonly Place[],
  least: number,
  most: number,
): void {
  const index = places.findIndex(({ id }) => !isNodeNumber(id, least, most));
  if (index < 0) return;
  throw refusal(
    `${list}[${index}].id`,
    `The id ${showValue(places[index].id)} would be lost: a ${format} file can only number these ${list} from ${least} to ${most}.`,
  );
}

export function byNodeNumber(one: Place, other: Place): number {
  return Number(one.id) - Number(other.id);
}

export function firstDimension(load: Load | undefined): number | undefined {
  return typeof load === 'object' ? load[0] : load;
}
