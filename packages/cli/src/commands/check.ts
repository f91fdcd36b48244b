import { count } from '@polydepot/core';
import { checkPlan, plainModel } from '@polydepot/mdvrp';
import { inFile } from '../attribution.ts';
import { configureFrom } from '../configuration.ts';
import { ExitCode } from '../exit-code.ts';
import type { InputFlags } from '../flags.ts';
import { readPlanFile, readProblemFile } from '../problem-input.ts';
import { print } from '../terminal.ts';
import { decimal, firstFew } from '../wording.ts';

export async function run(path: string, planPath: string, flags: InputFlags): Promise<ExitCode> {
  const { setup } = await configureFrom(flags);
  const file = await readProblemFile(path, flags, setup);
  const model = plainModel(file.problem, setup.chooseRules);
  const { cost, missing, faults } = await inFile(planPath, async () =>
    checkPlan(model, await readPlanFile(planPath, file)),
  );

  if (faults.length > 0) {
    print([
      `Invalid plan: ${count(faults.length, 'fault')}.`,
      ...faults.map(({ message }) => `  ${message}`),
    ]);
    return ExitCode.Fault;
  }
  if (missing.length > 0) {
    const verdict = `Valid but partial plan, cost ${decimal(cost)}. It leaves out ${count(missing.length, 'required stop')}:`;
    print([verdict, ...firstFew(missing, String)]);
    return ExitCode.Partial;
  }
  print([`Valid plan, cost ${decimal(cost)}. Every required stop is served.`]);
  return ExitCode.Success;
}
