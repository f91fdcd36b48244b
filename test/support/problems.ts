import { InputError, Random } from '@polydepot/core';
import { type Problem, validateProblem } from '@polydepot/mdvrp';
import { withWorkingDay } from '../../packages/testing/src/draw-day.ts';
import { drawProblem } from '../../packages/testing/src/draw-problem.ts';
import { withTies } from '../../packages/testing/src/draw-ties.ts';

/** Seeds from 1: as many as `POLYDEPOT_CASES` asks for, or else the usual number. */
export function seeds(usual: number): number[] {
  return Array.from({ length: Number(process.env.POLYDEPOT_CASES ?? usual) }, (_, at) => at + 1);
}

/** Mixes every rule, matrices without the triangle inequality, null legs, prizes and small fleets. */
export function randomProblem(seed: number, stopCount: number): Problem {
  return validateProblem(drawProblem(new Random(seed), stopCount));
}

/** The same, with a mix of the working day's features. */
export function randomDay(seed: number, stopCount: number): Problem {
  const random = new Random(seed, 13);
  return validateProblem(withWorkingDay(drawProblem(random, stopCount), random));
}

/** The same, with lateness, rides, links and opening costs. Mixes that are refused are drawn again. */
export function randomTiedDay(seed: number, stopCount: number): Problem {
  for (const random = new Random(seed, 17); ;) {
    const day = withWorkingDay(drawProblem(random, stopCount), random);
    // Most get windows and a cost for time, without which the times would seldom matter.
    const stops = day.stops.map((stop) => {
      const opens = random.between(0, 100);
      const isOpen = stop.window || stop.windows || random.below(2) === 0;
      return isOpen ? stop : { ...stop, window: [opens, opens + random.between(0, 50)] as const };
    });
    const vehicles = day.vehicles.map((type) => ({ durationCost: (seed % 3) / 2, ...type }));
    try {
      return validateProblem(withTies({ ...day, stops, vehicles }, random));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
}
