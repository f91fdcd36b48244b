import { execFile } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { writeProblem } from 'polydepot/formats';
import { generateProblem } from 'polydepot/mdvrp';
import { expect } from 'vitest';
import { CLI, ROOT, type Sandbox, test } from '../cli/sandbox.ts';
import { install } from '../report/site.ts';
import { SHORT_RUNS } from '../support/node-flags.ts';

const PAGES = [
  'README.md',
  'benchmarks/README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const read = (page: string) => readFileSync(join(ROOT, page), 'utf8');

/** A file is named at the end of "Save this as", or in a comment on its first line. */
const BLOCK =
  /(?:[Ss]ave (?:this|it) as[^:]*?`([\w.-]+)`(?:\. [^\n]*|:)\n\n)?^```(\w+)\n(.*?)^```/gms;
/** `test/install` covers installing and maps, and `test/lab/redis.test.ts` the queue. */
const ELSEWHERE = /^(npm|cd|git|alias) |--redis|--map /;
const PRELUDE = `polydepot() { "${process.execPath}" ${SHORT_RUNS.join(' ')} "${CLI}" "$@"; }; npx() { "$@"; }`;

/** A solve without a budget would go on for seconds, and a bench has many runs. */
function withFewIterations(line: string) {
  if (/^polydepot bench /.test(line)) return line.replace(/--iterations \d+/, '--iterations 10');
  if (/--time|--iterations/.test(line)) return line;
  return line.replace(/^polydepot solve/, '$& --iterations 200');
}

function commandsOf(block: string) {
  const lines = block.replaceAll('\\\n', '').split('\n');
  return lines
    .filter((line) => line && !ELSEWHERE.test(line))
    .map(withFewIterations)
    .map((line) => line.replace(/--runs \d+ --time \d+/, '--runs 8 --iterations 20'))
    .map((line) => line.replace(/--time \d+/, '--time 0.5').replace(/--seeds \d+/, '--seeds 1'));
}

/** `test/examples` gives the same plugins more runs. */
function withFewRuns(code: string) {
  return code
    .replace(/(await test\w+\(\w+, '[\w-]+')\)/g, '$1, {})')
    .replace(/await test\w+\(\w+, '[\w-]+', \{/g, '$& runs: 20,');
}

function run(box: Sandbox, command: string) {
  const PATH = `${join(ROOT, 'node_modules/.bin')}:${process.env.PATH}`;
  const options = { cwd: box.folder, env: { ...process.env, PATH, FORCE_COLOR: '0' } };
  return new Promise<string>((resolve, reject) =>
    execFile('sh', ['-c', `${PRELUDE}; ${command}`], options, (error, stdout, stderr) =>
      // With 3, the plan is valid and leaves a stop out.
      error && error.code !== 3
        ? reject(new Error(`${command}\n${stdout}${stderr}`))
        : resolve(stdout + stderr),
    ),
  );
}

/** Saves the pages' files and runs their commands, in order. Returns all that was printed. */
async function follow(box: Sandbox, ...pages: string[]) {
  let printed = '';
  for (const [, saveAs, language, block] of pages.map(read).join('\n').matchAll(BLOCK)) {
    const name = saveAs ?? /^# ([\w.-]+)\n/.exec(block)?.[1];
    if (name) box.write(name, withFewRuns(block));
    else if (language === 'sh')
      for (const command of commandsOf(block)) printed += await run(box, command);
  }
  return printed;
}

/** The examples, and small stand-ins for Cordeau's files. */
function furnish(box: Sandbox) {
  cpSync(join(ROOT, 'examples'), join(box.folder, 'examples'), { recursive: true });
  box.write('eject.ts', read('examples/plugins/eject.ts'));
  box.write(
    'cordeau/p01',
    writeProblem(generateProblem({ stops: 12, depots: 2, seed: 1 }), 'json'),
  );
  box.write(
    'cordeau/pr01',
    writeProblem(generateProblem({ stops: 12, depots: 2, seed: 2 }), 'json'),
  );
  box.write('best-known.csv', 'instance,best_known\np01,1000\n');
}

const BY_THEMSELVES = [
  'README.md',
  'docs/cli.md',
  'docs/experiments.md',
  'docs/ivnds.md',
  'docs/report.md',
];
const PLANNERS = ['docs/planner.md', 'docs/replanning.md'];

test.for(BY_THEMSELVES)('the commands of %s work', async (page, { box }) => {
  furnish(box);
  expect(await follow(box, page)).toMatch(/cost|gap/i);
});

test("the planner's pages print what they say", async ({ box }) => {
  const printed = await follow(box, ...PLANNERS);
  const quotes = [...read(PLANNERS[0]).matchAll(/^```text\n(.*?)^```/gms)];
  expect(quotes).toHaveLength(3);
  for (const [, quote] of quotes) expect(printed).toContain(quote);
  expect(box.files()).toEqual([
    'drivers.xlsx',
    'edited.csv',
    'monday.csv',
    'plan.html',
    'plan.json',
    'rounds.csv',
    'rounds.json',
    'routes.csv',
    'saving.html',
    'update.csv',
  ]);
});

test('the tutorial works from an empty folder', { timeout: 120_000 }, async ({ box }) => {
  install(box.folder);
  box.write('package.json', { type: 'module' });
  const printed = await follow(box, 'docs/tutorial.md');
  for (const quote of ['"soft-windows":1', 'Passed.', '18 3']) expect(printed).toContain(quote);
});

test('no other page has a command to run', () => {
  const followed = [...BY_THEMSELVES, ...PLANNERS, 'docs/tutorial.md'];
  const blocks = PAGES.filter((page) => !followed.includes(page)).flatMap((page) => [
    ...read(page).matchAll(/^```sh\n(.*?)^```/gms),
  ]);
  expect(blocks.flatMap(([, block]) => commandsOf(block))).toEqual([]);
});

test.for(PAGES)('the scripts and links of %s exist', (page) => {
  const text = read(page);
  const { scripts } = JSON.parse(read('package.json'));
  for (const [, name] of text.matchAll(/npm run (?:-s )?([\w:-]+)/g))
    expect(Object.keys(scripts)).toContain(name);
  for (const [, path, anchor] of text.matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)]*))?\)/g)) {
    const target = path ? join(dirname(page), path) : page;
    expect(existsSync(join(ROOT, target)), target).toBe(true);
    if (!anchor) continue;
    const anchors = [...read(target).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
    expect(anchors, target).toContain(anchor);
  }
});
