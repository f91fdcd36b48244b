import { expect } from 'vitest';

/** The same data as a matcher that lets every number differ in its last digits. */
export function roughly(data: unknown) {
  return JSON.parse(JSON.stringify(data), (_, value) =>
    typeof value === 'number' ? expect.closeTo(value, 9) : value,
  );
}
