import type { Instance, Plugin, Rule } from 'polydepot';
import { testRule } from 'polydepot/testing';
import { expect, it } from 'vitest';

function trial(create: (instance: Instance) => Rule, more = {}, options = {}) {
  const plugin: Plugin = {
    name: 'mine',
    setup: (hooks) =>
      void hooks.on('register', (registry) =>
        registry.add('rule', { name: 'mine', create, ...more }),
      ),
  };
  return testRule(plugin, 'mine', { runs: 14, ...options });
}

const compartment = (instance: Instance): Rule => ({
  level: 'total',
  amount: (stop) => (stop % 2 === 0 ? instance.demand(stop) : 0),
  limit: () => 8,
});

it('a compartment that counts only demands fails', async () => {
  await expect(trial(compartment)).rejects.toThrow('accepts shipments and ignores them');
  await expect(trial(compartment, {}, { ignores: ['shipments'] })).rejects.toThrow(
    'accepts pickups',
  );
});

it('it passes once it refuses what it cannot count', async () => {
  const expand = (model) => {
    const { shipments, stops } = model.problem;
    if (shipments || stops.some(({ pickup }) => pickup !== undefined))
      model.refuse('', 'Only demands are counted.');
  };
  await expect(trial(compartment, { expand })).resolves.toBeUndefined();
});

it('a rule that reads its loads from the itinerary passes', async () => {
  const aboard = (instance: Instance): Rule => ({
    level: 'route',
    violation: (stops, vehicle) =>
      Math.max(0, ...instance.itinerary(stops, vehicle).map(({ load }) => load[0] - 8)),
  });
  await expect(trial(aboard)).resolves.toBeUndefined();
});

it('a rule that adds up its own times fails if it claims any timetable', async () => {
  const busy = ({ service }: Instance): Rule => ({
    level: 'route',
    kind: 'cost',
    violation: (stops) => stops.reduce((sum, stop) => sum + service[stop], 0),
  });
  await expect(trial(busy, { supports: ['timetable'] })).rejects.toThrow('accepts setups');
});

it('a rule that claims helpers meets them', async () => {
  const byStop = ({ requests }: Instance): Rule => ({
    level: 'route',
    violation: (stops) => (stops.some((stop) => requests.isHelper(stop)) ? NaN : stops.length >> 2),
  });
  await expect(trial(byStop, { supports: ['helpers', 'timetable'] }, { runs: 40 })).rejects.toThrow(
    'returned NaN',
  );
});
