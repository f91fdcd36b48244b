// The `polydepot/bound` entry.
import * as proof from '@polydepot/bound';
import type { Bound, BoundOptions } from '@polydepot/bound';
import type { Problem } from '@polydepot/mdvrp';
import { upgraded } from '@polydepot/vroom';

export type { Bound, BoundOptions };

/** A cost that no complete plan can beat. Rejects with an `InputError` for a problem that it cannot bound. */
export async function bound(problem: Problem, options: BoundOptions = {}): Promise<Bound> {
  return proof.bound(upgraded(problem), options);
}
