import { type Entry, type Problem, type RoutingContext, solve } from 'polydepot';
import { expect, it } from 'vitest';
import { perturbationPlugin } from '../support/plugins.ts';

// Seven points of a circle. The ring is the only optimum, and swapping two neighbours crosses it.
const at = (step: number) => ({
  x: 100 * Math.cos((2 * Math.PI * step) / 7),
  y: 100 * Math.sin((2 * Math.PI * step) / 7),
});
const chord = (steps: number) => 200 * Math.sin((Math.PI * steps) / 7);
const problem: Problem = {
  depots: [{ id: 'depot', ...at(0) }],
  vehicles: [{ id: 'van', depot: 'depot' }],
  stops: [1, 2, 3, 4, 5, 6].map((step) => ({ id: `s${step}`, ...at(step) })),
};
const ring = expect.closeTo(7 * chord(1), 6);
const crossed = expect.closeTo(5 * chord(1) + 2 * chord(2), 6);

function swapAt({ solution, move, evaluator }: RoutingContext, first: number, second: number) {
  const route = solution.routeOf(0);
  evaluator.attempt(move.exchange(route, first, first, false, route, second, second, false));
}

/** The score after each descent, where only the first iteration perturbs. */
async function scoresUnder(controls: Entry[], first = 3, second = 4, neighbourhoods?: string[]) {
  const scores: number[] = [];
  const kick = perturbationPlugin('kick', (context) => {
    if (scores.length === 0) swapAt(context, first, second);
  });
  await solve(problem, {
    iterations: 4,
    config: {
      preset: 'ivnds',
      perturbations: ['kick'],
      acceptance: { use: 'walk', patience: 10 },
      controls,
      ...(neighbourhoods && { neighbourhoods }),
    },
    plugins: [
      kick,
      { name: 'log', setup: (hooks) => hooks.on('iteration', ({ score }) => scores.push(score)) },
    ],
  });
  return scores;
}

it('without the tabu, the descent undoes a perturbation', async () => {
  expect(await scoresUnder([])).toEqual([ring, ring, ring, ring]);
});

it('the tabu keeps a perturbation for one iteration', async () => {
  expect(await scoresUnder(['tabu'])).toEqual([crossed, ring, ring, ring]);
});

it('the tabu lasts for its tenure', async () => {
  const scores = await scoresUnder([{ use: 'tabu', tenure: 3 }]);
  expect(scores).toEqual([crossed, crossed, crossed, ring]);
});

it('the tabu covers arcs at the depot', async () => {
  expect(await scoresUnder(['tabu'], 1, 2)).toEqual([crossed, ring, ring, ring]);
});

it('the tabu allows a move that also makes a new arc', async () => {
  const perturbed = 3 * chord(1) + 2 * chord(2) + 2 * chord(3);
  const [score] = await scoresUnder(['tabu'], 2, 5, ['one-point-move']);
  expect(score).toBeLessThan(perturbed - 1);
});
