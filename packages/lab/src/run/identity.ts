import { availableParallelism, cpus, hostname } from 'node:os';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { version } from '../../../../package.json';
import { hashOfCode } from '../hash.ts';
import type { Machine, PluginFile } from './task.ts';

export const VERSION: string = version;

let build: string | undefined;

/** The build puts every module in one folder. */
export function runnerPath(): string {
  return fileURLToPath(new URL('./runner.js', import.meta.url));
}

/** Tells apart two builds of one version, as after an edit to a built-in operator. */
export function thisBuild(): string {
  return (build ??= hashOfCode(runnerPath()).slice(0, 12));
}

export function thisMachine(jobs: number): Machine {
  return {
    host: hostname(),
    cpu: cpus().at(0)?.model.trim() ?? 'unknown',
    cores: availableParallelism(),
    platform: `${process.platform} ${process.arch}`,
    node: process.versions.node,
    jobs,
  };
}

export function pluginAt(path: string): PluginFile {
  return { path, file: basename(path), hash: hashOfCode(path) };
}
