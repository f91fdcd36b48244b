import type { Route, RoutingContext } from '@polydepot/mdvrp';
import type { Recreation } from './recreation.ts';

/** The options of perturbations that remove strings. */
export const STRING_RUIN = {
  removed: {
    type: 'number',
    default: 11,
    min: 1,
    description: 'The mean number of stops removed.',
  },
  maxLength: { type: 'integer', default: 10, min: 1, description: 'The longest string.' },
} as const;

/** The chance that a string keeps some stops in its middle, and that what it keeps stops growing. */
const SPLIT = 0.5;
const SPLIT_END = 0.03;

/** Removes strings of consecutive stops from routes that pass near each other. */
export class StringRuin {
  constructor(
    private readonly context: RoutingContext,
    private readonly recreation: Recreation,
    private readonly options: { removed: number; maxLength: number },
  ) {}

  around(seed: number): void {
    const { solution, neighbours, random } = this.context;
    const { slots, routes, pool, fleet, size } = solution;
    const meanLength = (size - pool.count) / Math.max(1, fleet.inUse);
    const longest = Math.max(1, Math.min(this.options.maxLength, meanLength));
    const most = Math.max(1, (4 * this.options.removed) / (1 + longest) - 1);
    const clock = solution.changes.clock;
    const list = neighbours.listOf(seed);
    let strings = 1 + Math.floor(random.next() * most);
    for (let rank = -1; rank < neighbours.width && strings > 0; rank++) {
      const stop = rank < 0 ? seed : neighbours.stops[list + rank];
      if (slots[stop] < 0) {
        if (!solution.journal.moved.has(stop)) this.recreation.invite(stop);
        continue;
      }
      const route = routes[slots[stop]];
      if (route.version > clock || solution.positions[stop] <= route.locked) continue;
      const length = 1 + Math.floor(random.next() * Math.min(route.length - route.locked, longest));
      this.removeString(route, solution.positions[stop], length);
      strings--;
    }
  }

  private removeString(route: Route, at: number, length: number): void {
    const { solution, random } = this.context;
    const free = route.length - route.locked;
    let kept = 0;
    if (length > 1 && length < free && random.next() < SPLIT) {
      for (kept = 1; length + kept < free && random.next() > SPLIT_END;) kept++;
    }
    const span = length + kept;
    const from = random.between(
      Math.max(route.locked + 1, at - span + 1),
      Math.min(at, route.length - span + 1),
    );
    const head = kept === 0 ? 0 : random.between(1, length - 1);
    solution.removeRange(route, from + head + kept, from + span - 1);
    solution.removeRange(route, from, from + head - 1);
  }
}
