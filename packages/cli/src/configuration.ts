import { dirname, resolve } from 'node:path';
import {
  type Config,
  configure,
  type Configured,
  parseConfig,
  parseSettings,
} from '@polydepot/solver';
import { inFile, inFlags } from './attribution.ts';
import type { ConfigFlags } from './flags.ts';
import { readBytes } from './input.ts';

const MAX_MEBIBYTES = 1;

async function readConfig(path: string): Promise<Config> {
  const bytes = await readBytes(path, MAX_MEBIBYTES);
  // Windows PowerShell writes UTF-16 for `polydepot config > search.yaml`.
  const text = new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8').decode(bytes);
  const { parseYaml } = await import('./yaml.ts');
  const config = parseConfig(parseYaml(text));
  return { ...config, plugins: config.plugins?.map((plugin) => resolve(dirname(path), plugin)) };
}

/** Flags override the file, which overrides its preset. */
export function configureFrom(flags: ConfigFlags): Promise<Configured> {
  const {
    config: path,
    plugin: plugins,
    preset,
    time,
    iterations,
    seed,
    threads,
    selfCheck,
  } = flags;
  const settings = inFlags(() =>
    parseSettings({ plugins, preset, time, iterations, seed, threads }),
  );
  return inFile(path, async () => {
    const config = path === undefined ? {} : await readConfig(path);
    return configure({ ...settings, config: { ...config, ...(selfCheck && { selfCheck }) } });
  });
}
