import { parseInput, refuseNewerVersion } from '@polydepot/core';
import { z } from 'zod';
import { type Config, CONFIG_VERSION, type Entry, type KindName } from './config.ts';
import { PRESET_NAMES } from './presets.ts';

const MAX_THREADS = 256;

/** Settings that options and flags can override. */
export const overridable = {
  preset: z.enum(PRESET_NAMES).optional().describe('Supplies what is not given here.'),
  seed: z.int().optional().describe('Default 1.'),
  threads: z.int().min(1).max(MAX_THREADS).optional(),
};

/** Names and options depend on the plugins, so they are judged when an entry is chosen. */
export const entryForms = { name: z.string(), full: z.looseObject({ use: z.string() }) };

export function configSchemaWith(entryOf: (kind: KindName) => z.ZodType<Entry>): z.ZodType<Config> {
  const listOf = (kind: KindName): z.ZodType<Config['rules']> => {
    const entries = z.array(entryOf(kind));
    const edit = z.strictObject({
      add: entries.optional(),
      remove: z.array(z.string()).optional(),
    });
    return z.union([entries, edit]).optional();
  };
  return z.strictObject({
    $schema: z.string().optional(),
    version: z.int().min(1).max(CONFIG_VERSION).optional(),
    ...overridable,
    plugins: z.array(z.string().min(1)).optional().describe('Files, relative to this one.'),
    construction: entryOf('construction').optional(),
    neighbourhoods: listOf('neighbourhood'),
    descent: entryOf('descent').optional(),
    perturbations: listOf('perturbation'),
    selection: entryOf('selection').optional(),
    acceptance: entryOf('acceptance').optional(),
    stop: entryOf('stop').optional(),
    controls: listOf('control'),
    driver: entryOf('driver').nullable().optional(),
    rules: listOf('rule'),
    neighbours: z.int().min(1).optional().describe("The length of each stop's neighbour list."),
    selfCheck: z.boolean().optional().describe('Recomputes every applied move. Slow.'),
    set: z
      .record(z.string(), z.unknown())
      .optional()
      .describe('Values by their paths, such as acceptance.start. Other options are kept.'),
  });
}

const anyEntry = z.union([entryForms.name, entryForms.full]);
const configSchema = configSchemaWith(() => anyEntry);

/** Validates the shape of a configuration, or throws an `InputError`. */
export function parseConfig(input: unknown = {}): Config {
  refuseNewerVersion(input, CONFIG_VERSION, 'configuration');
  return parseInput(configSchema, input);
}
