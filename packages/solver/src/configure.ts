import type { Plugin } from '@polydepot/mdvrp';
import { changesApartFrom } from './config/changes.ts';
import { parseConfig } from './config/schema.ts';
import { type Setup, setUp } from './config/setup.ts';
import { VARIANTS } from './is-plugin.ts';
import type { Settings } from './options.ts';
import { pluginLoader } from './run/platform.ts';

export interface Configured {
  readonly setup: Setup;
  /** The user's plugins. */
  readonly plugins: Plugin[];
  /** Absolute paths of those that came from files. */
  readonly pluginFiles: string[];
}

type Loaded = Omit<Configured, 'setup'> & { readonly names: string[] };

async function load(sources: readonly (Plugin | string)[]): Promise<Loaded> {
  const paths = sources.filter((source) => typeof source === 'string');
  const objects = sources.filter((source) => typeof source !== 'string');
  if (paths.length === 0) return { plugins: [...new Set(objects)], pluginFiles: [], names: [] };
  const { loadPlugins, locatePlugins } = await pluginLoader();
  const pluginFiles = locatePlugins(paths);
  // A variant keeps its name, so that a stored configuration runs wherever polydepot is installed.
  const variants = paths.filter((path) => path.startsWith(VARIANTS));
  const names = pluginFiles.map(
    (file) => variants.find((name) => locatePlugins([name])[0] === file) ?? file,
  );
  const plugins = [...new Set([...(await loadPlugins(pluginFiles)), ...objects])];
  return { plugins, pluginFiles, names };
}

/** Lays validated settings over their configuration, loads the plugins, and sets the search up. */
export async function configure(settings: Settings): Promise<Configured> {
  const config = parseConfig(settings.config);
  const { names, ...loaded } = await load([...(config.plugins ?? []), ...(settings.plugins ?? [])]);
  const { time, iterations } = settings;
  const { preset = config.preset, seed = config.seed, threads = config.threads } = settings;
  const stop =
    (time ?? iterations) === undefined ? config.stop : { use: 'budget', time, iterations };
  const overridden = [
    ...(stop === config.stop ? [] : ['stop']),
    ...(settings.threads === undefined ? [] : ['threads']),
  ];
  const set = changesApartFrom(overridden, config.set);
  const merged = { ...config, preset, seed, threads, stop, set, plugins: names };
  return { ...loaded, setup: setUp(merged, loaded.plugins) };
}
