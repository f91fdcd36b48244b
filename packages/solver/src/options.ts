import { opaque, parseInput, type ProgressEvent } from '@polydepot/core';
import type { Plan, Plugin } from '@polydepot/mdvrp';
import { z } from 'zod';
import type { ShortPlan } from './arguments.ts';
import type { Config, PresetName } from './config/config.ts';
import { overridable } from './config/schema.ts';
import { isPlugin, PLUGIN_SHAPE } from './is-plugin.ts';

export interface CheckOptions {
  readonly config?: Config;
  /** Added to the configuration's. A string is a file, which needs Node. */
  readonly plugins?: readonly (Plugin | string)[];
}

/** Each of these overrides `config`, which overrides its preset. */
export interface Settings extends CheckOptions {
  readonly preset?: PresetName;
  /** Wall-clock seconds. This or `iterations` replaces the configuration's stop. */
  readonly time?: number;
  /** On each thread. */
  readonly iterations?: number;
  /** Default 1. */
  readonly seed?: number;
  /** Default 1. With more, every plugin must be given as a file. */
  readonly threads?: number;
}

export interface SolveOptions extends Settings {
  /** An earlier plan to start from. If it is still valid, the result is no worse. */
  readonly initial?: Plan | ShortPlan;
  /** Re-plans `initial` at this time of its day: what has happened by then stays. */
  readonly now?: number;
  /** Routes of `initial` to keep as they are: a vehicle type's id, or `van#2` for one vehicle. */
  readonly lock?: readonly string[];
  /** Keeps the locked routes although they break limits. Each lists those as `overruled`. */
  readonly overrule?: boolean;
  /** How far behind `initial` each vehicle is at `now`, named as in `lock`. */
  readonly late?: Readonly<Record<string, number>>;
  /** Vehicles whose day ends at `now`, named as in `lock`. */
  readonly outOfService?: readonly string[];
  /** Vehicles that an earlier re-plan took out of service, and that may be used again. */
  readonly backInService?: readonly string[];
  /** Does all the work on a thread of its own, which needs Node and plugins as files. */
  readonly worker?: boolean;
  /** An abort resolves with the best plan so far, or rejects if there is none yet. */
  readonly signal?: AbortSignal;
  /** Called about ten times a second. */
  readonly onProgress?: (event: ProgressEvent) => void;
  /** Also hears how `initial` was changed to fit. Default `console.warn`. */
  readonly onWarning?: (message: string) => void;
}

function callback<Argument>(): z.ZodType<((argument: Argument) => void) | undefined> {
  return opaque<(argument: Argument) => void>(
    (value) => typeof value === 'function',
    'a function',
  ).optional();
}

const plugin = opaque<Plugin | string>(
  (value) => typeof value === 'string' || isPlugin(value),
  `a file's path, or ${PLUGIN_SHAPE}`,
);

const checkOptions = z.strictObject({
  // What is inside is left to `parseConfig`.
  config: opaque<Config>(
    (value) => typeof value === 'object',
    'a configuration as an object',
  ).optional(),
  plugins: z.array(plugin).optional(),
});

const settings = checkOptions.extend({
  ...overridable,
  time: z.number().positive().optional(),
  iterations: z.int().min(0).optional(),
});

const solveOptions = settings.extend({
  initial: opaque<Plan>((value) => typeof value === 'object', 'a plan').optional(),
  now: z.number().min(0).optional(),
  lock: z.array(z.string()).optional(),
  overrule: z.boolean().optional(),
  late: z.record(z.string(), z.number().min(0)).optional(),
  outOfService: z.array(z.string()).optional(),
  backInService: z.array(z.string()).optional(),
  worker: z.boolean().optional(),
  signal: opaque<AbortSignal>((value) => value instanceof AbortSignal, 'an AbortSignal').optional(),
  onProgress: callback<ProgressEvent>(),
  onWarning: callback<string>(),
});

export function parseCheckOptions(input: unknown): CheckOptions {
  return parseInput(checkOptions, input, 'options');
}

export function parseSolveOptions(input: unknown): SolveOptions {
  return parseInput(solveOptions, input, 'options');
}

/** Paths in its issues are the bare names of the settings. */
export function parseSettings(input: unknown): Settings {
  return parseInput(settings, input);
}
