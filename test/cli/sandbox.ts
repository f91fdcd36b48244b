import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { Plan } from 'polydepot';
import { expect, test as base } from 'vitest';
import { SHORT_RUNS } from '../support/node-flags.ts';

export const ROOT = join(import.meta.dirname, '../..');
export const CLI = join(ROOT, 'dist/cli.js');
export const BAKERY = join(ROOT, 'examples/bakery.json');

export interface Result {
  code: number | null;
  stdout: string;
  stderr: string;
}

/** An empty folder in which the built command runs. */
export class Sandbox {
  readonly folder = mkdtempSync(join(tmpdir(), 'polydepot-'));
  cli = CLI;
  env = process.env;

  write(name: string, content: string | object) {
    const path = join(this.folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, typeof content === 'string' ? content : JSON.stringify(content));
  }

  read(name: string) {
    return readFileSync(join(this.folder, name), 'utf8');
  }

  files() {
    return readdirSync(this.folder).sort();
  }

  start(...args: string[]) {
    const child = spawn(process.execPath, [...SHORT_RUNS, this.cli, ...args], {
      env: this.env,
      cwd: this.folder,
      timeout: 50_000,
      killSignal: 'SIGKILL',
    });
    const output = { stdout: '', stderr: '' };
    for (const name of ['stdout', 'stderr'] as const) {
      child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
    }
    const result = new Promise<Result>((resolve) =>
      child.on('close', (code) => resolve({ code, ...output })),
    );
    return { child, result };
  }

  run(...args: string[]) {
    return this.start(...args).result;
  }

  async solve(...args: string[]): Promise<Plan> {
    const { code, stdout, stderr } = await this.run('solve', ...args, '--json');
    expect(code, stderr).toBe(0);
    return JSON.parse(stdout);
  }
}

export const test = base.extend<{ box: Sandbox }>({
  async box({ task: _task }, use) {
    const box = new Sandbox();
    await use(box);
    rmSync(box.folder, { recursive: true });
  },
});

export function expectRefusal({ code, stdout, stderr }: Result, message: string) {
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect({ code, stdout }).toEqual({ code: 2, stdout: '' });
}

/** Standard error after its first line, which must say what was read. */
export function afterReading(stderr: string) {
  expect(stderr).toMatch(/^Read \d+ stops?, .*\n/);
  return stderr.slice(stderr.indexOf('\n') + 1);
}
