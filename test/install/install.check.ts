import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';

const ROOT = join(import.meta.dirname, '../..');
const scratch = mkdtempSync(join(tmpdir(), 'polydepot-install-'));
afterAll(() => rmSync(scratch, { recursive: true }));

/** Without the checkout's own tools, which `npm run` puts on the PATH. */
const PATH = process.env.PATH.split(':').filter((folder) => !folder.includes('node_modules'));
const env = { ...process.env, PATH: PATH.join(':'), NO_COLOR: '1', FORCE_COLOR: undefined };

async function sh(cwd: string, command: string) {
  const { stdout } = await promisify(execFile)('sh', ['-c', command], { cwd, env }).catch(
    ({ message, stdout }) => Promise.reject(new Error(`${message}\n${stdout}`)),
  );
  return stdout;
}

const ROUTES = {
  async 'npm pack'() {
    await sh(ROOT, `npm pack --pack-destination "${scratch}"`);
    return join(
      scratch,
      readdirSync(scratch).find((name) => name.endsWith('.tgz')),
    );
  },
  /** A repository of the files as they stand, committed or not. */
  async git() {
    const repository = join(scratch, 'repository');
    const filter = (path: string) => !['node_modules', 'dist', '.git'].includes(basename(path));
    cpSync(ROOT, repository, { recursive: true, filter });
    const identity = '-c user.name=test -c user.email=test@example.invalid';
    await sh(repository, `git init -q && git add -A && git ${identity} commit -qm test`);
    return `git+${pathToFileURL(repository)}`;
  },
};

const PROGRAM = `
import { check, type Plan, type Plugin, solve } from 'polydepot';
import { Random } from 'polydepot/core';
import { readPlan, readProblem, writeProblem } from 'polydepot/formats';
import { generateProblem } from 'polydepot/mdvrp';
import { operatorsPlugin } from 'polydepot/operators';
import { testNeighbourhood } from 'polydepot/testing';

const made = generateProblem({ stops: 90, depots: 2, seed: new Random(1).below(100) });
const { problem } = await readProblem(writeProblem(made, 'json'));
const plan: Plan = await solve(problem, { iterations: 3000, threads: 2 });
await testNeighbourhood(operatorsPlugin, 'two-opt', { runs: 3 });
// @ts-expect-error Types are not lost on the way.
const cost: string = plan.cost;
console.log(plan.status, plan.run.threads, typeof cost, (await check(problem, plan)).faults.length);
`;

/** Without `await` at the top, which CommonJS lacks. */
const OLDER_PROGRAM = `
import { check, type Plugin, solve } from 'polydepot';
import 'polydepot/core';
import { readPlan, readProblem } from 'polydepot/formats';
import { generateProblem } from 'polydepot/mdvrp';
import { operatorsPlugin } from 'polydepot/operators';
import { writeReport } from 'polydepot/report';
import 'polydepot/bound';
import 'polydepot/roads';
import 'polydepot/testing';
import electric from 'polydepot/variants/electric';

export const plugins: Plugin[] = [operatorsPlugin, electric];

async function main(): Promise<void> {
  const file = await readProblem(JSON.stringify(generateProblem({ stops: 5, depots: 1, seed: 1 })));
  const short = { routes: [{ vehicle: file.problem.vehicles[0].id, stops: [file.problem.stops[0].id] }] };
  const initial = await readPlan(JSON.stringify(short), file);
  const plan = await solve(file.problem, { initial, iterations: 10, worker: true, onWarning() {} });
  // @ts-expect-error Types are not lost on the way.
  const page: number = await writeReport(plan, file);
  console.log(typeof page, (await check(file.problem, short)).missing.length);
}

void main();
`;

