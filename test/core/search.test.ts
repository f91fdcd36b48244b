import { type IterationEvent, PluginError } from '@polydepot/core';
import { describe, expect, test } from 'vitest';
import { arrange, makeJobs, optimum, type SequencePlugin } from './tardiness.ts';

const jobs = makeJobs(12, 1);

function pluginOf(setup: SequencePlugin['setup']): SequencePlugin[] {
  return [{ name: 'mine', setup }];
}

function kick(perturb: () => void) {
  return pluginOf((hooks) =>
    hooks.on('register', (registry) =>
      registry.add('perturbation', { name: 'kick', create: () => ({ perturb }) }),
    ),
  );
}

async function trace(arrangement: Parameters<typeof arrange>[1]) {
  const events: IterationEvent[] = [];
  const plugins = pluginOf((hooks) => hooks.on('iteration', (event) => events.push(event)));
  await arrange(jobs, { ...arrangement, plugins }).search.run();
  return events;
}

describe('a problem without routes', () => {
  test.each([1, 2, 3, 4, 5])('instance %i is solved to the enumerated optimum', async (seed) => {
    const few = makeJobs(7, seed);
    const { search, state } = arrange(few, { stop: ['budget', { iterations: 300 }] });
    const { cost } = await search.run();
    expect(cost).toBe(optimum(few));
    expect(state.cost).toBe(cost);
    expect(new Set(state.order)).toEqual(new Set(few));
  });

  test('the seed decides the trajectory, even for runs side by side', async () => {
    const [first, again, other] = await Promise.all([1, 1, 2].map((seed) => trace({ seed })));
    expect(again).toEqual(first);
    expect(other).not.toEqual(first);
  });

  test('"improving" never accepts a worse candidate', async () => {
    const events = await trace({ acceptance: ['improving', {}] });
    const kept = events.filter(({ outcome }) => outcome !== 'rejected').map(({ score }) => score);
    expect(kept.length).toBeLessThan(events.length);
    expect(kept).toEqual(kept.toSorted((one, other) => other - one));
  });

  test('perturbations are drawn by weight', async () => {
    const { operators } = await arrange(jobs, {
      plugins: kick(() => {}),
      perturbations: { 'random-swap': 1, kick: 3 },
      stop: ['budget', { iterations: 2000 }],
    }).search.run();
    expect(operators.map(({ name }) => name)).toEqual(['adjacent-swap', 'random-swap', 'kick']);
    expect(operators[1].calls + operators[2].calls).toBe(2000);
    expect(operators[2].calls / 2000).toBeCloseTo(0.75, 1);
  });
});

describe('stopping', () => {
  test.each([0, 17])('after %i iterations', async (iterations) => {
    const end = await arrange(jobs, { stop: ['budget', { iterations }] }).search.run();
    expect(end).toMatchObject({ stopped: 'iterations', iterations, missing: 0 });
  });

  test('at a time', async () => {
    const end = await arrange(jobs, { stop: ['budget', { time: 0.05 }] }).search.run();
    expect(end.stopped).toBe('time');
    expect(end.seconds).toBeGreaterThan(0.049);
  });

  test('in the first descent, whose changes are tidied before they are committed', async () => {
    const controller = new AbortController();
    const calls: string[] = [];
    const step = () => {
      calls.push('step');
      controller.abort();
      return true;
    };
    const plugins = pluginOf((hooks) =>
      hooks.on('register', (registry) =>
        registry.add('descent', { name: 'endless', create: () => ({ begin() {}, step }) }),
      ),
    );
    const { search, state } = arrange(jobs, {
      plugins,
      descent: 'endless',
      signal: controller.signal,
    });
    Object.assign(state, { tidy: () => calls.push('tidy'), commit: () => calls.push('commit') });
    await search.run();
    expect(calls.slice(calls.lastIndexOf('step'), calls.lastIndexOf('step') + 3)).toEqual([
      'step',
      'tidy',
      'commit',
    ]);
  });

  test('when the best has gone stale', async () => {
    const events = await trace({ stop: ['stale', { patience: 2 }] });
    const lastBest = events.findLastIndex(({ outcome }) => outcome === 'best');
    expect(events.length - 1 - lastBest).toBe(2 * jobs.length);
  });

  test('on an abort from a timer, with the best solution', async () => {
    const controller = new AbortController();
    const plugins = pluginOf((hooks) =>
      hooks.on('best', () => setTimeout(() => controller.abort())),
    );
    const { search, state } = arrange(jobs, {
      plugins,
      signal: controller.signal,
      stop: ['budget', { time: 600 }],
    });
    expect(await search.run()).toMatchObject({ stopped: 'aborted', cost: state.cost, missing: 0 });
  });
});

describe('events', () => {
  test('come in order, and each best is better than the last', async () => {
    const seen: string[] = [];
    const costs: number[] = [];
    const plugins = pluginOf((hooks) => {
      for (const name of ['register', 'start', 'iteration', 'end'] as const)
        hooks.on(name, () => seen.push(name));
      hooks.on('best', ({ cost }) => costs.push(cost));
    });
    const end = await arrange(jobs, { plugins, stop: ['budget', { iterations: 2 }] }).search.run();
    expect(seen).toEqual(['register', 'start', 'iteration', 'iteration', 'end']);
    expect(costs).toEqual([...new Set(costs)].sort((one, other) => other - one));
    expect(costs.at(-1)).toBe(end.cost);
  });

  test('progress reports the share of the budget', async () => {
    const controller = new AbortController();
    let share: number | undefined;
    const plugins = pluginOf((hooks) =>
      hooks.on('progress', ({ fraction, iterations }) => {
        if (iterations === 0) return;
        share = fraction;
        controller.abort();
      }),
    );
    await arrange(jobs, {
      plugins,
      signal: controller.signal,
      stop: ['budget', { iterations: 1e9 }],
    }).search.run();
    expect(share).toBeGreaterThan(0);
    expect(share).toBeLessThan(1);
  });

  test('a control is called around each descent', async () => {
    const seen: string[] = [];
    const create = () => ({
      started: () => seen.push('started'),
      perturbed: () => seen.push('perturbed'),
      iterated: () => seen.push('iterated'),
    });
    const plugins = pluginOf((hooks) =>
      hooks.on('register', (registry) => registry.add('control', { name: 'log', create })),
    );
    await arrange(jobs, { plugins, stop: ['budget', { iterations: 2 }] }).search.run();
    expect(seen).toEqual(['started', 'perturbed', 'iterated', 'perturbed', 'iterated']);
  });
});

describe('a fault names its plugin', () => {
  const fail = () => {
    throw new Error('boom');
  };

  test('in a strategy', async () => {
    const run = arrange(jobs, { plugins: kick(fail), perturbations: { kick: 1 } }).search.run();
    await expect(run).rejects.toThrow(PluginError);
    await expect(run).rejects.toThrow('Plugin "mine": "kick" failed: boom');
  });

  test('in a listener', async () => {
    const run = arrange(jobs, {
      plugins: pluginOf((hooks) => hooks.on('iteration', fail)),
    }).search.run();
    await expect(run).rejects.toThrow('Plugin "mine": its "iteration" listener failed: boom');
  });

  test('in creating a strategy', () => {
    const plugins = pluginOf((hooks) =>
      hooks.on('register', (registry) => registry.add('control', { name: 'log', create: fail })),
    );
    expect(() => arrange(jobs, { plugins })).toThrow('Plugin "mine": creating "log" failed: boom');
  });
});
