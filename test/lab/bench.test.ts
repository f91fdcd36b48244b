import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { check, solve } from 'polydepot';
import { expect } from 'vitest';
import { expectRefusal } from '../cli/sandbox.ts';
import { GRID, test } from './lab.ts';

const sha256 = (text: string) => createHash('sha256').update(text).digest('hex');
const onStart = (name: string, code: string) =>
  `export default { name: '${name}', setup: (hooks) => hooks.on('start', () => { ${code} }) };`;

test('a grid killed in mid-write resumes to the costs of solve(), each run once', async ({
  lab,
}) => {
  const command = `${GRID} --jobs 1 --out out`;
  lab.write('hold', '6');
  const first = lab.begin(command);
  await lab.held();
  expectRefusal(await lab.do(command), 'Another bench');
  await first.end('SIGKILL');
  lab.write('out/runs.jsonl', lab.read('out/runs.jsonl').slice(0, -100));

  const { code, stderr } = await lab.do(`${command} --jobs 2`);
  expect(stderr).toContain('Moved 1 damaged run to set-aside.jsonl');
  expect(stderr).toContain('12 runs, 4 already done');
  expect(stderr).toMatch(/5 of 12 runs {2}about .* remaining/);
  expect([code, lab.started(), new Set(lab.costs()).size]).toEqual([0, 6 + 8, 12]);
  expect(lab.runs()).toHaveLength(12);
  for (const run of lab.runs()) {
    const text = lab.read(`${run.instance}.json`);
    const options = { preset: run.config, seed: run.seed, iterations: 20 };
    const { cost, routes } = await solve(JSON.parse(text), options);
    expect(run).toMatchObject({
      status: 'complete',
      unassigned: 0,
      cost,
      seconds: expect.any(Number),
      version: expect.stringMatching(/^\d+\.\d+/),
      machine: { node: process.versions.node },
      hashes: { instance: sha256(text), plugins: [{ hash: sha256(lab.read('gate.mjs')) }] },
      configuration: { preset: run.config, seed: run.seed, stop: { iterations: 20 } },
      plan: { routes },
    });
    expect(run.trace.at(-1).cost).toBeCloseTo(cost, 6);
    expect((await check(JSON.parse(text), run.plan)).faults).toEqual([]);
  }
});

test('runs of a changed config, plugin, instance or budget are refused', async ({ lab }) => {
  lab.write('mine.yaml', 'plugins: [mine.mjs]');
  lab.write('mine.mjs', `import './helper.mjs'; ${onStart('mine', '')}`);
  lab.write('helper.mjs', '');
  const command = 'bench a.json --config mine.yaml --iterations 5 --out out';
  await lab.do(command);
  const before = lab.read('out/runs.jsonl');
  for (const [file, addition, message] of [
    ['mine.yaml', '\nneighbours: 9', 'The configuration "mine" has changed'],
    ['helper.mjs', '// Edited.', 'The plugin mine.mjs has changed'],
    ['a.json', '\n', 'The instance "a"'],
  ]) {
    const original = lab.read(file);
    lab.write(file, original + addition);
    expectRefusal(await lab.do(command), message);
    lab.write(file, original);
  }
  expectRefusal(await lab.do(`${command} --iterations 6`), 'from iterations=5 to iterations=6');
  expect(lab.read('out/runs.jsonl')).toBe(before);

  expect((await lab.do(`${command} --iterations 6 --redo`)).code).toBe(0);
  expect(lab.runs().map(({ budget }) => budget)).toEqual(['iterations=6']);
  expect(lab.read('out/set-aside.jsonl')).toBe(before);

  lab.write('out/runs.jsonl', before + lab.read('out/runs.jsonl'));
  expectRefusal(await lab.do('compare out'), 'differs from that of earlier lines');
});

test('a run that throws, crashes or overruns fails, and the grid goes on', async ({ lab }) => {
  const faults = { throws: 'throw Error("Oops")', exits: 'process.exit(7)', hangs: 'for (;;);' };
  for (const [name, code] of Object.entries(faults)) lab.write(`${name}.mjs`, onStart(name, code));
  const configs = Object.keys(faults).map((name) => ({ name, plugins: [`${name}.mjs`] }));
  lab.write('grid.yaml', { instances: ['a.json'], configs: [...configs, 'default'] });
  const { code, stdout } = await lab.do('bench grid.yaml --iterations 1 --timeout 2 --out out');
  expect(stdout).toContain('1 complete, 0 partial, 3 failed');
  expect(code).toBe(1);
  expect(Object.fromEntries(lab.runs().map((run) => [run.config, run]))).toMatchObject({
    throws: { status: 'failed', cost: null, error: { message: expect.stringContaining('Oops') } },
    exits: { status: 'failed', error: { kind: 'crash' } },
    hangs: { status: 'failed', error: { kind: 'overrun' } },
    default: { status: 'complete' },
  });
});

