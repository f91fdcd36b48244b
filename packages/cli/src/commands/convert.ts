import { writeProblem } from '@polydepot/formats';
import { inFile } from '../attribution.ts';
import { configureFrom } from '../configuration.ts';
import { ExitCode } from '../exit-code.ts';
import type { ConvertFlags } from '../flags.ts';
import { readProblemFile } from '../input.ts';
import { prepareOutput, PROBLEM_FORMATS, writeAtomically } from '../output.ts';
import { print, tell } from '../terminal.ts';
import { describeProblem } from '../wording.ts';

export async function run(path: string, flags: ConvertFlags): Promise<ExitCode> {
  const { setup } = await configureFrom(flags);
  const { problem, notes } = await readProblemFile(path, flags, setup);
  const { format } = prepareOutput(flags.out, PROBLEM_FORMATS, [path]);
  tell(notes);
  writeAtomically(
    flags.out,
    await inFile(path, () => writeProblem(problem, format, setup.attributes)),
  );
  print([`Wrote ${flags.out}: ${describeProblem(problem)}.`]);
  return ExitCode.Success;
}
