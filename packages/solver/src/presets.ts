import type { Preset, PresetName } from './config/config.ts';

const ivnds: Preset = {
  construction: 'nearest-neighbour',
  neighbourhoods: [
    'one-point-move',
    'two-point-move',
    'three-point-move',
    'two-opt',
    'three-opt',
    'or-opt',
    'cross-exchange',
  ],
  descent: 'vnd',
  perturbations: ['swap', 'insert', 'exchange', 'insert-md'],
  selection: 'weighted',
  acceptance: 'walk',
  stop: 'stale',
  controls: ['tabu'],
  neighbours: 20,
};

const strongest: Preset = {
  construction: 'cheapest-insertion',
  neighbourhoods: ['one-point-move', 'two-point-move', 'two-opt', 'route-move'],
  descent: { use: 'first-improvement', share: 0 },
  perturbations: ['string-removal'],
  selection: 'weighted',
  acceptance: 'annealing',
  stop: 'budget',
  controls: ['adaptive-penalties'],
  neighbours: 50,
};

export const PRESETS: Record<PresetName, Preset> = { default: strongest, ivnds };
