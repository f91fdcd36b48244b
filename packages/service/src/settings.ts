import { availableParallelism, totalmem } from 'node:os';
import { parseInput } from '@polydepot/core';
import type { Servers } from '@polydepot/roads';
import { SIZE_LIMITS } from '@polydepot/mdvrp';
import type { Config } from '@polydepot/solver';
import { z } from 'zod';

export const MEBIBYTE = 2 ** 20;

const MAX_THREADS = 256;
const DAY_SECONDS = 86_400;
/** By default the workers divide a share of the memory, within these bounds in MiB. */
const MEMORY = { share: 0.75, least: 512, most: 4096 };

const origin = z
  .string()
  .refine((text) => text === '*' || (URL.canParse(text) && new URL(text).origin === text), {
    error: 'Give an origin with no path, such as https://example.com, or *.',
  });

const settingsSchema = z.object({
  host: z.string().min(1).default('127.0.0.1'),
  port: z.int().min(0).max(65_535).default(3000),
  cors: z.array(origin).default([]),
  workers: z.int().min(1).max(MAX_THREADS).default(availableParallelism()),
  queue: z.int().min(0).default(32),
  /** In MiB. */
  maxBody: z.number().positive().max(SIZE_LIMITS.fileMebibytes).default(16),
  /** In MiB, for each worker. */
  maxMemory: z.int().min(256).optional(),
  maxStops: z.int().min(1).max(SIZE_LIMITS.stops).default(2000),
  maxTime: z.number().positive().max(DAY_SECONDS).default(60),
  maxThreads: z.int().min(1).max(MAX_THREADS).default(1),
});

export type ServiceSettings = Required<z.infer<typeof settingsSchema>>;

/** What the operator decides for every request. It is plain data, since workers get it. */
export interface Policy extends Pick<
  ServiceSettings,
  'maxBody' | 'maxStops' | 'maxTime' | 'maxThreads'
> {
  /** Its plugins are absolute paths. */
  readonly config: Config;
  readonly servers?: Servers;
}

export interface ServiceOptions extends ServiceSettings, Policy {
  readonly token?: string;
  /** Hears of each answer. A line holds nothing that the client sent, nor who that was. */
  readonly onRequest?: (line: string) => void;
  /** Hears of faults in the service or its plugins. */
  readonly onFault: (message: string) => void;
}

/** Fills in the defaults. Paths in its issues are the bare names of the settings. */
export function parseServiceSettings(input: unknown): ServiceSettings {
  const settings = parseInput(settingsSchema, input);
  const bytes = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  const share = Math.floor((MEMORY.share * bytes) / MEBIBYTE / settings.workers);
  const { maxMemory = Math.min(MEMORY.most, Math.max(MEMORY.least, share)) } = settings;
  return { ...settings, maxMemory };
}
