import { configLines } from '../config-file.ts';
import { configureFrom } from '../configuration.ts';
import type { ConfigFlags } from '../flags.ts';
import { print } from '../terminal.ts';

const HEADER = 'Give this file to --config. `polydepot list` shows every name and option.';

export async function run(flags: ConfigFlags): Promise<void> {
  const { setup } = await configureFrom(flags);
  print(configLines([HEADER], setup.config));
}
