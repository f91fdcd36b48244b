import { draftColumns } from '@polydepot/formats';
import { stringify } from 'yaml';
import { configureFrom } from '../configuration.ts';
import type { InputFlags } from '../flags.ts';
import { readWithFlags } from '../problem-input.ts';
import { linesOf, print } from '../terminal.ts';

const NAMES_A_LINE = 7;

function commentOn(role: string, meanings: readonly string[]): string[] {
  const names = meanings.filter((name) => !name.includes('('));
  const lines = [`# A column of ${role} can be:`];
  for (let at = 0; at < names.length; at += NAMES_A_LINE)
    lines.push(`#   ${names.slice(at, at + NAMES_A_LINE).join(', ')}`);
  return lines;
}

export async function run(path: string, flags: InputFlags): Promise<void> {
  const { setup } = await configureFrom(flags);
  const { mapping, tables } = await readWithFlags(path, flags, setup, draftColumns);
  print([
    '# What each header means. Correct it, save it, and give it to --columns.',
    '# A unit goes in brackets, as in service (min). null carries a column along unused.',
    ...tables.flatMap(({ role, doubts }) => [
      ...linesOf(stringify({ [role]: mapping[role] }, { lineWidth: 0 }).replace(/ \{\}\n$/, '')),
      ...doubts.flatMap(({ column, reason, meaning = 'null' }) => [
        `  # To decide: ${reason}`,
        `  # ${JSON.stringify(column)}: ${meaning}`,
      ]),
    ]),
    ...tables.flatMap(({ role, meanings }) => ['', ...commentOn(role, meanings)]),
  ]);
}
