import type { Preset, PresetName } from './config.ts';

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
  neighbourhoods: ['two-opt', 'one-point-move'],
  descent: { use: 'first-improvement', within: 4, reach: 6, timedReach: 28, nearer: true },
  perturbations: ['string-removal', { use: 'route-shift', weight: 0.15 }],
  selection: 'weighted',
  acceptance: 'annealing',
  stop: 'budget',
  controls: ['adaptive-penalties', 'regional-restarts'],
  neighbours: 50,
};

export const PRESETS: Record<PresetName, Preset> = { default: strongest, ivnds };
