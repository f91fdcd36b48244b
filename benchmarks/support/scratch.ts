import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

let folder: string | undefined;

function create(): string {
  const path = mkdtempSync(join(tmpdir(), 'polydepot-bench-'));
  process.on('exit', () => rmSync(path, { recursive: true, force: true }));
  return path;
}

/** This process's own folder, which is removed on exit. */
export function scratchFolder(): string {
  return (folder ??= create());
}
