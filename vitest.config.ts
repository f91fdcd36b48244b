import { defineConfig } from 'vitest/config';

const packages = `${import.meta.dirname}/packages`;

// Far from UTC, and off the whole hour, so that a use of local time shows. Child processes inherit it.
process.env.TZ = 'America/St_Johns';

export default defineConfig({
  resolve: {
    alias: [
      { find: /^polydepot$/, replacement: `${packages}/library/src/solver.ts` },
      { find: /^polydepot\/formats$/, replacement: `${packages}/library/src/formats.ts` },
      {
        find: /^polydepot\/(core|mdvrp|report|roads)$/,
        replacement: `${packages}/$1/src/library.ts`,
      },
      { find: /^polydepot\/variants\/(.*)$/, replacement: `${packages}/variants/src/$1/plugin.ts` },
      { find: /^@?polydepot\/(.*)$/, replacement: `${packages}/$1/src/index.ts` },
    ],
  },
  // Loading the sources anew for each file would take longer than most files' tests.
  test: { include: ['test/**/*.test.ts'], testTimeout: 60_000, maxWorkers: '100%', isolate: false },
});