describe.for(Object.keys(ROUTES))('installed from %s', (route) => {
  const project = join(scratch, route.replace(' ', '-'));
  const run = (command: string) => sh(project, command);
  const hasValhalla = route === 'npm pack';

  beforeAll(async () => {
    mkdirSync(project);
    writeFileSync(join(project, 'package.json'), '{ "type": "module", "private": true }');
    const omit = hasValhalla ? '' : '--omit=optional';
    await run(`npm install --no-audit --no-fund ${omit} "${await ROUTES[route]()}"`);
    cpSync(join(project, 'node_modules/polydepot/examples'), project, { recursive: true });
  });

  test('brings few packages', () => {
    const installed = readdirSync(join(project, 'node_modules')).filter((name) => name[0] !== '.');
    const others = installed.filter((name) => name !== '@valhallajs');
    expect(others).toEqual([
      'commander',
      'eventemitter3',
      'highs',
      'jiti',
      'polydepot',
      'tinypool',
    ]);
  });

  test('a map and a spreadsheet give a report with streets, or else what to install', async ({
    skip,
  }) => {
    const map = join(process.env.POLYDEPOT_MAPS ?? '', 'liechtenstein.osm.pbf');
    skip(!existsSync(map), 'set POLYDEPOT_MAPS to the folder of extracts');
    const flags = `--map "${map}" --iterations 300 --out streets.html`;
    const solving = run(`POLYDEPOT_CACHE=cache npx polydepot solve liechtenstein.csv ${flags}`);
    if (!hasValhalla) return expect(solving).rejects.toThrow('npm install @valhallajs/valhallajs');
    expect(await solving).toContain('Complete plan');
    expect(readFileSync(join(project, 'streets.html'), 'utf8')).toMatch(/"minor":\["/);
  });

  test('the command solves on threads with a .ts plugin, and writes a report', async () => {
    writeFileSync(join(project, 'c.yaml'), 'neighbourhoods: { add: [eject] }');
    const flags = '--plugin plugins/eject.ts --config c.yaml --threads 2 --iterations 3000';
    const plan = JSON.parse(
      await run(`npx polydepot solve northern-spain.csv ${flags} --out plan.html --json`),
    );
    expect(plan).toMatchObject({ status: 'complete', run: { threads: 2 } });
    expect(plan.run.operators.find(({ name }) => name === 'eject').calls).toBeGreaterThan(0);
    expect(readFileSync(join(project, 'plan.html'), 'utf8')).toContain(plan.routes[0].stops[0].id);
  });

  test('a bound finds its WebAssembly', async () => {
    await run('npx polydepot generate --stops 12 --depots 2 --out small.json');
    const { bound, stopped } = JSON.parse(await run('npx polydepot bound small.json --json'));
    expect([bound > 0, stopped]).toEqual([true, 'converged']);
  });

  test('a variant is loaded by its name', async () => {
    const file = 'node_modules/polydepot/examples/variants/electric.json';
    const flags = '--plugin polydepot/variants/electric --iterations 50 --json';
    const { status, routes } = JSON.parse(await run(`npx polydepot solve ${file} ${flags}`));
    expect(status).toBe('complete');
    expect(routes.flatMap(({ steps }) => steps.map(({ kind }) => kind))).toContain('charge');
  });

  test('the lab runs, and says what to install for the queue', async () => {
    await run('npx polydepot bench bakery.json --seeds 2 --iterations 100 --out runs');
    expect(await run('npx polydepot compare runs')).toContain('bakery');
    expect(existsSync(join(project, 'runs/runs.jsonl'))).toBe(true);
    const worker = run('npx polydepot worker --redis redis://127.0.0.1:1');
    await expect(worker).rejects.toThrow(/npm install.*bullmq/);
  });

  // Both routes build the same types, so one of them tries the other compilers.
  const triesAll = route === 'npm pack';
  const modules = ['nodenext', ...(triesAll ? ['preserve'] : [])];

  test.for(modules)('every subpath has types, as %s', async (module) => {
    writeFileSync(join(project, 'program.ts'), PROGRAM);
    const tsc = `node "${join(ROOT, 'node_modules/typescript/bin/tsc')}"`;
    await run(`${tsc} --strict --target es2022 --module ${module} program.ts`);
    await run(`${tsc} --strict --target es2022 --module ${module} --noEmit plugins/eject.ts`);
    expect(await run('node program.js')).toBe('complete 2 number 0\n');
  });

  if (triesAll)
    test('the types resolve for TypeScript 5.4, in a CommonJS project', async () => {
      mkdirSync(join(project, 'older'));
      writeFileSync(join(project, 'older/package.json'), '{ "private": true }');
      writeFileSync(join(project, 'older/program.ts'), OLDER_PROGRAM);
      await run('cd older && npm install --no-audit --no-fund typescript@5.4');
      await run('cd older && npx tsc --strict --target es2016 --module commonjs program.ts');
      expect(await run('node --no-warnings older/program.js')).toBe('string 4\n');
    });

  test('the service starts and answers', async () => {
    const flags = ['serve', '--port', '0', '--workers', '1'];
    const child = spawn(join(project, 'node_modules/.bin/polydepot'), flags, { env });
    onTestFinished(() => void child.kill());
    const [url] = /http:\S+/.exec((await once(child.stdout, 'data'))[0]);
    const body = `{ "problem": ${readFileSync(join(project, 'bakery.json'))} }`;
    const headers = { 'content-type': 'application/json' };
    const reply = await fetch(`${url}/solve`, { method: 'POST', headers, body });
    expect(await reply.json()).toMatchObject({ status: 'complete' });
  });
});
