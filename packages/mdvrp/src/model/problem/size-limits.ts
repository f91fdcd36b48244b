import { count, type InputError, inputError } from '@polydepot/core';

/** How large input may be. docs/limits.md states each, and a test keeps the two in step. */
export const SIZE_LIMITS = {
  fileMebibytes: 200,
  configKibibytes: 100,
  unpackedMebibytes: 150,
  lines: 2_500_000,
  stops: 250_000,
  links: 10_000,
  depots: 10_000,
  vehicleTypes: 10_000,
  vehiclesOfAType: 1_000_000,
  loadDimensions: 100,
  windows: 100,
  breaks: 200,
  profiles: 20,
  matrixPlaces: 5000,
  roadPlaces: 3000,
  columns: 10_000,
  tableCells: 30_000_000,
  workbookCells: 10_000_000,
  workbookParts: 10_000,
  jsonRecords: 2_000_000,
  jsonStrings: 8_000_000,
  nesting: 64,
  yamlAliases: 100,
} as const;

const SPLIT = 'Check that this is the right input, or split the problem.';

export function tooLarge(limit: string, path: string = '', advice: string = SPLIT): InputError {
  return inputError('too-large', path, `The limit is ${limit}. ${advice}`);
}

/** `noun` is what is counted, in the singular. */
export function requireAtMost(
  found: number,
  limit: number,
  noun: string,
  path?: string,
  advice?: string,
): void {
  if (found > limit) throw tooLarge(count(limit, noun), path, advice);
}

export function requireMatrixSize(places: number, path: string = ''): void {
  const { matrixPlaces } = SIZE_LIMITS;
  if (places <= matrixPlaces) return;
  const limit = `${count(matrixPlaces, 'place')} in a matrix, or ${count(matrixPlaces ** 2, 'cell')}`;
  throw tooLarge(limit, path, `This has ${places}. Use coordinates, or split the problem.`);
}

export function requireDepth(depth: number, path: string): void {
  requireAtMost(depth, SIZE_LIMITS.nesting, 'nested level', path, 'Flatten the data.');
}

/** An instance of a class is a plugin's own affair, and may well point back at itself. */
function isPlainData(value: unknown): value is object {
  if (typeof value !== 'object' || value === null) return false;
  return (
    Array.isArray(value) || [Object.prototype, null].includes(Object.getPrototypeOf(value) as null)
  );
}

/** `passed` has the depth at which each object was last seen, so shared ones are not walked again. */
export function requireShallow(
  value: unknown,
  path: string,
  depth: number = 1,
  passed: Map<object, number> = new Map(),
): void {
  if (!isPlainData(value) || (passed.get(value) ?? 0) >= depth) return;
  requireDepth(depth, path);
  passed.set(value, depth);
  for (const member of Object.values(value)) requireShallow(member, path, depth + 1, passed);
}

/** A member of input that has not been validated. */
export function memberOf(input: unknown, key: string): unknown {
  return (input as Record<string, unknown> | null | undefined)?.[key];
}

export function listIn(input: unknown, key: string): readonly unknown[] {
  const member = memberOf(input, key);
  return Array.isArray(member) ? member : [];
}
