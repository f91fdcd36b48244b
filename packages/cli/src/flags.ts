import type { Rounding } from '@polydepot/mdvrp';
import type { PresetName } from '@polydepot/solver';
import { InvalidArgumentError, Option } from 'commander';

export interface ConfigFlags {
  readonly plugin?: readonly string[];
  readonly config?: string;
  readonly preset?: PresetName;
  readonly time?: number;
  readonly iterations?: number;
  readonly seed?: number;
  readonly threads?: number;
  readonly selfCheck?: boolean;
}

export interface InputFlags extends ConfigFlags {
  readonly round?: Rounding;
}

export interface SolveFlags extends InputFlags {
  readonly out?: readonly string[];
  readonly json?: boolean;
  readonly quiet?: boolean;
}

export interface ConvertFlags extends InputFlags {
  readonly out: string;
}

export interface ListFlags extends ConfigFlags {
  readonly json?: boolean;
}

export interface GenerateFlags {
  readonly stops: number;
  readonly depots: number;
  readonly seed: number;
  readonly out: string;
}

/** Ranges are left to the library, so that they are stated once. */
export function toNumber(text: string): number {
  if (/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a number, without a unit.');
}

export function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

export const pluginFlag = new Option(
  '--plugin <file>',
  'load a .ts, .js or .mjs plugin (repeatable)',
).argParser(collect);

export const configFlag = new Option('--config <file>', 'a configuration, as YAML or JSON');

export const presetFlag = new Option(
  '--preset <name>',
  'the search to start from: default or ivnds',
);

export const roundFlag = new Option(
  '--round <how>',
  "round distances, against the format's custom",
).choices(['none', 'nearest', 'dimacs'] satisfies Rounding[]);
