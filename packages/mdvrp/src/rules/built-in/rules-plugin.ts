import type { Plugin } from '@polydepot/core';
import type { RuleKind } from '../rule.ts';
import { capacity } from './capacity.ts';
import { depotCapacity } from './depot-capacity.ts';
import { depots } from './depots.ts';
import { distance } from './distance.ts';
import { durationCost } from './duration-cost.ts';
import { duration } from './duration.ts';
import { skills } from './skills.ts';
import { timeWindow } from './time-window.ts';
import { unreachable } from './unreachable.ts';

/** Reasons for leaving a stop out are sought in this order. */
const RULES = [
  unreachable,
  depots,
  skills,
  capacity,
  depotCapacity,
  timeWindow,
  duration,
  distance,
  durationCost,
];

export const rulesPlugin: Plugin<{ rule: RuleKind }> = {
  name: 'rules',
  setup(hooks) {
    hooks.on('register', (registry) => {
      for (const rule of RULES) registry.add('rule', rule);
    });
  },
};
