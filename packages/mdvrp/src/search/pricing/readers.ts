import type { RouteTiming } from '../../model/problem/steps.ts';
import type { Vehicle } from '../../model/problem/vehicle.ts';
import type { Route } from '../routes/route.ts';
import { badAmount, ruleFault } from '../../model/rules/ask.ts';
import type { ActiveRule } from '../../model/rules/rule.ts';
import type { PenaltyWeights } from './penalty-weights.ts';

/** Turns what a pricer knows of a whole route into an amount. */
export interface Reader {
  readonly active: ActiveRule;
  readonly rule: { read(state: never, vehicle: Vehicle): number };
}

/** The rules that read one summary, state or list of stops. */
export class Readers {
  private readonly actives: readonly ActiveRule[];
  private readonly rules: readonly Reader['rule'][];
  /** The rules' indices in `penalties`. */
  private readonly indices: Int32Array;
  private readonly direct: number;
  /** Its amounts are only lower bounds. They can rule a candidate out, and otherwise leave no trace. */
  isBound = false;

  /** The `timed` rules read what `timingOf` makes of the state. */
  constructor(
    readonly penalties: PenaltyWeights,
    direct: readonly Reader[],
    timed: readonly Reader[] = [],
    private readonly timingOf: ((state: never, vehicle: Vehicle) => RouteTiming) | null = null,
  ) {
    const all = [...direct, ...timed];
    this.actives = all.map(({ active }) => active);
    this.rules = all.map(({ rule }) => rule);
    this.indices = Int32Array.from(all, ({ active }) => penalties.rules.indexOf(active));
    this.direct = direct.length;
  }

  asBound(): this {
    this.isBound = true;
    return this;
  }

  get single(): boolean {
    return this.rules.length === 1;
  }

  /** The first rule's place in `penalties`, and in a route's amounts. */
  get index(): number {
    return this.indices[0];
  }

  get first(): ActiveRule {
    return this.actives[0];
  }

  /** For an error in the work that they share. */
  fault(error: unknown): Error {
    return ruleFault(this.actives[0], error);
  }

  /** Writes the route's amounts. */
  update(state: unknown, { vehicle, amounts }: Route): void {
    const { rules, indices } = this;
    let index = 0;
    try {
      for (let read = state; index < rules.length; index++) {
        if (index === this.direct) read = this.timingOf?.(state as never, vehicle);
        const amount = rules[index].read(read as never, vehicle);
        if (!(amount >= 0 && amount < Infinity)) throw badAmount(amount);
        amounts[indices[index]] = amount;
      }
    } catch (error) {
      throw ruleFault(this.actives[index], error);
    }
  }

  /** Adds the price of a candidate route to `penalties.due`. */
  offer(state: unknown, vehicle: Vehicle): void {
    const { rules, indices, penalties } = this;
    const { due } = penalties;
    let index = 0;
    try {
      for (let read = state; index < rules.length; index++) {
        if (index === this.direct) read = this.timingOf?.(state as never, vehicle);
        const amount = rules[index].read(read as never, vehicle);
        if (!(amount >= 0 && amount < Infinity)) throw badAmount(amount);
        penalties.latest[indices[index]] = amount;
        penalties.due += penalties.offer(indices[index], amount);
      }
    } catch (error) {
      throw ruleFault(this.actives[index], error);
    }
    if (this.isBound && penalties.due < penalties.cutoff) penalties.due = due;
  }

  /** For a route that stays as it is, but for its times: adds the change in its price. */
  offerChange(state: unknown, { vehicle, amounts }: Route): void {
    const { rules, indices, penalties } = this;
    for (let at = 0; at < rules.length; at++) {
      const rule = indices[at];
      const amount = rules[at].read(state as never, vehicle);
      if (Math.abs(amount - amounts[rule]) > penalties.offerTolerances[rule])
        penalties.due += penalties.offer(rule, amount) - penalties.weights[rule] * amounts[rule];
    }
  }

  /** The same as `offer`, for the first rule alone. */
  offerAmount(amount: number): void {
    const { penalties, index } = this;
    if (!(amount >= 0 && amount < Infinity)) throw this.fault(badAmount(amount));
    penalties.latest[index] = amount;
    penalties.due += penalties.offer(index, amount);
  }
}
