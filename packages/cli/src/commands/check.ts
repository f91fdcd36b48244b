import { count } from '@polydepot/core';
import { decode, readPlan } from '@polydepot/formats';
import { checkPlan, plainModel, type Problem, type Verification } from '@polydepot/mdvrp';
import { checkResponse, sourceOf } from '@polydepot/vroom';
import { inFile } from '../attribution.ts';
import { configureFrom } from '../configuration.ts';
import { ExitCode } from '../exit-code.ts';
import type { InputFlags } from '../flags.ts';
import { readBytes } from '../input.ts';
import { readProblemFile } from '../problem-input.ts';
import { roundingHint } from '../rounding-hint.ts';
import { print, warn } from '../terminal.ts';
import { decimal, firstFew } from '../wording.ts';

const RENEW_TIMES = 'For new ones, solve with --initial and this plan, and --lock those routes.';

function announce(
  cost: number,
  faults: readonly string[],
  missing: readonly string[],
  hint: readonly string[] = [],
): ExitCode {
  if (faults.length > 0) {
    print([
      `Invalid plan: ${count(faults.length, 'fault')}.`,
      ...faults.map((fault) => `  ${fault}`),
      ...hint,
    ]);
    return ExitCode.Fault;
  }
  if (missing.length > 0) {
    const verdict = `Valid but partial plan, cost ${decimal(cost)}. It leaves out ${count(missing.length, 'required stop')}:`;
    print([verdict, ...firstFew(missing, String), ...hint]);
    return ExitCode.Partial;
  }
  print([`Valid plan, cost ${decimal(cost)}. Every required stop is served.`, ...hint]);
  return ExitCode.Success;
}

/** Undefined for any other file, whose faults are left to `readPlan`. */
function vroomResponseIn(bytes: Uint8Array): object | undefined {
  try {
    const content = JSON.parse(decode(bytes)) as object;
    return 'code' in content ? content : undefined;
  } catch {
    return undefined;
  }
}

export async function run(path: string, planPath: string, flags: InputFlags): Promise<ExitCode> {
  const { setup } = await configureFrom(flags);
  const file = await readProblemFile(path, flags, setup);
  const bytes = await readBytes(planPath);
  const request = sourceOf(file.problem)?.request;
  const response = request && vroomResponseIn(bytes);
  if (response) {
    const found = await inFile(planPath, () => checkResponse(request, response));
    return announce(found.cost, found.violations, found.unassigned);
  }
  const plan = await inFile(planPath, () => readPlan(bytes, file, warn));
  const judge = (problem: Problem): Verification =>
    checkPlan(plainModel(problem, setup.chooseRules), plan);
  const model = plainModel(file.problem, setup.chooseRules);
  const verification = await inFile(planPath, () => checkPlan(model, plan));
  const { cost, missing, faults, stale } = verification;
  if (stale) warn(`The plan's times no longer hold for ${stale.join(', ')}. ${RENEW_TIMES}`);
  const hint = roundingHint(file, plan, verification, judge);
  return announce(
    cost,
    faults.map(({ message }) => message),
    missing,
    hint,
  );
}
