// `bench` on a file in experiments/, then `compare`. Other arguments go to `bench`.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { builtPath, projectPath } from './support/built.ts';
import { main } from './support/main.ts';

/** With these, `bench` went through its grid, though some runs may be failed or partial. */
const FINISHED = [0, 1, 3];

function run(...args: string[]): number {
  return (
    spawnSync(process.execPath, [builtPath('cli'), ...args], { stdio: 'inherit' }).status ?? 130
  );
}

await main(() => {
  const [name, ...args] = process.argv.slice(2);
  const { values } = parseArgs({ args, options: { out: { type: 'string' } }, strict: false });
  // A new folder, or `bench` would keep the runs of an earlier build.
  const out = String(values.out ?? mkdtempSync(join(tmpdir(), `polydepot-${name}-`)));
  const status = run(
    'bench',
    projectPath(`benchmarks/experiments/${name}.yaml`),
    ...args,
    '--out',
    out,
  );
  const hasRuns = FINISHED.includes(status) && existsSync(join(out, 'runs.jsonl'));
  process.exitCode = (hasRuns && run('compare', out)) || status;
});
