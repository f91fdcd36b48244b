import type { Instance } from '../../model/instance/instance.ts';
import type { Helper } from '../../model/instance/requests.ts';
import type { Vehicle } from '../../model/problem/vehicle.ts';
import type { Route } from '../routes/route.ts';
import type { Solution } from '../solution/solution.ts';
import { NONE } from '../pricing/order-pricer.ts';
import { Placement } from './placement.ts';
import type { SolutionContext } from '../evaluation/context.ts';

/** How many helpers are tried near each stop. */
const NEAREST = 3;

/** Prices a stop alone and, where that breaks a rule or costs more than its detour, beside helpers. */
export class HelperPlacement extends Placement {
  private readonly lists = new Map<number, Helper[]>();
  private readonly instance: Instance;
  private readonly solution: Solution;

  constructor(context: SolutionContext) {
    super(context.legs, context.solution.pricing, context.random);
    this.instance = context.instance;
    this.solution = context.solution;
    this.ordered = true;
  }

  override tryGap(route: Route, gap: number): void {
    const { stop, detour, solution } = this;
    const { vehicle } = route;
    super.tryGap(route, gap);
    const plain = vehicle.distanceCost * detour + (route.length === 0 ? vehicle.fixedPrice : 0);
    const { due } = this.pricing.penalties;
    if (due <= plain + 1e-9 * solution.scale && due <= this.bestPrice) return;
    const helpers = this.helpersNear(stop, vehicle);
    if (helpers.length === 0 || !this.pricing.compatibility.admits(stop, vehicle)) return;
    // A helper only takes more time.
    const room = this.bestPrice - route.base - vehicle.distanceCost * detour;
    const floor =
      route.base + (this.legs.geometric ? this.leastChargeAt(stop, route, gap, room) : 0);
    if (floor + vehicle.distanceCost * detour >= this.bestPrice) return;
    for (let index = 0; index < helpers.length; index++) {
      const copy = solution.spareHelper(helpers[index]);
      if (copy < 0) continue;
      this.tryBetween(route, gap, copy, NONE, floor);
      this.tryBetween(route, gap, NONE, copy, floor);
      const second = solution.spareHelper(helpers[index], 1);
      if (second >= 0 && index === 0) this.tryBetween(route, gap, copy, second, floor);
    }
  }

  /** The nearest that this type of vehicle may visit. */
  private helpersNear(stop: number, vehicle: Vehicle): readonly Helper[] {
    const { requests, vehicles } = this.instance;
    // A few helpers are near everything, and so share one list.
    const key = vehicle.index + (requests.helpers.length > NEAREST ? stop * vehicles.length : 0);
    let list = this.lists.get(key);
    if (list) return list;
    list = requests
      .helpersNear(stop, this.legs)
      .filter(({ first }) => this.pricing.compatibility.admits(first, vehicle))
      .slice(0, NEAREST);
    this.lists.set(key, list);
    return list;
  }

  /** Either helper may be `NONE`. */
  private tryBetween(
    route: Route,
    gap: number,
    before: number,
    after: number,
    floor: number,
  ): void {
    const { legs, stop } = this;
    const { insertion } = this.pricing;
    const from = route.nodes[gap];
    const to = route.nodes[gap + 1];
    const inward =
      before < 0
        ? legs.distance(from, stop)
        : legs.distance(from, before) + legs.distance(before, stop);
    const outward =
      after < 0 ? legs.distance(stop, to) : legs.distance(stop, after) + legs.distance(after, to);
    const detour = inward + outward - route.legs[gap];
    if (floor + route.vehicle.distanceCost * detour >= this.bestPrice) return;
    insertion.open(gap, before < 0 ? stop : before, before < 0 || after < 0 ? NONE : stop);
    insertion.later = gap;
    insertion.last = after < 0 ? stop : after;
    this.detour = detour;
    this.trySeveral(insertion, route, gap);
  }
}
