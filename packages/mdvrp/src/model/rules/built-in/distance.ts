import { LEG_TOLERANCE } from '../../problem/tolerances.ts';
import type { RuleDefinition } from '../rule.ts';

export const distance: RuleDefinition = {
  name: 'distance',
  description: "A route is no longer than its vehicle's maxDistance.",
  applies: ({ vehicles }) => vehicles.some(({ maxDistance }) => maxDistance < Infinity),
  create: () => ({
    level: 'total',
    aboutLegs: true,
    tolerance: LEG_TOLERANCE,
    amount: () => 0,
    perDistance: 1,
    limit: (vehicle) => vehicle.maxDistance,
    reports: { kind: 'distance' },
  }),
};
