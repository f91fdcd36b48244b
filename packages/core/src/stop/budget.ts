import { define } from '../plugins/define.ts';

/** Seconds for a run that was given no budget: 1 for 50 elements, 15 for 1,000, 120 at most. */
export function defaultSeconds(size: number): number {
  return Math.min(120, Math.max(0.2, Math.round(Math.min(size / 5, 4.75 * Math.sqrt(size))) / 10));
}

export const budget = define('stop', {
  name: 'budget',
  description:
    "Stops at a time or a number of iterations; with neither, at a time chosen from the problem's size.",
  options: {
    time: { type: 'number', above: 0, description: 'Wall-clock seconds.' },
    iterations: { type: 'integer', min: 0, description: 'Iterations on each thread.' },
  },
  create: ({ state }, { time, iterations }) => ({
    seconds: time ?? (iterations === undefined ? defaultSeconds(state.size) : undefined),
    iterations,
  }),
});