test('a partial plan is recorded with its count', async ({ lab }) => {
  const problem = JSON.parse(lab.read('a.json'));
  problem.stops[0].demand = 1e9;
  lab.write('a.json', problem);
  expect((await lab.do('bench a.json --time 0.2 --out out')).code).toBe(3);
  expect(lab.runs()).toMatchObject([{ config: 'default', status: 'partial', unassigned: 1 }]);
});

test('an experiment file sweeps an option, with a budget per stop', async ({ lab }) => {
  lab.write('study/best.csv', 'instance,best_known\na,1\nb,2\n');
  lab.write('study/grid.yaml', {
    instances: ['../?.json'],
    sweep: { 'perturbations.string-removal.removed': [3, 9] },
    iterationsPerStop: 0.5,
    bestKnown: 'best.csv',
  });
  await lab.do('bench study/grid.yaml --jobs 1 --out out');
  const seen = lab
    .runs()
    .map((run) => `${run.configuration.perturbations[0].removed} ${run.plan.run.iterations}`);
  expect(seen).toEqual(['3 20', '9 20', '3 25', '9 25']);
  const { instances } = JSON.parse(lab.read('out/experiment.json'));
  expect(instances).toMatchObject([{ bestKnown: 1 }, { bestKnown: 2 }]);

  lab.write('study/grid.yaml', { sweep: { 'acceptance.strat': [1] } });
  expectRefusal(await lab.do('bench a.json study/grid.yaml --out out'), 'strat: Unknown key');
});

test('--ablate leaves out each of the eleven operators of ivnds, and its tabu', async ({ lab }) => {
  await lab.do('bench a.json --preset ivnds --ablate --iterations 2 --jobs 1 --out out');
  const partsOf = ({ configuration: { neighbourhoods, perturbations, controls } }) =>
    [...neighbourhoods, ...perturbations, ...controls].map(({ use }) => use);
  const [whole, ...rest] = lab.runs();
  const parts = partsOf(whole);
  expect(parts).toHaveLength(12);
  expect(rest.map((run) => [run.config, partsOf(run)])).toEqual(
    parts.map((part) => [`ivnds-no-${part}`, parts.filter((other) => other !== part)]),
  );
  await lab.do('compare out');
  expect(lab.read('out/pairs.csv').match(/^ivnds-no-[\w-]+,ivnds,/gm)).toHaveLength(12);
});

test('a newer folder or experiment file is refused, and left alone', async ({ lab }) => {
  lab.write('out/experiment.json', { version: 2 });
  lab.write('out/runs.jsonl', 'A newer line');
  lab.write('grid.yaml', 'version: 2');
  for (const command of ['bench a.json --out out', 'compare out', 'bench grid.yaml --out new'])
    expectRefusal(await lab.do(command), 'version 2');
  expect(lab.read('out/runs.jsonl')).toBe('A newer line');
});

test("only --redis needs the queue's code and packages, and solve none of the lab", async ({
  lab,
}) => {
  const dist = lab.install('commander');
  const remove = (mark: string) => {
    const paths = readdirSync(dist, { withFileTypes: true })
      .filter((entry) => entry.isFile() && entry.name.endsWith('.js'))
      .map(({ name }) => join(dist, name))
      .filter((path) => readFileSync(path, 'utf8').includes(mark));
    expect(paths).not.toEqual([]);
    paths.forEach((path) => rmSync(path));
  };
  const command = 'bench a.json --iterations 5 --out out';
  const url = `redis://127.0.0.1:0`;
  expectRefusal(await lab.do(`${command} --redis ${url}`), 'npm install bullmq@6 ioredis@6');
  remove('import("bullmq")');
  expect((await lab.do(command)).code).toBe(0);
  remove('//#region packages/lab/');
  expect((await lab.do('solve a.json --iterations 5')).code).toBe(0);
});
