import {
  corePlugin,
  type Plugin,
  PluginError,
  PluginHost,
  type Registry,
  SEARCH_KINDS,
  type SearchKinds,
} from '@polydepot/core';
import { expect, test } from 'vitest';

const never = { name: 'never', create: () => ({}) };

function hostOf(...plugins: Plugin<SearchKinds>[]) {
  return new PluginHost<SearchKinds>(SEARCH_KINDS, [corePlugin, ...plugins]);
}

function registering(register: (registry: Registry<SearchKinds>) => void): Plugin<SearchKinds> {
  return { name: 'mine', setup: (hooks) => hooks.on('register', register) };
}

test('keeps the order of registration, and who registered what', () => {
  const stops = hostOf(registering((registry) => registry.add('stop', never))).registered('stop');
  const names = stops.map(({ plugin, definition }) => `${plugin}/${definition.name}`);
  expect(names.at(0)).toBe('core/stale');
  expect(names.at(-1)).toBe('mine/never');
});

test('hosts share nothing', () => {
  hostOf(registering((registry) => registry.add('control', never)));
  expect(hostOf().registered('control')).toEqual([]);
});

test('tells a plugin that listens from one that only registers', () => {
  const host = hostOf({ name: 'logger', setup: (hooks) => hooks.on('best', () => {}) });
  expect([host.listens('logger'), host.listens('core')]).toEqual([true, false]);
});

test('is frozen after registration', () => {
  const kept: Registry<SearchKinds>[] = [];
  hostOf(registering((registry) => kept.push(registry)));
  expect(() => kept[0].add('stop', never)).toThrow('only during the "register" event');
});

test.each<[string, Plugin<SearchKinds>, string]>([
  ['a repeated plugin name', { name: 'core', setup() {} }, 'two plugins have this name'],
  [
    'a repeated strategy name',
    registering((registry) => registry.add('stop', { ...never, name: 'stale' })),
    'Plugin "mine": the stop "stale" is already registered by "core"',
  ],
  [
    'an unknown kind',
    registering((registry) => registry.add('stob' as 'stop', never)),
    'Did you mean "stop"?',
  ],
  [
    'an unknown event',
    { name: 'mine', setup: (hooks) => hooks.on('bets' as 'best', () => {}) },
    'there is no event "bets"',
  ],
  [
    'a definition without create',
    registering((registry) => registry.add('stop', { name: 'x' } as typeof never)),
    'needs a "name" and a "create" function',
  ],
  [
    'a reserved option',
    registering((registry) =>
      registry.add('stop', { ...never, options: { use: { type: 'string', description: '' } } }),
    ),
    'cannot have an option called "use"',
  ],
  [
    'a setup that throws',
    { name: 'mine', setup: () => JSON.parse('{') },
    'Plugin "mine": its setup failed',
  ],
])('refuses %s', (_, plugin, message) => {
  expect(() => hostOf(plugin)).toThrow(PluginError);
  expect(() => hostOf(plugin)).toThrow(message);
});

test('an async setup or registration is refused, and its rejection goes no further', () => {
  const late = () => Promise.reject(new Error('boom'));
  expect(() => hostOf({ name: 'mine', setup: late })).toThrow(/"mine".*async/);
  expect(() => hostOf(registering(late))).toThrow(/"mine".*async/);
});
