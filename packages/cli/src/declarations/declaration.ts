import type { Command } from 'commander';
import type { ExitCode } from '../exit-code.ts';

/** Takes the command's arguments, then its flags. */
export interface CommandModule {
  readonly run: (...values: never[]) => ExitCode | Promise<ExitCode>;
}

/** A command's code is loaded only when it runs, which keeps `--help` and `--version` quick. */
export type Declaration = readonly [command: Command, load: () => Promise<CommandModule>];
