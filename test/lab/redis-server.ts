import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { type Lab, until } from './lab.ts';

export const hasRedis = !spawnSync('redis-server', ['--version']).error;
export const NO_REDIS = 'Needs redis-server on the PATH.';

/** Accepts connections on loopback, and never answers. */
export async function silentServer() {
  const server = createServer((socket) => socket.on('error', () => {}).resume());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { port: (server.address() as AddressInfo).port, close: () => server.close() };
}

/** A real server on loopback, which saves nothing and ends with the test. */
export async function startRedis(lab: Lab, flagsFor = (_port: number): string[] => []) {
  const { port, close } = await silentServer();
  await once(close(), 'close');
  const args = ['--bind', '127.0.0.1', '--port', String(port), '--save', '', ...flagsFor(port)];
  let kill = async () => {};
  const start = async () => {
    const child = spawn('redis-server', args, { cwd: lab.folder });
    const closed = once(child, 'close');
    kill = async () => void (child.kill('SIGKILL'), await closed);
    let log = '';
    child.stdout.on('data', (text) => (log += text));
    await until(() => log.includes('Ready to accept') || child.exitCode !== null);
    if (child.exitCode !== null) throw new Error(log);
  };
  lab.cleanUps.push(() => kill());
  await start();
  return { port, url: `redis://127.0.0.1:${port}`, start, kill: () => kill() };
}
