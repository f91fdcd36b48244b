import type { Plugin, Rule, RouteNeighbourhood, RoutingContext } from 'polydepot';

type Registry = { add(kind: string, definition: object): void };

function pluginOf(name: string, kind: string, create: unknown): Plugin {
  return {
    name: `${name}-plugin`,
    setup: (hooks) =>
      hooks.on('register', (registry) => (registry as Registry).add(kind, { name, create })),
  };
}

/** Each of these registers one thing, in a plugin called `<name>-plugin`. */
export function rulePlugin(name: string, create: (instance: RoutingContext['instance']) => Rule) {
  return pluginOf(name, 'rule', create);
}

export function neighbourhoodPlugin(
  name: string,
  create: (context: RoutingContext) => RouteNeighbourhood['explore'],
) {
  return pluginOf(name, 'neighbourhood', (context: RoutingContext) => ({
    explore: create(context),
  }));
}

export function perturbationPlugin(name: string, perturb: (context: RoutingContext) => void) {
  return pluginOf(name, 'perturbation', (context: RoutingContext) => ({
    perturb: () => perturb(context),
  }));
}

export interface Count {
  stops: number;
}

/** A cost of 1 for each stop, as a summary rule that merges counts with `add`. */
export function countingRule(add = (left: number, right: number) => left + right): Rule {
  return {
    level: 'summary',
    kind: 'cost',
    violation: (stops) => stops.length,
    read: ({ stops }: Count) => stops,
    summary: {
      start: () => ({ stops: 0 }),
      end: () => ({ stops: 0 }),
      stop: () => ({ stops: 1 }),
      merge(into: Count, left: Count, right: Count) {
        into.stops = add(left.stops, right.stops);
      },
    },
  };
}

/** Right only while stops are added one at a time, from the left. */
export function addOne(left: number, right: number) {
  return left + Math.min(1, right);
}
