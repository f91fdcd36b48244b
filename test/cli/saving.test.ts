// A firm's own rounds, costed and set against a plan.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { solve } from 'polydepot';
import { expect } from 'vitest';
import { expectRefusal, test } from './sandbox.ts';

const PROBLEM = {
  units: { distance: 'km', time: 'min' },
  depots: [{ id: 'D', x: 0, y: 0 }],
  vehicles: [
    { id: 'big', depot: 'D', capacity: 9 },
    { id: 'small', depot: 'D', capacity: 1 },
  ],
  stops: [
    { id: 'a', x: 30, y: 0, demand: 1 },
    { id: '<b>', x: 15, y: 0, demand: 1, window: [0, 40] },
    { id: 'c', x: 15, y: 0, demand: 1 },
    { id: 'e', x: 30, y: 0, demand: 1 },
  ],
};

test('rounds with faults are costed, written, compared and overruled', async ({ box }) => {
  const read = (name: string) => readFileSync(join(box.folder, name), 'utf8');
  box.write('day.json', PROBLEM);
  box.write(
    'rounds.csv',
    'Vehicle,Drop No,Order No\nsmall,2,<b>\nbig,1,c\nsmall,1,a\nbig,2,gone\n',
  );
  box.write('plan.json', await solve(PROBLEM as never, { iterations: 20 }));
  const checked = await box.run(
    'check',
    'day.json',
    'rounds.csv',
    '--json',
    '--out',
    'rounds.json',
  );
  expect(checked.code).toBe(1);
  expect(JSON.parse(checked.stdout)).toMatchObject({
    cost: 90,
    distance: 90,
    duration: 90,
    missing: ['e'],
  });
  expect(JSON.parse(read('rounds.json'))).toMatchObject({
    status: 'partial',
    routes: [
      { overruled: [expect.stringContaining('"gone", which is not a stop')] },
      { stops: [{ start: 30 }, { start: 45, late: 5 }], overruled: { length: 2 } },
    ],
    unassigned: [{ id: 'e' }],
  });
  const locked = [
    'solve',
    'day.json',
    '--initial',
    'rounds.json',
    '--lock',
    'small',
    '--iterations',
    '20',
  ];
  const [refused, kept, compared, again, sheet, alone] = await Promise.all([
    box.run(...locked),
    box.run(...locked, '--overrule', '--threads', '2'),
    box.run('compare', 'rounds.json', 'plan.json', '--out', 'saving.html'),
    box.run('check', 'day.json', 'rounds.json'),
    box.run('compare', 'rounds.csv', 'plan.json'),
    box.run('compare', 'plan.json'),
  ]);
  const lines = compared.stdout.replace(/ +/g, ' ').split('\n');
  expect(lines).toEqual(
    expect.arrayContaining([
      'plan.json saves 30 (33.3%) against rounds.json.',
      'plan.json serves 1 stop more than rounds.json, so their costs are not for the same work.',
      'Hours 1.5 h 1 h (-0.5)',
      'Vehicles 2 1 (-1)',
      '<b> 5 min late on time',
      'e unserved big #1',
      'Stops that moved: 2 rounds.json plan.json',
      'a small #1 big #1',
    ]),
  );
  expect(read('saving.html')).toContain('["\\u003cb>","small #1","big #1"]');
  expect(again.stdout).toContain('The plan marks as overruled: small #1.');
  expect(again.stdout).toContain('In all: 90 km, 1.5 h, cost 90.');
  expectRefusal(refused, 'To keep it as it is, add --overrule.');
  expect(kept.stdout).toContain('Complete plan: 4 stops on 2 routes, cost 120.');
  expect(kept.stdout).toContain(
    'small #1 is overruled. It breaks "capacity": it carries 2; the limit is 1.',
  );
  expectRefusal(sheet, 'check FILE PLAN --out plan.json');
  expectRefusal(alone, 'Give a second plan');
});
