import { InputError, type Issue } from '@polydepot/core';

/** The issues with which `action` refuses its input. */
export async function issuesOf(action: () => unknown): Promise<readonly Issue[]> {
  try {
    await action();
  } catch (error) {
    if (error instanceof InputError) return error.issues;
    throw error;
  }
  throw new Error('The input was accepted.');
}
