import { defineConfig } from 'vitest/config';

// Apart from the other tests, because these need the registry, and take a minute.
export default defineConfig({
  test: { include: ['test/install/*.check.ts'], testTimeout: 60_000, hookTimeout: 300_000 },
});
