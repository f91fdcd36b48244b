import { IndexSet, type InsertionScope, type RoutingContext, Vicinity } from '@polydepot/mdvrp';

/** The options of perturbations that put removed stops back. */
export const RECREATION = {
  blink: {
    type: 'number',
    default: 0.01,
    min: 0,
    max: 0.9,
    description: 'The chance of overlooking each place.',
  },
  reach: {
    type: 'integer',
    default: 16,
    min: 1,
    description: "The routes of this many of a stop's neighbours are tried.",
  },
} as const;

/** The most unassigned stops that one iteration tries again. */
const MOST_WAITING = 10;
/** The chance that the first stop opens a route. */
const OPEN = 0.15;
/** The chance that optional stops all go in before any is asked to pay its way. */
const FORCE = 0.5;

/** Puts stops back one by one, each where it costs least, after Christiaens and Vanden Berghe (2020). */
export class Recreation {
  private readonly stops: Int32Array;
  private readonly keys: Float64Array;
  /** Stops that were unassigned already, and get another try. */
  private readonly waiting: IndexSet;
  private readonly near: Vicinity;
  private readonly scope: InsertionScope;
  /** Keys by stop, each in as many entries as its share of the draws; null is a random order. */
  private readonly orders: (Float64Array | null)[];
  private readonly anyOptional: boolean;

  constructor(
    private readonly context: RoutingContext,
    options: { blink: number; reach: number },
  ) {
    const { instance, inserter } = context;
    this.stops = new Int32Array(instance.stopCount);
    this.keys = new Float64Array(instance.stopCount);
    this.waiting = new IndexSet(instance.stopCount);
    this.near = new Vicinity(context);
    this.scope = inserter.scope(options);
    this.orders = ordersOf(context);
    this.anyOptional = instance.prizes.some((prize) => prize < Infinity);
  }

  /** Has an unassigned stop tried again along with the removed ones. */
  invite(stop: number): void {
    const { waiting, context } = this;
    if (waiting.count < MOST_WAITING && context.limits.isServable(stop)) waiting.add(stop);
  }

  /** Inserts the invited stops, and those sent to the pool since the last commit. */
  run(): void {
    const { stops, scope } = this;
    const { inserter, random } = this.context;
    const count = this.listStops();
    this.sort(count);
    // One at a time, a remote group of optional stops would never be worth its first member.
    scope.force = this.anyOptional && random.next() < FORCE;
    const opened = count > 0 && random.next() < OPEN && this.openRoute(stops[0]);
    for (let index = opened ? 1 : 0; index < count; index++)
      inserter.bestInsertion(stops[index], scope);
    if (!scope.force) return;
    for (let index = count - 1; index >= 0; index--) this.dropIfLoss(stops[index]);
  }

  /** One stop alone seldom pays for a new route, though it and those after it may. */
  private openRoute(stop: number): boolean {
    const { near } = this;
    near.gather(stop, 0);
    near.gatherSpares(stop);
    if (near.spareCount === 0) return false;
    return this.context.inserter.insertAt(
      stop,
      near.spares[this.context.random.below(near.spareCount)],
      0,
    );
  }

  private listStops(): number {
    const { stops, waiting } = this;
    const { journal, slots } = this.context.solution;
    let count = 0;
    for (let index = 0; index < journal.moved.count; index++) {
      const stop = journal.moved.items[index];
      if (slots[stop] < 0 && !waiting.has(stop)) stops[count++] = stop;
    }
    while (waiting.count > 0) stops[count++] = waiting.pop();
    return count;
  }

  private sort(count: number): void {
    const { stops, keys } = this;
    const { random } = this.context;
    const order = this.orders[random.below(this.orders.length)];
    random.shuffle(stops, count);
    for (let index = 0; order !== null && index < count; index++) {
      const stop = stops[index];
      const key = order[stop];
      let place = index;
      for (; place > 0 && keys[place - 1] > key; place--) {
        keys[place] = keys[place - 1];
        stops[place] = stops[place - 1];
      }
      keys[place] = key;
      stops[place] = stop;
    }
  }

  private dropIfLoss(stop: number): void {
    const { instance, solution, move, evaluator } = this.context;
    if (instance.isRequired(stop) || !solution.isRouted(stop)) return;
    const route = solution.routeOf(stop);
    const at = solution.positions[stop];
    evaluator.reset();
    move
      .rebuild(route)
      .take(route, 1, at - 1)
      .take(route, at + 1, route.length);
    evaluator.propose(move.drop(stop));
    evaluator.applyBest();
  }
}

function ordersOf({ instance, legs }: RoutingContext): (Float64Array | null)[] {
  const { opens, closes, vehicles } = instance;
  const byStop = (key: (stop: number) => number): Float64Array => opens.map((_, stop) => key(stop));
  const depots = [...new Set(vehicles.map(({ start }) => start))];
  const near = byStop((stop) =>
    depots.reduce((least, depot) => Math.min(least, legs.distance(depot, stop)), Infinity),
  );
  const far = byStop((stop) => -near[stop]);
  const heavy = byStop((stop) => -instance.demand(stop));
  const orders = [null, null, null, null, heavy, heavy, heavy, heavy, far, far, near];
  if (instance.problem.stops.some(({ window }) => window)) {
    const narrow = byStop((stop) => closes[stop] - opens[stop]);
    const late = byStop((stop) => -closes[stop]);
    orders.push(narrow, narrow, opens, opens, late, late);
  }
  return orders;
}
