import { define } from '../plugins/define.ts';

export const stale = define('stop', {
  name: 'stale',
  description: 'Stops after a number of iterations in a row without a new best.',
  options: {
    patience: {
      type: 'number',
      default: 2,
      above: 0,
      description: 'That number, per stop (η / n).',
    },
  },
  create: ({ state, progress }, { patience }) => ({
    reached: (): boolean => progress.stale >= patience * state.size,
  }),
});
