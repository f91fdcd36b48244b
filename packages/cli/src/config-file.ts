import { linesOf } from './terminal.ts';
import { writeYaml } from './yaml.ts';

/** An entry without options reads better as its bare name. */
function abridged(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(abridged);
  const isEntry = typeof value === 'object' && value !== null && 'use' in value;
  return isEntry && Object.keys(value).length === 1 ? value.use : value;
}

/** A complete configuration as YAML, under some lines of comment. */
export function configLines(comments: readonly string[], config: object): string[] {
  const entries = Object.entries(config).map(([key, value]) => [key, abridged(value)] as const);
  return [
    ...comments.flatMap(linesOf).map((comment) => `# ${comment}`),
    ...linesOf(writeYaml(Object.fromEntries(entries))),
  ];
}
