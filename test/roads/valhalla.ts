import { createRequire } from 'node:module';

function isInstalled() {
  try {
    return Boolean(createRequire(import.meta.url)('@valhallajs/valhallajs'));
  } catch {
    return false;
  }
}

/** Valhalla has no build for some platforms, and there the tests of maps are skipped. */
export const needsValhalla = !isInstalled();
