import { readdirSync, readFileSync, realpathSync } from 'node:fs';
import { basename, join } from 'node:path';

function licenceOf(folder: string): string {
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  if (file) return readFileSync(join(folder, file), 'utf8');
  // Some packages have their licence only at the end of the README.
  const readme = readFileSync(join(folder, 'README.md'), 'utf8');
  const start = readme.search(/^Copyright/m);
  if (start < 0) throw new Error(`Found no licence in ${folder}.`);
  return readme.slice(start);
}

/** Packages whose code another holds a copy of, without the licence. It also depends on them. */
const VENDORED: Readonly<Record<string, readonly string[]>> = { 'read-excel-file': ['saxen'] };

/** Further files that must go with a package's code. */
const NOTICES: Readonly<Record<string, readonly string[]>> = {
  echarts: ['NOTICE', 'licenses/LICENSE-d3'],
};

function termsOf(folder: string): string {
  const notices = (NOTICES[basename(folder)] ?? []).map((file) =>
    readFileSync(join(folder, file), 'utf8'),
  );
  return [licenceOf(folder), ...notices].map((text) => text.trim()).join('\n\n');
}

/** The licence of each installed package that one of these files belongs to. */
export function licencesFor(files: readonly string[]): string {
  const folders = files.flatMap(
    (file) => /^[^\0]*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(file) ?? [],
  );
  const vendored = [...new Set(folders)].flatMap((folder) =>
    (VENDORED[basename(folder)] ?? []).map((name) => realpathSync(join(folder, '..', name))),
  );
  return [...new Set([...folders, ...vendored])]
    .map((folder) => `==== ${basename(folder)} ====\n\n${termsOf(folder)}\n`)
    .sort()
    .join('\n');
}
