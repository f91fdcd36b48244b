import { readdirSync } from 'node:fs';
import { join, normalize } from 'node:path';
import { defineConfig, type Rolldown, type UserConfig } from 'tsdown';
import { bundledSources, bundles, PLATFORM } from './tooling/bundles.ts';
import { licencesFor } from './tooling/licences.ts';
import { playground } from './tooling/playground.ts';

const library = {
  index: 'packages/library/src/solver.ts',
  core: 'packages/core/src/library.ts',
  mdvrp: 'packages/mdvrp/src/library.ts',
  operators: 'packages/operators/src/index.ts',
  formats: 'packages/library/src/formats.ts',
  roads: 'packages/roads/src/library.ts',
  report: 'packages/report/src/library.ts',
  testing: 'packages/testing/src/index.ts',
  bound: 'packages/library/src/bound.ts',
};

/** Each folder there is a plugin, `polydepot/variants/NAME`. */
const variants = Object.fromEntries(
  readdirSync(join(import.meta.dirname, 'packages/variants/src')).map((name) => [
    `variants/${name}`,
    `packages/variants/src/${name}/plugin.ts`,
  ]),
);

const programs = {
  cli: 'packages/cli/src/main.ts',
  worker: 'packages/solver/src/run/worker.ts',
  'solve-worker': 'packages/solver/src/solve-worker.ts',
  'service-worker': 'packages/service/src/worker.ts',
  'service-watchdog': 'packages/service/src/watchdog.ts',
  runner: 'packages/lab/src/runner.ts',
};

const platforms = {
  platform: 'packages/solver/src/run/platform.ts',
  'platform-browser': 'packages/solver/src/run/platform-browser.ts',
};

/** These need Node's `require`, which would tie the chunks that they share to Node, or find files beside them. */
const UNBUNDLED = ['commander', 'highs', 'jiti', 'tinypool', 'bullmq', 'ioredis'];

/** Code that is copied into dist takes its licence with it. */
const licences: Rolldown.Plugin = {
  name: 'licences',
  async generateBundle(_options, bundle) {
    const files = Object.values(bundle).flatMap((output) =>
      output.type === 'chunk' ? output.moduleIds : [],
    );
    const source = licencesFor([...files, ...(await bundledSources())]);
    this.emitFile({ type: 'asset', fileName: 'THIRD-PARTY-LICENSES.txt', source });
  },
};

/** papaparse asks Node only for its streams, which are not used. */
const withoutNode: Rolldown.Plugin = {
  name: 'without-node',
  transform: {
    filter: { id: /papaparse\.js$/ },
    handler: (code) => code.replace("require('stream')", 'undefined'),
  },
};

/** write-excel-file would compress a large sheet on a Web Worker, which Node lacks. */
const withoutWorkers: Rolldown.Plugin = {
  name: 'without-workers',
  transform: {
    filter: { id: /writeXlsxFileUniversal\.js$/ },
    handler: (code) => code.replace('zipToArrayBuffer, true)', 'zipToArrayBufferSync, false)'),
  },
};

/** Leaves the choice of platform to whoever loads or bundles the built files. */
const eitherPlatform: Rolldown.Plugin = {
  name: 'either-platform',
  resolveId: {
    filter: { id: PLATFORM },
    handler: () => ({ id: '#platform', external: true }),
  },
};

/**
 * Typed arrays have no type argument before TypeScript 5.7, so they are spelt as every version reads them.
 * And a project with an older target lacks some of the built-in types.
 */
const olderTypes: Rolldown.Plugin = {
  name: 'older-types',
  renderChunk(code) {
    const neutral = code
      .replace(/(\w+\dArray)<ArrayBufferLike>/g, '$1')
      .replace(/(\w+\dArray)<ArrayBuffer>/g, "ReturnType<$1['slice']>");
    return `/// <reference lib="es2022" />\n${neutral}`;
  },
};

/**
 * Each file costs start-up time, and left alone the bundler splits what a solve needs into two dozen.
 * A chunk holds these modules and all that they import, unless an earlier chunk has it.
 */
const CHUNKS = {
  engine: ['core/src/index.ts'],
  model: ['mdvrp/src/index.ts'],
  solver: ['solver/src/index.ts'],
  vroom: ['vroom/src/index.ts'],
  files: ['library/src/index.ts'],
  terminal: ['cli/src/terminal.ts', 'cli/src/exit-code.ts'],
  command: ['cli/src/commands/solve.ts'],
};

const groups = Object.entries(CHUNKS).map(([name, modules]): Rolldown.CodeSplittingGroup => {
  const paths = modules.map((path) => join(import.meta.dirname, 'packages', path));
  return { name, test: (id) => paths.includes(normalize(id)) };
});

const shared: UserConfig = {
  format: 'esm',
  platform: 'neutral',
  // Late enough that no syntax is lowered: V8 is slower on the helpers that would replace it.
  target: 'es2023',
  fixedExtension: false,
  report: false,
  checks: { pluginTimings: false },
};

export default defineConfig([
  {
    ...shared,
    // One build for all entries, so that they share chunks and each class exists once.
    name: 'code',
    entry: { ...library, ...variants, ...programs, ...platforms },
    dts: false,
    // Start-up counts against a time limit, and one file loads far sooner than a hundred.
    deps: {
      alwaysBundle: (id) => !UNBUNDLED.includes(id),
      neverBundle: [/^node:/, ...UNBUNDLED],
      onlyBundle: false,
    },
    inputOptions: {
      resolve: { mainFields: ['module', 'main'], conditionNames: ['module', 'import', 'default'] },
    },
    // The types have the doc comments. Here, some would pass for annotations, and make Vite warn.
    outputOptions: { comments: { jsdoc: false }, codeSplitting: { groups } },
    plugins: [withoutNode, withoutWorkers, eitherPlatform, bundles, playground, licences],
  },
  {
    ...shared,
    name: 'types',
    entry: { ...library, ...variants },
    dts: { emitDtsOnly: true },
    plugins: [olderTypes],
  },
]);
