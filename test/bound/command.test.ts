import { expect } from 'vitest';
import { expectRefusal, test } from '../cli/sandbox.ts';

const problem = {
  depots: [{ id: 'D', x: 0, y: 0 }],
  vehicles: [{ id: 'van', depot: 'D', count: 2 }],
  stops: ['a', 'b'].map((id, at) => ({ id, x: 10.5 * (at + 1), y: 0 })),
};
const planOf = (...ids: string[]) => ({
  routes: ids.map((id) => ({ vehicle: 'van', stops: [{ id }] })),
});

test('compares a plan with the bound, and records the bound for bench', async ({ box }) => {
  box.write('day/p.json', problem);
  box.write('plan.json', planOf('a', 'b'));
  box.write('bounds.csv', 'set,instance,bound\nday,p,1\nday,q,2\n');
  const { code, stdout } = await box.run(
    ...'bound day/p.json plan.json --record bounds.csv'.split(' '),
  );
  expect(code).toBe(0);
  expect(stdout).toMatch(/The plan costs 63, at most 50(.01)? % above the optimum/);
  expect(box.read('bounds.csv')).toMatch(/^set,instance,bound\nday,q,2\nday,p,41.999\d+\n$/);
  await box.run(
    ...'bench day/p.json --iterations 5 --seeds 1 --best-known bounds.csv --out runs'.split(' '),
  );
  expect(box.read('runs/experiment.json')).toMatch(/"bestKnown": ?41.999/);
});

test('refuses a partial plan, and a table that holds something else', async ({ box }) => {
  box.write('p.json', problem);
  box.write('plan.json', planOf('a'));
  box.write('best.csv', 'set,instance,best_known\n');
  const partial = await box.run('bound', 'p.json', 'plan.json');
  expect([partial.code, partial.stdout.includes('optimum')]).toEqual([3, false]);
  expectRefusal(await box.run('bound', 'p.json', '--record', 'best.csv'), 'not a table of bounds');
});
