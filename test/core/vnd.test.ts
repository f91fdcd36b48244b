import { type SlicedNeighbourhood, VariableNeighbourhoodDescent } from '@polydepot/core';
import { expect, test } from 'vitest';

function descend(searches: Record<string, SlicedNeighbourhood>) {
  const parts = Object.entries(searches).map(([name, strategy]) => ({
    name,
    strategy,
    plugin: 'mine',
    weight: 1,
    calls: 0,
    improvements: 0,
  }));
  const descent = new VariableNeighbourhoodDescent(parts, Object.values(searches));
  descent.begin();
  while (descent.step());
  return parts.map(({ calls, improvements }) => [calls, improvements]);
}

test('goes back to the first neighbourhood after each improvement', () => {
  let order = '';
  const scripted = (name: string, ...answers: boolean[]) => ({
    improve() {
      order += name;
      return answers.shift() ?? false;
    },
  });
  const counts = descend({
    a: scripted('a', true),
    b: scripted('b', false, true),
    c: scripted('c', true),
  });
  expect(order).toBe('aabcababc');
  expect(counts).toEqual([
    [4, 1],
    [3, 1],
    [2, 1],
  ]);
});

test('finishes a sliced search before it asks for the move', () => {
  let slices = 3;
  const improve = () => {
    expect(slices).toBe(0);
    return false;
  };
  expect(descend({ a: { prepare: () => --slices > 0, improve } })).toEqual([[1, 0]]);
});

test('ends at once with no neighbourhoods', () => {
  expect(descend({})).toEqual([]);
});

test('names the neighbourhood that throws', () => {
  const searches = { a: { improve: () => false }, b: { improve: () => JSON.parse('{') } };
  expect(() => descend(searches)).toThrow('Plugin "mine": "b" failed');
});
