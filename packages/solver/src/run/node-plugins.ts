import { realpathSync, statSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { InputError, messageOf, PluginError, showValue } from '@polydepot/core';
import type { Plugin } from '@polydepot/mdvrp';
import { isPlugin, PLUGIN_SHAPE } from '../is-plugin.ts';

interface PluginModule {
  readonly default?: unknown;
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function locate(path: string): string {
  if (isFile(path)) return realpathSync(path);
  const message = 'There is no such plugin file. Give the path of a .ts, .js or .mjs file.';
  throw new InputError([{ code: 'no-file', path: '', message }], path);
}

/** The absolute path of each file, once, however it was spelt. */
export function locatePlugins(paths: readonly string[]): string[] {
  return [...new Set(paths.map(locate))];
}

async function importModule(file: string): Promise<PluginModule> {
  if (!/\.[cm]?ts$/.test(file)) return (await import(pathToFileURL(file).href)) as PluginModule;
  const { createJiti } = await import('jiti');
  return createJiti(import.meta.url, { interopDefault: false }).import<PluginModule>(file);
}

async function loadPlugin(file: string): Promise<Plugin> {
  const { default: plugin } = await importModule(file).catch((cause: unknown) => {
    throw new PluginError(file, `it failed to load: ${messageOf(cause)}`, { cause });
  });
  if (isPlugin(plugin)) return plugin;
  const found = plugin === undefined ? 'missing' : showValue(plugin);
  throw new PluginError(file, `its default export is ${found}. It must be ${PLUGIN_SHAPE}.`);
}

export async function loadPlugins(paths: readonly string[]): Promise<Plugin[]> {
  const plugins: Plugin[] = [];
  for (const file of locatePlugins(paths)) plugins.push(await loadPlugin(file));
  return plugins;
}
