import type { Instance } from '../instance/instance.ts';
import type { Vehicle } from '../problem/vehicle.ts';
import { DEFAULT_TOLERANCE } from '../problem/tolerances.ts';
import { ruleFault } from './ask.ts';
import { ruleFor } from './levels.ts';
import type { ActiveRule, Rule } from './rule.ts';
import { overshoot } from './leg-total.ts';

function exceeds(instance: Instance, rule: Rule, stop: number, vehicle: Vehicle): boolean {
  const tolerance = rule.tolerance ?? DEFAULT_TOLERANCE;
  if (rule.level === 'shared')
    return rule.amount(stop) > rule.limit(rule.group(vehicle)) + tolerance;
  if (rule.level !== 'total') return false;
  const { perDistance = 0 } = rule;
  const legs = instance.legsOf(vehicle);
  const trip =
    perDistance > 0 && legs.triangular
      ? legs.distance(vehicle.start, stop) + legs.distance(stop, vehicle.end)
      : 0;
  return overshoot(rule.amount(stop), perDistance, trip, rule.limit(vehicle)) > tolerance;
}

/** Whether a rule proves that no route of a vehicle can ever hold a stop. */
export function refuses(
  instance: Instance,
  active: ActiveRule,
  stop: number,
  vehicle: Vehicle,
): boolean {
  const rule = ruleFor(active, vehicle);
  if (rule.kind === 'cost' && rule.level !== 'access') return false;
  try {
    return rule.refuses?.(stop, vehicle) || exceeds(instance, rule, stop, vehicle);
  } catch (error) {
    throw ruleFault(active, error);
  }
}
