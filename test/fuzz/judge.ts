// What follows a reader: a short search, and the judging of its plan.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { InputError, type Random } from '@polydepot/core';
import { type ProblemFile, readPlan, writePlan, writeProblem } from '@polydepot/formats';
import { checkPlan, type Plan, plainModel, type Plugin, type Replanning } from '@polydepot/mdvrp';
import { configure, runSearch } from '@polydepot/solver';
import { strToU8 } from 'fflate';
import { vroomPlugin } from '@polydepot/vroom';
import { catalogueOf } from '../../packages/formats/src/plugin-formats.ts';
import { pick } from './mutate.ts';

export interface Target {
  readonly reader: string;
  readonly sample: Uint8Array;
  /** Resolves if the input led to a valid plan. */
  readonly run: (input: Uint8Array, random: Random) => Promise<void>;
}

const ITERATIONS = 3;
export const PLAN_FORMATS = ['json', 'csv', 'xlsx', 'geojson', 'sol', 'res'] as const;
export const QUIET = { iterations: ITERATIONS, onWarning() {} };

/** Setting up takes longer than such a search, so it is done once for each set of plugins. */
export async function kitFor(plugins: Plugin[] = []) {
  const { setup } = await configure({ iterations: ITERATIONS, plugins });
  const { setup: ivnds } = await configure({ iterations: ITERATIONS, plugins, preset: 'ivnds' });
  return {
    setup,
    ivnds,
    options: { catalogue: catalogueOf({ plugins: [...plugins, vroomPlugin] }) },
  };
}

export const PLAIN = await kitFor();

export function search(file: ProblemFile, random: Random, kit = PLAIN, replanning?: Replanning) {
  const options = { startedAt: performance.now(), threads: 1, pluginFiles: [], replanning };
  return runSearch(file.problem, pick(random, [kit.setup, kit.setup, kit.ivnds]), options);
}

/** For writers, which may say that a format cannot hold something. */
async function unlessRefused<Result>(work: () => Result | Promise<Result>) {
  try {
    return await work();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export function requireFinite(result: object) {
  JSON.stringify(result, (key, value) => {
    if (typeof value === 'number' && !Number.isFinite(value))
      assert.fail(`Its ${key} is ${value}.`);
    return value;
  });
}

/** The plan is written in some format, read again and judged. No refusal is right by now. */
export async function requireValid(plan: Plan, file: ProblemFile, random: Random, kit = PLAIN) {
  requireFinite({ ...plan, run: undefined });
  // A sheet does not record `now`, on which durations depend.
  const format = plan.run.now === undefined ? pick(random, PLAN_FORMATS) : 'json';
  const text = await unlessRefused(() => writePlan(plan, file, format, kit.options));
  if (text === undefined || format === 'geojson') return;
  const stated = await readPlan(text, file).catch(({ message }) =>
    assert.fail(`Own ${format} refused: ${message}`),
  );
  const { faults } = checkPlan(plainModel(file.problem, kit.setup.chooseRules), stated);
  assert(faults.length === 0, `Own ${format} is invalid: ${faults[0]?.message}`);
}

const searched = new Set<string>();

/** Damage often leaves what is read as it was, and the search is most of a trial's time. */
export function isNew(read: unknown) {
  const text = JSON.stringify(read, (_, value) => (value instanceof Map ? [...value] : value));
  return searched.size < searched.add(createHash('sha1').update(text).digest('base64')).size;
}

export async function solveFile(file: ProblemFile, random: Random, kit = PLAIN) {
  if (!isNew(file.problem)) return;
  await requireValid(await search(file, random, kit), file, random, kit);
  const format = pick(random, ['json', 'vrplib', 'cordeau'] as const);
  await unlessRefused(() => writeProblem(file.problem, format, kit.setup.attributes));
}

export function target(reader: string, sample: Uint8Array | string, run: Target['run']): Target {
  return {
    reader,
    sample: typeof sample === 'string' ? strToU8(sample) : Uint8Array.from(sample),
    run,
  };
}
