import { unzipSync } from 'node:zlib';
import { inputError, messageOf } from '@polydepot/core';
import { answerCheck, answerSolve, type Job } from './native.ts';
import type { Endpoint, Parcel } from './orders.ts';
import { type Reply, success, tooLarge } from './replies.ts';
import { MEBIBYTE } from './settings.ts';
import { answerVroom } from './vroom.ts';

const ANSWERS: Record<Endpoint, (input: unknown, job: Job) => Promise<object>> = {
  vroom: answerVroom,
  solve: answerSolve,
  check: answerCheck,
};

function parse(body: Uint8Array): unknown {
  try {
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(body));
  } catch (error) {
    throw inputError('syntax', '', `The body is not JSON in UTF-8: ${messageOf(error)}`);
  }
}

/** Undefined if it unpacks to more than the limit. */
function unpack(body: Uint8Array, mebibytes: number): Uint8Array | undefined {
  try {
    return unzipSync(body, { maxOutputLength: Math.ceil(mebibytes * MEBIBYTE) });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') return undefined;
    const message = `The body is not packed as its Content-Encoding says: ${messageOf(error)}.`;
    throw inputError('syntax', '', message);
  }
}

export async function answerBody({ endpoint, body, isPacked }: Parcel, job: Job): Promise<Reply> {
  const { maxBody } = job.policy;
  const plain = isPacked ? unpack(body, maxBody) : body;
  return plain ? success(await ANSWERS[endpoint](parse(plain), job)) : tooLarge(maxBody);
}
