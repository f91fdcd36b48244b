import { randomUUID } from 'node:crypto';
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError, inputError, parseInput, refuseNewerVersion } from '@polydepot/core';
import { z } from 'zod';

const FOLDER_VERSION = 1;
const MANIFEST_FILE = 'experiment.json';

const instanceEntry = z.object({
  name: z.string(),
  /** The file's folder and its name without extension, by which a table of costs finds it. */
  set: z.string(),
  stem: z.string(),
  bestKnown: z.number().optional(),
  /** Other people's costs, by the column that they came from. */
  published: z.record(z.string(), z.number()).optional(),
});

const configEntry = z.object({ name: z.string(), ablationOf: z.string().optional() });

const manifestSchema = z.object({
  version: z.int().min(1),
  id: z.string(),
  instances: z.array(instanceEntry),
  configs: z.array(configEntry),
  seeds: z.int(),
  baseline: z.string().optional(),
  /** The runs are the races of `tune`, and not a grid. */
  tuning: z.boolean().optional(),
});

export type InstanceEntry = z.infer<typeof instanceEntry>;
/** What was asked of a folder, by all the commands that have written to it. */
export type Manifest = z.infer<typeof manifestSchema>;
export type Intent = Omit<Manifest, 'version' | 'id'>;

function parseManifest(text: string): Manifest {
  let input: unknown;
  try {
    input = JSON.parse(text);
  } catch {
    throw inputError('syntax', '', 'This is not valid JSON. Delete it, and run `bench` again.');
  }
  refuseNewerVersion(input, FOLDER_VERSION, 'experiment folder');
  return parseInput(manifestSchema, input);
}

export function readManifest(folder: string): Manifest | undefined {
  const path = join(folder, MANIFEST_FILE);
  if (!existsSync(path)) return undefined;
  try {
    return parseManifest(readFileSync(path, 'utf8'));
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.issues, path) : error;
  }
}

/** In the order in which they first came. */
function merged<Entry extends { name: string }>(earlier: Entry[], later: Entry[]): Entry[] {
  const entries = new Map(earlier.map((entry) => [entry.name, entry]));
  for (const entry of later) entries.set(entry.name, { ...entries.get(entry.name), ...entry });
  return [...entries.values()];
}

export function extendManifest(
  folder: string,
  earlier: Manifest | undefined,
  intent: Intent,
): Manifest {
  const manifest = {
    version: FOLDER_VERSION,
    id: earlier?.id ?? randomUUID(),
    instances: merged(earlier?.instances ?? [], intent.instances),
    configs: merged(earlier?.configs ?? [], intent.configs),
    seeds: Math.max(earlier?.seeds ?? 0, intent.seeds),
    baseline: intent.baseline ?? earlier?.baseline,
    tuning: intent.tuning,
  };
  const path = join(folder, MANIFEST_FILE);
  writeFileSync(`${path}.tmp`, `${JSON.stringify(manifest, null, 2)}\n`, { flush: true });
  renameSync(`${path}.tmp`, path);
  return manifest;
}
