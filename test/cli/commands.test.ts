import { execFileSync } from 'node:child_process';
import { expect } from 'vitest';
import manifest from '../../package.json';
import { BAKERY, CLI, expectRefusal, ROOT, test } from './sandbox.ts';

test('the built file runs by itself', () => {
  expect(execFileSync(CLI, ['--version'], { encoding: 'utf8' })).toBe(`${manifest.version}\n`);
});

test('the library exports little, and its classes are those of the subpaths', () => {
  const script = `
    const [library, core] = await Promise.all([import('polydepot'), import('polydepot/core')]);
    console.log(Object.keys(library).join(), library.InputError === core.InputError);`;
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', script], {
    cwd: ROOT,
    encoding: 'utf8',
  });
  expect(output).toMatch(/^InputError,PluginError,check,solve \S*true/);
});

test.for(['', 'solve', 'check', 'convert', 'list', 'config', 'generate'])(
  '"%s --help" has examples',
  async (command, { box }) => {
    const { code, stdout } = await box.run(...[command, '--help'].filter(Boolean));
    expect(code).toBe(0);
    expect(stdout).toContain(`Examples:\n  polydepot ${command}`);
  },
);

test.for<[string[], string]>([
  [[], 'Usage: polydepot'],
  [['slove'], 'Did you mean solve?'],
  [['check', BAKERY], "missing required argument 'plan'"],
  [['generate', '--stops', '0', '--depots', '1', '--out', 'a.json'], '--stops: 0 is too small'],
  [['generate', '--stops', '5', '--depots', '1', '--out', 'a.sol'], 'Use one of .json, .vrp, .txt'],
  [['convert', BAKERY, '--out', 'a.txt'], 'would be lost'],
])('%j is refused, and writes nothing', async ([args, message], { box }) => {
  expectRefusal(await box.run(...args), message);
  expect(box.files()).toEqual([]);
});

test.for(['default', 'ivnds'])(
  'the printed %s configuration runs as the preset does',
  async (preset, { box }) => {
    const { stdout } = await box.run('config', '--preset', preset);
    box.write('search.yaml', stdout);
    expect((await box.run('config', '--config', 'search.yaml')).stdout).toBe(stdout);
    const fromFile = await box.solve(BAKERY, '--config', 'search.yaml', '--iterations', '30');
    const fromPreset = await box.solve(BAKERY, '--preset', preset, '--iterations', '30');
    expect(fromFile.run.operators).toEqual(fromPreset.run.operators);
  },
);

test('list --json has strategies and rules with their options', async ({ box }) => {
  expect(JSON.parse((await box.run('list', '--json')).stdout)).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ kind: 'rule', name: 'capacity' }),
      expect.objectContaining({
        name: 'stale',
        options: { patience: expect.objectContaining({ default: 2 }) },
      }),
    ]),
  );
});

test.for(['copy.txt', 'copy.vrp'])(
  'a generated problem survives conversion to %s',
  async (copy, { box }) => {
    await box.run(
      'generate',
      '--stops',
      '30',
      '--depots',
      '2',
      '--seed',
      '4',
      '--out',
      'problem.json',
    );
    const converted = await box.run('convert', 'problem.json', '--out', copy);
    expect(converted.code, converted.stderr).toBe(0);
    const { cost } = await box.solve('problem.json', '--iterations', '20');
    expect((await box.solve(copy, '--iterations', '20')).cost).toBeCloseTo(cost);
  },
);

test('check lists every fault, and refuses another metric', async ({ box }) => {
  const plan = await box.solve(BAKERY, '--iterations', '200', '--out', 'plan.json');
  const stops = plan.routes.flatMap((route) => route.stops);
  box.write('merged.json', { ...plan, routes: [{ ...plan.routes[0], stops }] });
  const { code, stdout } = await box.run('check', BAKERY, 'merged.json');
  expect(code).toBe(1);
  expect(stdout).toMatch(/breaks "capacity"[^]*claims a cost/);
  expectRefusal(
    await box.run('check', BAKERY, 'plan.json', '--round', 'nearest'),
    'plan.json: run.metric.round',
  );
});
