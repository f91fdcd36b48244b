import type { Instance, Vehicle } from '../problem/instance.ts';
import { ask } from '../rules/activate.ts';
import { type ActiveRule, DEFAULT_TOLERANCE } from '../rules/rule.ts';

const UNKNOWN = 0;
const ADMITTED = 1;
const REFUSED = 2;

/** Whether a rule proves that no route of a vehicle can ever hold a stop. */
export function refuses(
  instance: Instance,
  active: ActiveRule,
  stop: number,
  vehicle: Vehicle,
): boolean {
  const { rule } = active;
  if (rule.kind === 'cost' && rule.level !== 'access') return false;
  return ask(active, () => {
    if (rule.refuses?.(stop, vehicle)) return true;
    const tolerance = rule.tolerance ?? DEFAULT_TOLERANCE;
    if (rule.level === 'shared')
      return rule.amount(stop) > rule.limit(rule.group(vehicle)) + tolerance;
    if (rule.level !== 'total') return false;
    const { legs } = instance;
    const trip = legs.triangular
      ? legs.distance(vehicle.start, stop) + legs.distance(stop, vehicle.end)
      : 0;
    return rule.amount(stop) + (rule.perDistance ?? 0) * trip > rule.limit(vehicle) + tolerance;
  });
}

/** Remembers which vehicles could serve which stops. */
export class Admission {
  /** Whether some rule is nothing but refusals, so that moves must be checked here. */
  readonly restricted: boolean;
  private readonly types: number;
  private readonly verdicts: Uint8Array;

  constructor(
    private readonly instance: Instance,
    private readonly rules: readonly ActiveRule[],
  ) {
    this.restricted = rules.some(({ rule }) => rule.level === 'access');
    this.types = instance.vehicles.length;
    this.verdicts = new Uint8Array(instance.stopCount * this.types);
  }

  admits(stop: number, vehicle: Vehicle): boolean {
    const verdict = this.verdicts[stop * this.types + vehicle.index];
    return verdict === UNKNOWN ? this.judge(stop, vehicle) : verdict === ADMITTED;
  }

  /** Whether any vehicle could serve the stop. */
  isServable(stop: number): boolean {
    const { vehicles } = this.instance;
    for (let type = 0; type < vehicles.length; type++)
      if (this.admits(stop, vehicles[type])) return true;
    return false;
  }

  private judge(stop: number, vehicle: Vehicle): boolean {
    const admitted =
      vehicle.count > 0 &&
      !this.rules.some((active) => refuses(this.instance, active, stop, vehicle));
    this.verdicts[stop * this.types + vehicle.index] = admitted ? ADMITTED : REFUSED;
    return admitted;
  }
}
