import type { Route } from '../routes/route.ts';

/** The cheapest places for a stop, one for each route, cheapest first. Make one, and reuse it. */
export class Quotes {
  count = 0;
  /** What each place adds to the score, apart from the stop's no longer being left out. */
  readonly prices: Float64Array;
  readonly routes: Route[] = [];
  readonly gaps: Int32Array;
  /** The stop itself, or the rival of it that goes there. */
  readonly stops: Int32Array;
  private ceiling = 0.5;

  /** @internal */
  constructor(readonly most: number) {
    this.prices = new Float64Array(most);
    this.gaps = new Int32Array(most);
    this.stops = new Int32Array(most);
  }

  /** @internal */
  clear(ceiling: number): void {
    this.count = 0;
    this.ceiling = ceiling;
  }

  /** @internal Gives the price that a further place must beat. */
  add(stop: number, route: Route, gap: number, price: number): number {
    const { prices, routes, gaps, stops, most } = this;
    let rank = 0;
    while (rank < this.count && routes[rank] !== route) rank++;
    if (rank === this.count) rank = this.count < most ? this.count++ : most - 1;
    else if (prices[rank] <= price) rank = -1;
    for (; rank > 0 && prices[rank - 1] > price; rank--) {
      prices[rank] = prices[rank - 1];
      routes[rank] = routes[rank - 1];
      gaps[rank] = gaps[rank - 1];
      stops[rank] = stops[rank - 1];
    }
    if (rank >= 0) {
      prices[rank] = price;
      routes[rank] = route;
      gaps[rank] = gap;
      stops[rank] = stop;
    }
    return this.count < most ? this.ceiling : prices[most - 1];
  }
}
