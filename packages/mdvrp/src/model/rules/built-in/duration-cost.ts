import type { RuleDefinition } from '../rule.ts';

export const durationCost: RuleDefinition = {
  name: 'duration-cost',
  description: "Charges a route's duration at its vehicle's durationCost.",
  applies: ({ vehicles }) => vehicles.some((vehicle) => vehicle.durationCost > 0),
  create: () => ({
    level: 'timing',
    kind: 'cost',
    read: ({ duration }, vehicle) => vehicle.durationCost * duration,
  }),
};
