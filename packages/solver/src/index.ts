// What the other packages use. Users get the `polydepot` entry of the package `library`.
export type { ShortPlan } from './arguments.ts';
export { check } from './check.ts';
export { solve } from './solve.ts';
export { changesApartFrom, keyOf, laidOver, lostOptions } from './config/changes.ts';
export { Editor, type Place, switchOf } from './config/editor.ts';
export type {
  Changes,
  Config,
  Entry,
  FullEntry,
  KindName,
  ListEdit,
  PresetName,
} from './config/config.ts';
export { entryLabels } from './config/chooser.ts';
export { PRESET_NAMES } from './config/presets.ts';
export { KINDS } from './config/host.ts';
export { configJsonSchema } from './config/json-schema.ts';
export { parseConfig } from './config/schema.ts';
export { type Setup, setUp } from './config/setup.ts';
export { warnOfUnusedPlugins } from './config/unused-plugins.ts';
export { configure, type Configured } from './configure.ts';
export { isPlugin, PLUGIN_SHAPE, VARIANTS } from './is-plugin.ts';
export { type CheckOptions, parseSettings, type Settings, type SolveOptions } from './options.ts';
export { runSearch } from './run/run.ts';
