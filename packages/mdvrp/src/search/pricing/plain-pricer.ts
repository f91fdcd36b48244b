import type { Move } from '../routes/move.ts';
import type { Route } from '../routes/route.ts';
import type { OrderPricer } from './order-pricer.ts';
import type { Readers } from './readers.ts';

/** Prices a rule that is a plain function, by writing out each route for it. */
export class PlainPricer implements OrderPricer {
  /** One list for each length, because resizing a list allocates. */
  private readonly lists: number[][] = [];

  constructor(private readonly readers: Readers) {}

  update(route: Route): void {
    const { nodes, length } = route;
    const stops = this.listOf(length);
    for (let index = 0; index < length; index++) stops[index] = nodes[index + 1];
    this.readers.update(stops, route);
  }

  forget(): void {
    // Nothing is cached.
  }

  offerInsertion(stop: number, { nodes, length, vehicle }: Route, gap: number): void {
    const stops = this.listOf(length + 1);
    for (let index = 0; index < gap; index++) stops[index] = nodes[index + 1];
    stops[gap] = stop;
    for (let index = gap + 1; index <= length; index++) stops[index] = nodes[index];
    this.readers.offer(stops, vehicle);
  }

  offerTarget(move: Move, target: number): void {
    const stops = this.listOf(move.countStops(target));
    move.writeStops(target, stops, 0);
    this.readers.offer(stops, move.routeAt(target).vehicle);
  }

  private listOf(length: number): number[] {
    const { lists } = this;
    while (lists.length <= length) lists.push(Array.from({ length: lists.length }, () => 0));
    return lists[length];
  }
}
