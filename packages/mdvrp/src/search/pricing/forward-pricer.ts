import type { Instance } from '../../model/instance/instance.ts';
import type { Move } from '../routes/move.ts';
import type { Route } from '../routes/route.ts';
import type { ForwardRule } from '../../model/rules/rule.ts';
import type { PenaltyWeights } from './penalty-weights.ts';
import type { OrderPricer } from './order-pricer.ts';
import type { Readers } from './readers.ts';

/** Prices a forward rule from the cached state at the last stop that a change leaves alone. */
export class ForwardPricer implements OrderPricer {
  private readonly starts: unknown[];
  /** By stop: the state after it. */
  private readonly heads: unknown[];
  private readonly state: unknown;
  /** Whether a walk may end where it rejoins the route's old states. */
  private readonly rejoins: boolean;

  constructor(
    { stopCount, vehicles }: Instance,
    private readonly rule: ForwardRule,
    private readonly readers: Readers,
    private readonly penalties: PenaltyWeights,
    /** Where `route.known` counts this pricer's valid heads. */
    private readonly cell: number,
  ) {
    this.starts = vehicles.map((vehicle) => rule.start(vehicle));
    this.heads = Array.from({ length: stopCount }, () => rule.start(vehicles[0]));
    this.state = rule.start(vehicles[0]);
    this.rejoins = rule.same !== undefined && readers.single;
  }

  forget({ known }: Route, from: number): void {
    if (known[this.cell] >= from) known[this.cell] = from - 1;
  }

  update(route: Route): void {
    const { nodes, length, vehicle } = route;
    try {
      this.rule.step(this.state, this.headAt(route, length), nodes[length], vehicle.end, vehicle);
    } catch (error) {
      throw this.readers.fault(error);
    }
    this.readers.update(this.state, route);
  }

  offerInsertion(stop: number, route: Route, gap: number): void {
    try {
      this.rule.step(this.state, this.headAt(route, gap), route.nodes[gap], stop, route.vehicle);
      this.finish(this.state, stop, route, gap + 1);
    } catch (error) {
      throw this.readers.fault(error);
    }
  }

  offerTarget(move: Move, target: number): void {
    try {
      this.follow(move, target);
    } catch (error) {
      throw this.readers.fault(error);
    }
  }

  private follow(move: Move, target: number): void {
    const { rule, state } = this;
    const { vehicle } = move.routeAt(target);
    const end = move.endOf(target);
    let last = this.starts[vehicle.index];
    let previous = vehicle.start;
    for (let slice = move.startOf(target); slice < end; slice++) {
      const source = move.sourceOf(slice);
      if (source !== null && source.vehicle === vehicle && !move.isReversed(slice)) {
        if (previous === vehicle.start && move.fromOf(slice) === 1) {
          previous = move.lastOf(slice);
          last = this.headAt(source, move.toOf(slice));
          continue;
        }
        if (slice === end - 1 && move.toOf(slice) === source.length)
          return this.finish(last, previous, source, move.fromOf(slice));
      }
      for (let step = 0, count = move.lengthOf(slice); step < count; step++) {
        const stop = move.stopOf(slice, step);
        rule.step(state, last, previous, stop, vehicle);
        last = state;
        previous = stop;
      }
    }
    rule.step(state, last, previous, vehicle.end, vehicle);
    this.readers.offer(state, vehicle);
  }

  /** Goes on along a route as it stands, from position `first` to its end. */
  private finish(before: unknown, from: number, route: Route, first: number): void {
    const { rule, state, penalties } = this;
    const { nodes, length, vehicle } = route;
    rule.step(state, before, from, nodes[first], vehicle);
    for (let position = first; position <= length; position++) {
      const old = this.rejoins ? this.headAt(route, position) : null;
      if (old !== null && rule.same?.(state, old)) {
        const { index } = this.readers;
        const amount = route.amounts[index] + rule.read(state, vehicle) - rule.read(old, vehicle);
        penalties.latest[index] = amount;
        penalties.due += penalties.offer(index, amount);
        return;
      }
      rule.step(state, state, nodes[position], nodes[position + 1], vehicle);
    }
    this.readers.offer(state, vehicle);
  }

  private headAt({ nodes, known, vehicle }: Route, position: number): unknown {
    const { heads, cell } = this;
    for (let at = known[cell]; at < position; known[cell] = ++at) {
      const prefix = at === 0 ? this.starts[vehicle.index] : heads[nodes[at]];
      this.rule.step(heads[nodes[at + 1]], prefix, nodes[at], nodes[at + 1], vehicle);
    }
    return position === 0 ? this.starts[vehicle.index] : heads[nodes[position]];
  }
}
