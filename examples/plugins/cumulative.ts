// The cumulative objective: each stop costs `latency` for each unit of distance that is driven before it.
import type { Instance, Plugin, SummaryRule } from 'polydepot';

/** `reached` sums, over the stretch's stops, the distance from its first node. */
type Stretch = { length: number; stops: number; reached: number };

function latency({ problem, legs }: Instance): SummaryRule<Stretch> {
  const price = Number(problem.attributes?.latency ?? 1);
  const node = (stops: number): Stretch => ({ length: 0, stops, reached: 0 });
  return {
    level: 'summary',
    kind: 'cost',
    violation(stops, vehicle): number {
      let [from, length, reached] = [vehicle.start, 0, 0];
      for (const to of stops) {
        length += legs.distance(from, to);
        reached += length;
        from = to;
      }
      return price * reached;
    },
    summary: {
      start: () => node(0),
      stop: () => node(1),
      end: () => node(0),
      merge(into, left, right, from, to): void {
        const lead = left.length + legs.distance(from, to);
        into.reached = left.reached + right.reached + right.stops * lead;
        into.length = lead + right.length;
        into.stops = left.stops + right.stops;
      },
    },
    read: ({ reached }) => price * reached,
  };
}

export default {
  name: 'cumulative',
  setup(hooks): void {
    hooks.on('register', (registry) => {
      registry.add('rule', {
        name: 'latency',
        description: 'Charges for the distance that is driven before each stop.',
        attributes: [{ name: 'latency', on: 'problem', type: 'number' }],
        supports: ['timetable'],
        create: latency,
      });
    });
  },
} satisfies Plugin;
