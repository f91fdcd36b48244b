import type { Instance } from '../../model/instance/instance.ts';
import type { ForwardRule } from '../../model/rules/rule.ts';
import type { Route } from '../routes/route.ts';
import { NONE, OrderPricer } from './order-pricer.ts';
import type { Readers } from './readers.ts';

/** How a state is carried along a route. */
export type Forward<State = unknown> = Omit<ForwardRule<State>, 'level'>;

/** Prices a forward state from the cached one at the last stop that a change leaves alone. */
export class ForwardPricer extends OrderPricer {
  private readonly starts: unknown[];
  /** By stop: the state after it, and the backward state of all that follows it. */
  private readonly prefixes: unknown[];
  private readonly suffixes: unknown[];
  private readonly ends: unknown[];
  private candidate: unknown;
  private readonly extended: unknown;
  private readonly state: unknown;
  private readonly joined: unknown;
  /** Whether a walk may end where it rejoins the route's old states. */
  private readonly rejoins: boolean;

  constructor(
    { stopCount, vehicles }: Instance,
    private readonly rule: Forward,
    readers: Readers,
    /** Where `route.known` counts the valid prefixes. The next cell counts the suffixes. */
    private readonly cell: number,
  ) {
    super(vehicles, readers);
    const { backward, least } = rule;
    const fresh = (): unknown => rule.start(vehicles[0]);
    this.starts = vehicles.map((vehicle) => rule.start(vehicle));
    this.prefixes = Array.from({ length: stopCount }, fresh);
    this.ends = backward ? vehicles.map((vehicle) => backward.end(vehicle)) : [];
    this.suffixes = backward ? this.prefixes.map(() => backward.end(vehicles[0])) : [];
    this.candidate = this.extended = fresh();
    this.state = fresh();
    this.joined = fresh();
    this.rejoins = rule.same !== undefined && readers.single;
    if (least)
      this.offerStart = (): void =>
        readers.offerAmount(least.call(rule, this.candidate, this.vehicle));
  }

  forget({ known }: Route, from: number, kept: number): void {
    if (known[this.cell] >= from) known[this.cell] = from - 1;
    if (known[this.cell + 1] > kept) known[this.cell + 1] = kept;
  }

  update(route: Route): void {
    if (this.readers.isBound) return;
    let state: unknown;
    try {
      state = this.stateOf(route);
    } catch (error) {
      throw this.readers.fault(error);
    }
    this.readers.update(state, route);
  }

  protected begin(route: Route, position: number): void {
    this.candidate = this.prefixAt(route, position);
  }

  protected push(stop: number): boolean {
    this.rule.step(this.extended, this.candidate, this.previous, stop, this.vehicle);
    this.candidate = this.extended;
    this.previous = stop;
    return true;
  }

  protected close(stop: number, route: Route, first: number): void {
    const { rule, state, vehicle, readers } = this;
    const { nodes, length } = route;
    let { candidate, previous } = this;
    if (stop !== NONE) {
      rule.step(state, candidate, previous, stop, vehicle);
      candidate = state;
      previous = stop;
    }
    // The route's cached states are of use only to a vehicle of its own type.
    const isOwn = route.vehicle === vehicle;
    for (let position = first; position <= length; position++) {
      rule.step(state, candidate, previous, nodes[position], vehicle);
      candidate = state;
      previous = nodes[position];
      if (isOwn && position === first && rule.backward && this.join(route, position)) return;
      const old = isOwn && this.rejoins ? this.prefixAt(route, position) : null;
      if (old !== null && rule.same?.(state, old)) {
        const change = rule.read(state, vehicle) - rule.read(old, vehicle);
        return readers.offerAmount(Math.max(0, route.amounts[readers.index] + change));
      }
    }
    rule.step(state, candidate, previous, vehicle.end, vehicle);
    readers.offer(state, vehicle);
  }

  /** Says whether that settles the price: it is exact, or even as a lower bound it is too high. */
  private join(route: Route, position: number): boolean {
    const { joined, vehicle, readers } = this;
    const { penalties } = readers;
    const { due } = penalties;
    const isExact = this.rule.backward?.join(
      joined,
      this.state,
      this.suffixAt(route, position),
      vehicle,
    );
    readers.offer(joined, vehicle);
    if (isExact || readers.isBound || penalties.due >= penalties.cutoff) return true;
    penalties.due = due;
    return false;
  }

  /** The state at a route's end. A join where the route changed spares the rest of it. */
  private stateOf(route: Route): unknown {
    const { rule, state } = this;
    const { nodes, length, vehicle, known } = route;
    const at = Math.max(1, length - known[this.cell + 1]);
    if (rule.backward?.join(state, this.prefixAt(route, at), this.suffixAt(route, at), vehicle))
      return state;
    rule.step(state, this.prefixAt(route, length), nodes[length], vehicle.end, vehicle);
    return state;
  }

  private prefixAt({ nodes, known, vehicle }: Route, position: number): unknown {
    const { prefixes, cell } = this;
    for (let at = known[cell]; at < position; known[cell] = ++at) {
      const prefix = at === 0 ? this.starts[vehicle.index] : prefixes[nodes[at]];
      this.rule.step(prefixes[nodes[at + 1]], prefix, nodes[at], nodes[at + 1], vehicle);
    }
    return position === 0 ? this.starts[vehicle.index] : prefixes[nodes[position]];
  }

  private suffixAt({ nodes, known, vehicle, length }: Route, position: number): unknown {
    const { suffixes } = this;
    const cell = this.cell + 1;
    for (let at = length - known[cell]; at >= position; at--, known[cell]++) {
      const suffix = at === length ? this.ends[vehicle.index] : suffixes[nodes[at + 1]];
      this.rule.backward?.step(suffixes[nodes[at]], suffix, nodes[at], nodes[at + 1], vehicle);
    }
    return suffixes[nodes[position]];
  }
}

/** The forward pricer of a plain function of a route. Its state is the list of stops so far. */
export class ListPricer extends OrderPricer {
  private readonly candidate: number[] = [];
  private count = 0;
  /** One list for each length, because resizing a list allocates. */
  private readonly lists = new Map<number, number[]>();

  forget(): void {
    // Nothing is cached.
  }

  update(route: Route): void {
    this.count = 0;
    this.readers.update(this.listWith(NONE, route, 1), route);
  }

  protected begin({ nodes }: Route, position: number): void {
    for (let at = 0; at < position; at++) this.candidate[at] = nodes[at + 1];
    this.count = position;
  }

  protected push(stop: number): boolean {
    this.candidate[this.count++] = stop;
    return true;
  }

  protected close(stop: number, route: Route, position: number): void {
    this.readers.offer(this.listWith(stop, route, position), this.vehicle);
  }

  private listWith(stop: number, { nodes, length }: Route, position: number): number[] {
    const { candidate, count, lists } = this;
    const size = count + (stop === NONE ? 0 : 1) + length - position + 1;
    let stops = lists.get(size);
    if (!stops) lists.set(size, (stops = Array.from({ length: size }, () => 0)));
    let at = 0;
    for (; at < count; at++) stops[at] = candidate[at];
    if (stop !== NONE) stops[at++] = stop;
    while (at < size) stops[at++] = nodes[position++];
    return stops;
  }
}
