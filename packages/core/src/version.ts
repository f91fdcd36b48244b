import { inputError } from './errors.ts';

/** Call before validating: a newer file's new keys would otherwise be reported as misspellings. */
export function refuseNewerVersion(input: unknown, supported: number, what: string): void {
  const version = (input as { version?: unknown } | null | undefined)?.version;
  if (typeof version !== 'number' || version <= supported) return;
  throw inputError(
    'newer-version',
    'version',
    `This ${what} has version ${version}, but this release reads up to version ${supported}. Upgrade polydepot.`,
  );
}
