import { problemJsonSchema } from '@polydepot/mdvrp';
import { configJsonSchema } from '@polydepot/solver';
import { ExitCode } from '../exit-code.ts';
import { printJson } from '../terminal.ts';

export function run(of: 'problem' | 'config'): ExitCode {
  printJson(of === 'problem' ? problemJsonSchema() : configJsonSchema());
  return ExitCode.Success;
}
