import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { build, createLogger, type InlineConfig, preview } from 'vite';
import { expect, onTestFinished } from 'vitest';
import { ROOT } from '../cli/sandbox.ts';

/** Makes a folder a project that has the built package. */
export function install(folder: string) {
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(ROOT, join(folder, 'node_modules/polydepot'), 'junction');
}

/** Builds a project with Vite, which must give no warning, and serves it for a test. */
export async function serve(root: string) {
  const warnings: string[] = [];
  const warn = (text: string) => void warnings.push(text);
  const customLogger = { ...createLogger('silent'), warn, warnOnce: warn };
  // The solver is one chunk, a little above the size at which Vite suggests splitting.
  const sizes = { chunkSizeWarningLimit: 650 };
  const config: InlineConfig = {
    root,
    configFile: false,
    logLevel: 'warn',
    customLogger,
    build: sizes,
  };
  await build(config);
  expect(warnings.join('\n')).toBe('');
  const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
  onTestFinished(() => server.close());
  return server.resolvedUrls!.local[0];
}
