import type { Instance } from '../../model/instance/instance.ts';
import type { Vehicle } from '../../model/problem/vehicle.ts';
import { atLevel } from '../../model/rules/levels.ts';
import { refuses } from '../../model/rules/refusal.ts';
import type { ActiveRule } from '../../model/rules/rule.ts';

const UNKNOWN = 0;
const ADMITTED = 1;
const REFUSED = 2;

/** Remembers which vehicles could serve which stops. */
export class Compatibility {
  /** Whether some rule is nothing but refusals, so that moves must be checked here. */
  readonly restricted: boolean;
  /** Those that refuse most come first. */
  private readonly rules: readonly ActiveRule[];
  private readonly types: number;
  private readonly verdicts: Uint8Array;

  constructor(
    private readonly instance: Instance,
    rules: readonly ActiveRule[],
  ) {
    const access = atLevel(rules, 'access');
    this.rules = [...new Set([...access, ...rules])];
    this.restricted = access.length > 0;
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
    const { rules, instance } = this;
    let admitted = vehicle.count > 0;
    for (let index = 0; admitted && index < rules.length; index++)
      admitted = !refuses(instance, rules[index], stop, vehicle);
    this.verdicts[stop * this.types + vehicle.index] = admitted ? ADMITTED : REFUSED;
    return admitted;
  }
}
