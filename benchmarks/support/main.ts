/** A mistake of the user's, which is shown without a stack. */
export class UsageError extends Error {}

function isUsage(error: unknown): error is Error {
  const fromParser = error instanceof TypeError && /^ERR_PARSE_ARGS/.test(codeOf(error));
  return fromParser || error instanceof UsageError;
}

function codeOf(error: Error): string {
  return 'code' in error ? String(error.code) : '';
}

export async function main(benchmark: () => Promise<void> | void): Promise<void> {
  // npm starts scripts in the package's root, but paths were typed where the user is.
  process.chdir(process.env.INIT_CWD ?? '.');
  try {
    await benchmark();
  } catch (error) {
    if (!isUsage(error)) throw error;
    console.error(error.message);
    process.exitCode = 2;
  }
}

export function positive(flag: string, text: string): number {
  const value = Number(text);
  if (value > 0 && value < Infinity) return value;
  throw new UsageError(`--${flag} is "${text}". Give a number above 0.`);
}

/** The seeds from 1 to the value of `--seeds`. */
export function seedsUpTo(text: string): number[] {
  if (!/^[1-9]\d*$/.test(text)) throw new UsageError(`--seeds is "${text}". Give a count.`);
  return Array.from({ length: Number(text) }, (_, index) => index + 1);
}
