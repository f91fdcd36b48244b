// Logs each new best solution to standard error, as CSV, and a last row when the run ends.
import type { Plugin, Standing } from 'polydepot';

export default {
  name: 'convergence',
  setup(hooks): void {
    // Every thread runs `setup` and hears `start`, so the heading waits for the first row.
    let headed = false;
    const log = ({ seconds, iterations, cost, missing }: Standing): void => {
      if (!headed) console.error('seconds,iterations,cost,missing');
      headed = true;
      console.error(`${seconds.toFixed(3)},${iterations},${cost.toFixed(2)},${missing}`);
    };
    hooks.on('best', log);
    hooks.on('end', log);
  },
} satisfies Plugin;
