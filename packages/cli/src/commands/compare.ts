import { inputError } from '@polydepot/core';
import { compare } from '@polydepot/lab';
import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import { accessError } from '../attribution.ts';
import { readBestKnown } from '../bench/references.ts';
import { writeAtomically } from '../output.ts';
import { print, tell } from '../terminal.ts';
import { showPlans } from '../plan-comparison.ts';

type Flags = Partial<Record<'baseline' | 'bestKnown' | 'out', string>>;

async function showExperiment(folder: string, flags: Flags): Promise<void> {
  const options = { baseline: flags.baseline, bestKnown: await readBestKnown(flags.bestKnown) };
  const { lines, files } = await compare(folder, options).catch((error: NodeJS.ErrnoException) => {
    throw error.syscall ? accessError(error.path ?? folder, 'read', error) : error;
  });
  print(lines);
  for (const [name, content] of Object.entries(files)) writeAtomically(join(folder, name), content);
  tell([`Wrote ${Object.keys(files).join(', ')} in ${folder}.`]);
}

export async function run(paths: readonly string[], flags: Flags): Promise<void> {
  if (paths.length > 1) {
    if ((flags.baseline ?? flags.bestKnown) === undefined) return showPlans(paths, flags.out);
    const flag = flags.baseline === undefined ? '--best-known' : '--baseline';
    const message =
      "It applies to an experiment's folder. Plans are measured against the first one.";
    throw inputError('conflict', flag, message);
  }
  if ((await stat(paths[0]).catch(() => undefined))?.isFile())
    throw inputError(
      'missing',
      '',
      'Give a second plan to compare it with, or the folder that bench wrote.',
      paths[0],
    );
  if (flags.out !== undefined)
    throw inputError(
      'conflict',
      '--out',
      "It applies to plans. An experiment's files go into its folder.",
    );
  return showExperiment(paths[0], flags);
}
