import { define } from '../plugins/define.ts';
import { spin } from './roulette.ts';

export const weighted = define('selection', {
  name: 'weighted',
  description: 'Draws a perturbation at random, in proportion to its weight.',
  create({ perturbations, random }) {
    const weights = Float64Array.from(perturbations, ({ weight }) => weight);
    return { select: (): number => spin(weights, random) };
  },
});
