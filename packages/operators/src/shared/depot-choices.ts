import type { RoutingContext } from 'polydepot/mdvrp';

/** An estimate looks at about so many stops, and a shortlist at so many choices. */
const MOST = { stops: 300, estimates: 3000 };

/** The nodes of the depots that cost something to open, and at which vehicles start. */
export function sitesOf({ instance }: RoutingContext): number[] {
  const starts = new Set(
    instance.vehicles.filter(({ count }) => count > 0).map(({ depot }) => depot),
  );
  return [...starts]
    .filter((depot) => instance.problem.depots[depot - instance.stopCount].fixedCost)
    .sort((one, other) => one - other);
}

/** Which sites to open. A choice is a sorted list of their nodes. */
export class DepotChoices {
  readonly sites: readonly number[];
  /** The depots with vehicles that are open at no cost. */
  private readonly free: readonly number[];
  private readonly sample: readonly number[];

  constructor(private readonly context: RoutingContext) {
    const { vehicles, requests } = context.instance;
    const step = Math.ceil(requests.visitCount / MOST.stops);
    this.sites = sitesOf(context);
    this.free = [...new Set(vehicles.map(({ depot }) => depot))].filter(
      (depot) => !this.sites.includes(depot),
    );
    this.sample = [...Array(requests.visitCount).keys()].filter((stop) => stop % step === 0);
  }

  get current(): number[] {
    const { routes } = this.context.solution;
    return this.sites.filter((site) =>
      routes.some(({ length, vehicle }) => length > 0 && vehicle.depot === site),
    );
  }

  /** The choices that close one site, open one, or do both. */
  neighboursOf(choice: readonly number[]): number[][] {
    const kept = [choice, ...choice.map((site) => choice.filter((other) => other !== site))];
    const closed = this.sites.filter((site) => !choice.includes(site));
    const opened = kept.flatMap((rest) =>
      closed.map((site) => [...rest, site].sort((one, other) => one - other)),
    );
    return [...kept.slice(1).map((rest) => [...rest]), ...opened].filter(
      (each) => each.length + this.free.length > 0,
    );
  }

  /** The present choice, and those with the lowest estimates that a best-first search from it finds. */
  shortlist(length: number): number[][] {
    const { current } = this;
    const known = new Map([
      [current.join(), { choice: current, estimate: this.estimate(current), isSearched: false }],
    ]);
    const ranked = (): { choice: number[]; estimate: number; isSearched: boolean }[] =>
      [...known.values()].sort((one, other) => one.estimate - other.estimate || 0).slice(0, length);
    for (
      let next = ranked().at(0);
      next && known.size < MOST.estimates;
      next = ranked().find(({ isSearched }) => !isSearched)
    ) {
      next.isSearched = true;
      for (const choice of this.neighboursOf(next.choice))
        if (!known.has(choice.join()) && known.size < MOST.estimates)
          known.set(choice.join(), { choice, estimate: this.estimate(choice), isSearched: false });
    }
    const others = ranked().filter(
      ({ choice, estimate }) => estimate < Infinity && choice !== current,
    );
    return [current, ...others.slice(0, length - 1).map(({ choice }) => choice)];
  }

  /** The opening costs, and each stop's share of a return trip to the nearest depot that has goods left. */
  private estimate(choice: readonly number[]): number {
    const { instance, legs, solution } = this.context;
    const { sample } = this;
    const depots = [...choice, ...this.free];
    const data = depots.map((depot) => instance.problem.depots[depot - instance.stopCount]);
    const stocks = data.map(({ capacity = Infinity }) => [capacity].flat()[0]);
    const demand = instance.prizes.reduce(
      (sum, _, stop) => sum + (instance.isRequired(stop) ? instance.demand(stop) : 0),
      0,
    );
    if (stocks.reduce((sum, stock) => sum + stock, 0) < demand) return Infinity;
    const weight = instance.requests.visitCount / sample.length;
    let distance = 0;
    for (const stop of sample) {
      let [nearest, least] = [0, Infinity];
      depots.forEach((depot, at) => {
        const way = legs.distance(depot, stop);
        if (way < least && stocks[at] > 0) [nearest, least] = [at, way];
      });
      stocks[nearest] -= weight * instance.demand(stop);
      distance += least < Infinity ? least : legs.distance(depots[0], stop);
    }
    const driving =
      (2 * solution.fleet.inUse * distance * solution.scale) /
      (sample.length * solution.typicalLeg);
    return data.reduce((sum, { fixedCost = 0 }) => sum + fixedCost, driving);
  }
}
