// A VROOM request with types, task costs and max_distance, and what 1.1.0 wrote from it. Never edited.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { check, solve } from 'polydepot';
import { readProblem } from 'polydepot/formats';
import { expect, it } from 'vitest';
import { ROOT, test } from '../cli/sandbox.ts';

const pathOf = (name: string) => join(ROOT, 'test/fixtures/release-2-vroom', name);
const text = (name: string) => readFileSync(pathOf(name), 'utf8');
const [problem, plan] = ['problem.json', 'plan.json'].map((name) => JSON.parse(text(name)));

it('the saved problem opens as its request does today', async () => {
  const [saved, fresh] = await Promise.all(
    ['problem.json', 'request.json'].map((name) => readProblem(text(name))),
  );
  expect(saved.format).toBe('json');
  expect(saved.problem).toEqual(fresh.problem);
});

it('the library gives it the same costs, under the stored configuration', async () => {
  expect(await check(problem, plan)).toMatchObject({ faults: [], cost: expect.closeTo(1254) });
  const solved = await solve(problem, { config: plan.run.config });
  expect(solved.costs).toEqual({
    distance: expect.closeTo(1000),
    service: expect.closeTo(120),
    'leg-sums': expect.closeTo(134),
  });
  expect(solved.unassigned).toMatchObject([{ id: 'job 4', reason: 'leg-sums' }]);
});

test.for([
  ['problem.json', 'plan.json'],
  ['request.json', 'routes.csv'],
])('the command accepts %s', async (names, { box }) => {
  const { stdout, stderr } = await box.run('check', ...names.map(pathOf));
  expect(stdout, stderr).toMatch(/^Valid.*cost 1,?254/);
});
