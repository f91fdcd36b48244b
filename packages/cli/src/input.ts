import { readFile, stat } from 'node:fs/promises';
import { accessError, fileError } from './attribution.ts';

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
