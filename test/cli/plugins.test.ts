import { expect } from 'vitest';
import { afterReading, BAKERY, test } from './sandbox.ts';

const SHORT_ROUTES = `{
  name: 'short-routes',
  setup(hooks) {
    hooks.on('register', (registry) =>
      registry.add('rule', {
        name: 'stop-count',
        options: { most: { type: 'integer', default: 9, min: 1, description: 'Stops on a route.' } },
        create: (_instance, { most }) => ({ level: 'total', amount: () => 1, limit: () => most }),
      }),
    );
  },
}`;

const SOURCES = {
  'short.ts': `import type { Plugin } from 'polydepot';\nexport default ${SHORT_ROUTES} satisfies Plugin;`,
  'short.js': `export default ${SHORT_ROUTES};`,
};

test.for([
  ['short.ts', '1'],
  ['short.js', '1'],
  ['short.ts', '2'],
] as const)(
  '%s works on %s threads, from beside its configuration',
  async ([name, threads], { box }) => {
    box.write(`setup/${name}`, SOURCES[name]);
    box.write('setup/search.yaml', `plugins: [./${name}]\nrules: [{ use: stop-count, most: 4 }]\n`);
    const config = ['--config', 'setup/search.yaml'];
    const twice = ['--plugin', `setup/../setup/${name}`];
    const { stderr } = await box.run(
      'solve',
      BAKERY,
      ...config,
      ...twice,
      '--iterations',
      '200',
      '--threads',
      threads,
      '--out',
      'plan.json',
    );
    expect(afterReading(stderr)).toBe('');
    const { routes } = JSON.parse(box.read('plan.json'));
    expect(Math.max(...routes.map((route: { stops: unknown[] }) => route.stops.length))).toBe(4);
    expect((await box.run('check', BAKERY, 'plan.json', ...config)).stdout).toMatch(/^Valid/);
    expect(await box.run('check', BAKERY, 'plan.json')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('"stop-count"'),
    });
  },
);

test('a plugin is listed, and gets a warning when it is not used', async ({ box }) => {
  box.write('short.js', SOURCES['short.js']);
  const listed = await box.run('list', '--plugin', 'short.js');
  expect(listed.stdout).toContain('most (integer, at least 1, default 9): Stops on a route.');
  const solved = await box.run('solve', BAKERY, '--plugin', 'short.js', '--iterations', '1');
  expect(afterReading(solved.stderr)).toMatch(/^Warning: The plugin "short-routes".*\n$/);
});

test("a plugin's log and timer spoil neither the JSON nor the exit", async ({ box }) => {
  box.write(
    'noisy.mjs',
    `export default { name: 'noisy', setup() { console.log('hello'); setInterval(() => {}, 1000); } };`,
  );
  await box.solve(BAKERY, '--plugin', 'noisy.mjs', '--iterations', '50');
});

test.for([
  ['broken.ts', 'export default {', /broken\.ts": it failed to load/],
  ['broken.mjs', 'throw new Error("boom");', /broken\.mjs": it failed to load: boom/],
  ['named.ts', 'export const plugin = {};', /named\.ts": its default export is missing/],
  ['factory.mjs', 'export default () => ({});', /factory\.mjs": its default export is a function/],
  [
    'late.mjs',
    `export default { name: 'late', setup: (hooks) => hooks.on('best', () => { throw new Error('boom'); }) };`,
    /Plugin "late": .*boom\n.*late\.mjs:1/,
  ],
] as const)('the faulty plugin %s is named', async ([name, source, message], { box }) => {
  box.write(name, source);
  const { code, stderr } = await box.run('solve', BAKERY, '--plugin', name, '--iterations', '1');
  expect(stderr).toMatch(message);
  expect(code).toBe(1);
});
