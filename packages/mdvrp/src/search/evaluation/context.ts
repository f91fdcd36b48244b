import type { Random } from '@polydepot/core';
import type { Legs } from '../../model/geometry/legs.ts';
import type { Neighbours } from '../../model/geometry/neighbours.ts';
import type { Instance } from '../../model/instance/instance.ts';
import type { Solution } from '../solution/solution.ts';

/** What the parts that change a solution are made from. */
export interface SolutionContext {
  readonly instance: Instance;
  readonly legs: Legs;
  readonly neighbours: Neighbours;
  readonly solution: Solution;
  readonly random: Random;
}
