import type { Instance } from '../../instance/instance.ts';
import type { Vehicle } from '../../problem/vehicle.ts';
import { LegTotal } from '../leg-total.ts';
import type { RuleDefinition } from '../rule.ts';
import type { Violation } from '../violation.ts';

/** The first leg of a route that cannot be driven. */
export function blockedLeg(
  instance: Instance,
  stops: readonly number[],
  vehicle: Vehicle,
): Violation | undefined {
  const nodes = [vehicle.start, ...stops, vehicle.end];
  const legs = instance.legsOf(vehicle);
  const at = nodes.findIndex((node, index) => index > 0 && !legs.drivable(nodes[index - 1], node));
  if (at < 0) return undefined;
  return { kind: 'blocked', names: [instance.idOf(nodes[at - 1]), instance.idOf(nodes[at])] };
}

class Unreachable extends LegTotal {
  readonly aboutLegs = true;
  /** A blocked leg should look far worse than a long one. */
  readonly unit = 0.1;
  private readonly reached = new Map<string, Set<number>>();

  constructor(private readonly instance: Instance) {
    const { legs } = instance;
    super(
      (from, to) => (legs.drivable(from, to) ? 0 : 1),
      (blocked) => blocked,
    );
  }

  inspect(stops: readonly number[], vehicle: Vehicle): Violation {
    return blockedLeg(this.instance, stops, vehicle) ?? { kind: 'amount' };
  }

  refuses(stop: number, { start, end }: Vehicle): boolean {
    return !this.reach(start, true).has(stop) || !this.reach(end, false).has(stop);
  }

  obstacle(stop: number, vehicles: readonly Vehicle[]): Violation {
    const isReached = vehicles.some(({ start }) => this.reach(start, true).has(stop));
    return { kind: isReached ? 'no-way-back' : 'no-way-there' };
  }

  /** The stops that a chain of legs joins to a depot, going out from it or coming back. */
  private reach(depot: number, outward: boolean): Set<number> {
    const { legs, stopCount } = this.instance;
    const key = `${depot} ${outward}`;
    const known = this.reached.get(key);
    if (known) return known;
    const found = new Set([depot]);
    const unseen = new Set(Array(stopCount).keys());
    for (const node of found) {
      for (const stop of unseen) {
        if (outward ? legs.drivable(node, stop) : legs.drivable(stop, node)) {
          found.add(stop);
          unseen.delete(stop);
        }
      }
    }
    this.reached.set(key, found);
    return found;
  }
}

export const unreachable: RuleDefinition = {
  name: 'unreachable',
  description: 'No route uses a leg that the matrix marks as null.',
  applies: ({ legs }) => legs.anyBlocked,
  create: (instance) => new Unreachable(instance),
};
