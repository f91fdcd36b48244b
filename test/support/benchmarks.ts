import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { TestContext } from 'vitest';

/** A path in the public benchmark data, which is not ours to commit. Skips the test without it. */
export function benchmarkPath({ skip }: TestContext, ...parts: string[]): string {
  const folder = process.env.POLYDEPOT_BENCHMARKS ?? '';
  skip(!existsSync(folder), 'set POLYDEPOT_BENCHMARKS to the folder of benchmark data');
  return join(folder, ...parts);
}

/** The paths of a set's instances, without their solutions. */
export function benchmarkInstances(context: TestContext, set: string): string[] {
  const folder = benchmarkPath(context, set);
  const names = readdirSync(folder).filter((name) => !name.endsWith('.sol'));
  return names.map((name) => join(folder, name));
}
