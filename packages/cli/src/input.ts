import { readFile, stat } from 'node:fs/promises';
import { type ProblemFile, readProblem } from '@polydepot/formats';
import type { Setup } from '@polydepot/solver';
import { accessError, fileError, inFile } from './attribution.ts';
import type { InputFlags } from './flags.ts';

/** Just under the longest string that V8 can hold. */
const MAX_MEBIBYTES = 500;

export async function readBytes(
  path: string,
  maxMebibytes: number = MAX_MEBIBYTES,
): Promise<Uint8Array> {
  try {
    const mebibytes = (await stat(path)).size / 2 ** 20;
    if (mebibytes <= maxMebibytes) return await readFile(path);
    const message = `It has ${Math.ceil(mebibytes)} MiB, and the limit is ${maxMebibytes} MiB. Check that it is the right file.`;
    throw fileError(path, 'too-large', message);
  } catch (error) {
    throw accessError(path, 'read', error);
  }
}

export function readProblemFile(
  path: string,
  { round }: InputFlags,
  { attributes }: Setup,
): Promise<ProblemFile> {
  return inFile(path, async () => readProblem(await readBytes(path), { round, attributes }));
}
