import { define } from '../plugins/define.ts';
import type { Verdict } from '../strategies.ts';

export const improving = define('acceptance', {
  name: 'improving',
  description: 'Accepts a candidate that is no worse than the current solution.',
  create: () => ({
    judge: (candidate, current): Verdict => (candidate <= current ? 'accept' : 'reject'),
  }),
});
