import { InputError } from '@polydepot/core';
import { refusalOr } from '@polydepot/formats';

/** For a look at a file, whose faults are told when it is read in earnest. */
export async function unlessRefused<Result>(
  work: () => Result | Promise<Result>,
): Promise<Result | undefined> {
  const result = await refusalOr(work);
  return result instanceof InputError ? undefined : result;
}
