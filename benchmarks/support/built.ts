import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { UsageError } from './main.ts';

interface Entries {
  index: typeof import('polydepot');
  formats: typeof import('polydepot/formats');
  mdvrp: typeof import('polydepot/mdvrp');
}

export function projectPath(path: string): string {
  return fileURLToPath(new URL(`../../${path}`, import.meta.url));
}

export function builtPath(entry: keyof Entries | 'cli'): string {
  const path = projectPath(`dist/${entry}.js`);
  if (!existsSync(path)) throw new UsageError(`There is no ${path}. Run "npm run build" first.`);
  return path;
}

/** jiti leaves a built module to Node, so this is the code that users run. Sources give only types. */
export async function importBuilt<Entry extends keyof Entries>(
  entry: Entry,
): Promise<Entries[Entry]> {
  return (await import(builtPath(entry))) as Entries[Entry];
}
