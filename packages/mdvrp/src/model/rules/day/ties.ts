import { groupBy } from '../../problem/lists.ts';
import type { RuleDefinition } from '../rule.ts';

export const shipments: RuleDefinition = {
  name: 'shipments',
  description:
    "One vehicle serves a shipment's pickup and then its delivery, or neither is served.",
  applies: ({ problem }) => Boolean(problem.shipments?.length),
  expand(model) {
    const { stops, shipments = [] } = model.problem;
    const indices = new Map(stops.map(({ id }, stop) => [id, stop]));
    for (const { pickup, delivery, maxRide } of shipments)
      model.pair(indices.get(pickup) ?? -1, indices.get(delivery) ?? -1, maxRide);
  },
  create: () => [],
};

export const alternatives: RuleDefinition = {
  name: 'alternatives',
  description: 'Of the stops that share a oneOf, at most one is served, and they count as one.',
  applies: ({ problem }) => problem.stops.some(({ oneOf }) => oneOf !== undefined),
  expand(model) {
    const { stops } = model.problem;
    for (const [name, group] of groupBy(stops.keys(), (stop) => stops[stop].oneOf))
      if (name !== undefined) model.oneOf(group);
  },
  create: () => [],
};
