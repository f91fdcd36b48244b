import { defineConfig } from 'vitest/config';
import { SHORT_RUNS } from './test/support/node-flags.ts';

const packages = `${import.meta.dirname}/packages`;

// Far from UTC, and off the whole hour, so that a use of local time shows. Child processes inherit it.
process.env.TZ = 'America/St_Johns';

// Each child process would read these certificates as it starts, and no test needs them.
delete process.env.NODE_EXTRA_CA_CERTS;

export default defineConfig({
  resolve: {
    alias: [
      { find: /^polydepot$/, replacement: `${packages}/library/src/solver.ts` },
      { find: /^polydepot\/(bound|formats)$/, replacement: `${packages}/library/src/$1.ts` },
      {
        find: /^polydepot\/(core|mdvrp|report|roads)$/,
        replacement: `${packages}/$1/src/library.ts`,
      },
      { find: /^polydepot\/variants\/(.*)$/, replacement: `${packages}/variants/src/$1/plugin.ts` },
      { find: /^@?polydepot\/(.*)$/, replacement: `${packages}/$1/src/index.ts` },
    ],
  },
  test: {
    include: ['test/**/*.test.ts'],
    testTimeout: 60_000,
    maxWorkers: '100%',
    // Loading the sources anew for each file would take longer than most files' tests.
    isolate: false,
    // With more room for short-lived objects, the workers collect garbage less often.
    execArgv: [...SHORT_RUNS, '--max-semi-space-size=64'],
  },
});
