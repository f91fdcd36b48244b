// Threshold accepting: keep any candidate that is worse by less than a margin, which shrinks to 0.
import type { Plugin, Verdict } from 'polydepot';

export default {
  name: 'threshold',
  setup(hooks): void {
    hooks.on('register', (registry) => {
      registry.add('acceptance', {
        name: 'threshold',
        description: 'Accepts a candidate that is worse by less than a shrinking margin.',
        options: {
          start: {
            type: 'number',
            default: 3,
            min: 0,
            description: 'The first margin, in typical legs.',
          },
        },
        create: ({ solution, progress }, { start }) => ({
          judge(candidate, current): Verdict {
            // Unlike `fraction`, `phase` goes back to 0 each time a control restarts the search.
            const margin = start * solution.scale * (1 - progress.phase);
            return candidate <= current + margin ? 'accept' : 'reject';
          },
        }),
      });
    });
  },
} satisfies Plugin;
