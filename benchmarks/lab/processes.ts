import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import type { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { builtPath } from '../support/built.ts';
import { execute, succeed } from '../support/command.ts';
import { UsageError } from '../support/main.ts';
import { scratchFolder } from '../support/scratch.ts';

const CPU_HOOK = `
  import { writeSync } from 'node:fs';
  process.on('exit', () => writeSync(3, String(process.cpuUsage().user + process.cpuUsage().system)));`;

export interface Command {
  readonly child: ChildProcess;
  /** Of the process itself, without its runners. Resolves when it ends. */
  readonly cpuSeconds: Promise<number>;
}

function owned(child: ChildProcess): ChildProcess {
  process.once('exit', () => child.kill('SIGKILL'));
  return child;
}

export function start(args: readonly string[]): Command {
  const hook = `data:text/javascript,${encodeURIComponent(CPU_HOOK)}`;
  const child = spawn(process.execPath, ['--import', hook, builtPath('cli'), ...args, '--quiet'], {
    stdio: ['ignore', 'ignore', 'inherit', 'pipe'],
  });
  const report = Promise.all([text(child.stdio[3] as Readable), once(owned(child), 'exit')]);
  return { child, cpuSeconds: report.then(([microseconds]) => Number(microseconds) / 1e6) };
}

/** The resident memory of these processes and their children. */
export function mebibytesOf(processes: readonly ChildProcess[]): number {
  const ids = processes.map(({ pid }) => pid);
  const lines = succeed(execute('ps', ['-A', '-o', 'pid=,ppid=,rss='])).split('\n');
  return lines
    .map((line) => line.trim().split(/\s+/).map(Number))
    .filter(([id, parent]) => ids.includes(id) || ids.includes(parent))
    .reduce((sum, [, , kibibytes]) => sum + kibibytes / 1024, 0);
}

export interface Redis {
  readonly child: ChildProcess;
  readonly url: string;
  readonly cpuSeconds: () => number;
}

/** On a free port of loopback. Absent if it is not installed. */
export async function startRedis(): Promise<Redis | undefined> {
  if (spawnSync('redis-server', ['--version']).error) return undefined;
  const probe = createServer();
  await once(probe.listen(0, '127.0.0.1'), 'listening');
  const port = String((probe.address() as AddressInfo).port);
  await once(probe.close(), 'close');
  const args = ['--bind', '127.0.0.1', '--port', port, '--save', ''];
  const child = owned(spawn('redis-server', args, { cwd: scratchFolder() }));
  await new Promise<void>((resolve, reject) => {
    child.stdout?.on('data', (log) => String(log).includes('Ready to accept') && resolve());
    child.on('exit', () => reject(new UsageError('redis-server did not start.')));
  });
  const cpuSeconds = (): number => {
    const info = succeed(execute('redis-cli', ['-p', port, 'info', 'cpu']));
    const parts = [...info.matchAll(/^used_cpu_(?:sys|user):([\d.]+)/gm)];
    return parts.reduce((sum, [, seconds]) => sum + Number(seconds), 0);
  };
  return { child, url: `redis://127.0.0.1:${port}`, cpuSeconds };
}
