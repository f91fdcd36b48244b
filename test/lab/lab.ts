import { cpSync, existsSync, mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { generateProblem } from 'polydepot/mdvrp';
import { test as base, vi } from 'vitest';
import { ROOT, Sandbox } from '../cli/sandbox.ts';

/** Logs each run that starts. The run whose number is in `hold` waits for as long as `held` exists. */
const GATE = `
  import { appendFileSync, existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
  export default { name: 'gate', setup: (hooks) => hooks.on('start', () => {
    appendFileSync('started', '.');
    try {
      if (readFileSync('started').length < Number(readFileSync('hold', 'utf8'))) return;
      renameSync('hold', 'taken');
    } catch { return; }
    writeFileSync('taken', String(process.ppid));
    renameSync('taken', 'held');
    while (existsSync('held')) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
  }) };`;

export const words = (line: string) => line.split(' ');

/** Twelve runs. */
export const GRID =
  'bench a.json b.json --preset default --preset ivnds --plugin gate.mjs --seeds 3 --iterations 20';

export function until(condition: () => unknown) {
  return vi.waitUntil(condition, { timeout: 45_000, interval: 20 });
}

/** A sandbox with two instances and the gate. Commands are lines, split at spaces. */
export class Lab extends Sandbox {
  readonly cleanUps: (() => unknown)[] = [];

  constructor() {
    super();
    this.write('a.json', generateProblem({ stops: 40, depots: 2, seed: 1 }));
    this.write('b.json', generateProblem({ stops: 50, depots: 3, seed: 2 }));
    this.write('gate.mjs', GATE);
  }

  begin(line: string) {
    const { child, result } = this.start(...words(line));
    let stderr = '';
    child.stderr.on('data', (text) => (stderr += text));
    const end = (signal: NodeJS.Signals) => (child.kill(signal), result);
    this.cleanUps.push(() => end('SIGKILL'));
    const says = (text: string) => until(() => stderr.includes(text));
    return { pid: child.pid, result, end, says };
  }

  do(line: string) {
    return this.begin(line).result;
  }

  has(name: string) {
    return existsSync(join(this.folder, name));
  }

  /** Resolves with the id of the `bench` or `worker` whose run is waiting. */
  async held() {
    await until(() => this.has('held'));
    return Number(this.read('held'));
  }

  release() {
    rmSync(join(this.folder, 'held'));
  }

  started() {
    return this.read('started').length;
  }

  runs(folder = 'out') {
    const lines = this.read(`${folder}/runs.jsonl`).split('\n').filter(Boolean);
    return lines.map((line) => JSON.parse(line));
  }

  /** A line for each run, so that one that is recorded twice shows. */
  costs(folder = 'out') {
    return this.runs(folder)
      .map(({ instance, config, seed, cost }) => `${instance} ${config} ${seed}: ${cost}`)
      .sort();
  }

  /** Later commands use a copy of the build, which has only these packages beside it. */
  install(...packages: string[]) {
    const dist = join(this.folder, 'copy/dist');
    cpSync(join(ROOT, 'dist'), dist, { recursive: true });
    cpSync(join(ROOT, 'package.json'), join(dist, '../package.json'));
    mkdirSync(join(dist, '../node_modules'));
    for (const name of packages)
      symlinkSync(join(ROOT, 'node_modules', name), join(dist, '../node_modules', name));
    this.cli = join(dist, 'cli.js');
    // The test runner's would lead back to the project's packages.
    this.env = { ...this.env, NODE_PATH: '' };
    return dist;
  }

  async close() {
    for (const cleanUp of this.cleanUps.reverse()) await cleanUp();
    rmSync(this.folder, { recursive: true, maxRetries: 5 });
  }
}

export const test = base.extend<{ lab: Lab }>({
  async lab({ task: _task }, use) {
    const lab = new Lab();
    await use(lab);
    await lab.close();
  },
});
