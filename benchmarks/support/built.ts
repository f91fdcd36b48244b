import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { UsageError } from './main.ts';

interface Entries {
  index: typeof import('polydepot');
  formats: typeof import('polydepot/formats');
  roads: typeof import('polydepot/roads');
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

/** The command of the build in another checkout or package. */
export function otherCli(folder: string): string {
  const path = resolve(folder, 'dist/cli.js');
  if (existsSync(path)) return path;
  throw new UsageError(`There is no ${path}. Run "npm run build" in ${folder}.`);
}

/** jiti leaves a built module to Node, so this is the code that users run. Sources give only types. */
export async function importBuilt<Entry extends keyof Entries>(
  entry: Entry,
): Promise<Entries[Entry]> {
  return (await import(builtPath(entry))) as Entries[Entry];
}
