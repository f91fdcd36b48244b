import type { Instance, Vehicle } from '../problem/instance.ts';
import { figure } from '../problem/measures.ts';
import { ask, askAmount, askLimit, atLevel } from '../rules/activate.ts';
import { type ActiveRule, DEFAULT_TOLERANCE, type TotalRule } from '../rules/rule.ts';

/** A route as plain data. */
export interface Tour {
  readonly vehicle: Vehicle;
  readonly stops: readonly number[];
}

/** A rule's verdict, above its tolerance, on a route or a group of routes. */
export interface Finding {
  readonly active: ActiveRule;
  readonly amount: number;
  /** Absent for a rule across routes. */
  readonly tour?: Tour;
  describe(): string;
}

export interface Audit {
  /** The parts of the cost, by name. */
  readonly costs: Record<string, number>;
  readonly cost: number;
  /** Broken limits. */
  readonly breaches: Finding[];
  /** Stops in no route. */
  readonly leftOut: number[];
}

/** The order of a long sum moves its last digits, which matters when a limit is large. */
const SUMMATION_ERROR = 1e-14;

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function lengthOf({ legs }: Instance, { vehicle, stops }: Tour): number {
  const origins = [vehicle.start, ...stops];
  return sum([...stops, vehicle.end].map((node, index) => legs.distance(origins[index], node)));
}

function amountOf(
  active: ActiveRule<Pick<TotalRule, 'amount'> & ActiveRule['rule']>,
  stops: readonly number[],
): number {
  return sum(stops.map((stop) => askAmount(active, () => active.rule.amount(stop))));
}

function excess(total: number, limit: number): number {
  return total - limit > SUMMATION_ERROR * total ? total - limit : 0;
}

function matters({ active, amount }: Finding): boolean {
  return amount > (active.rule.tolerance ?? DEFAULT_TOLERANCE);
}

/** What the rules say of one route, by their plain functions. */
export function auditTour(instance: Instance, rules: readonly ActiveRule[], tour: Tour): Finding[] {
  const { vehicle, stops } = tour;
  const findings: Finding[] = [];
  for (const active of atLevel(rules, 'access')) {
    const refused = stops.filter((stop) => ask(active, () => active.rule.refuses(stop, vehicle)));
    const describe = (): string =>
      `its vehicle may not serve ${refused.map((stop) => `"${instance.idOf(stop)}"`).join(', ')}`;
    findings.push({ active, tour, amount: refused.length, describe });
  }
  for (const active of atLevel(rules, 'total')) {
    const { perDistance } = active.rule;
    const total =
      amountOf(active, stops) + (perDistance ? perDistance * lengthOf(instance, tour) : 0);
    const limit = askLimit(active, () => active.rule.limit(vehicle));
    const describe = (): string =>
      ask(active, () => active.rule.describeTotal?.(total, limit)) ??
      `its total is ${figure(total)}; the limit is ${figure(limit)}`;
    findings.push({ active, tour, amount: excess(total, limit), describe });
  }
  for (const active of atLevel(rules, 'summary', 'route')) {
    const amount = askAmount(active, () => active.rule.violation(stops, vehicle));
    const describe = (): string =>
      ask(active, () => active.rule.describe?.(stops, vehicle)) ?? `it is off by ${figure(amount)}`;
    findings.push({ active, tour, amount, describe });
  }
  return findings.filter(matters);
}

function isLimit({ active: { rule } }: Finding): boolean {
  return rule.kind !== 'cost' || rule.level === 'access';
}

/** The limits that one route breaks on its own. */
export function breachesOf(
  instance: Instance,
  rules: readonly ActiveRule[],
  tour: Tour,
): Finding[] {
  return auditTour(instance, rules, tour).filter(isLimit);
}

function auditGroups(rules: readonly ActiveRule[], tours: readonly Tour[]): Finding[] {
  const findings = atLevel(rules, 'shared').flatMap((active) => {
    const totals = new Map<string, number>();
    for (const { vehicle, stops } of tours) {
      const group = ask(active, () => active.rule.group(vehicle));
      totals.set(group, (totals.get(group) ?? 0) + amountOf(active, stops));
    }
    return [...totals].map(([group, total]): Finding => {
      const limit = askLimit(active, () => active.rule.limit(group));
      const describe = (): string =>
        `the total at "${group}" is ${figure(total)}; the limit is ${figure(limit)}`;
      return { active, amount: excess(total, limit), describe };
    });
  });
  return findings.filter(matters);
}

/** Recomputes the cost and the broken limits of some non-empty routes, from scratch. */
export function audit(
  instance: Instance,
  rules: readonly ActiveRule[],
  tours: readonly Tour[],
): Audit {
  const served = new Set(tours.flatMap(({ stops }) => stops));
  const leftOut = [...Array(instance.stopCount).keys()].filter((stop) => !served.has(stop));
  const costs = new Map([['distance', 0]]);
  const charge = (part: string, amount: number): void => {
    if (amount > 0) costs.set(part, (costs.get(part) ?? 0) + amount);
  };
  for (const tour of tours) {
    charge('distance', tour.vehicle.distanceCost * lengthOf(instance, tour));
    charge('fixed', tour.vehicle.fixedCost);
  }
  for (const stop of leftOut)
    if (!instance.isRequired(stop)) charge('prizes', instance.prizes[stop]);

  const findings = [
    ...tours.flatMap((tour) => auditTour(instance, rules, tour)),
    ...auditGroups(rules, tours),
  ];
  const breaches: Finding[] = [];
  for (const finding of findings) {
    if (isLimit(finding)) breaches.push(finding);
    else charge(finding.active.name.replace(/-cost$/, ''), finding.amount);
  }
  return { costs: Object.fromEntries(costs), cost: sum([...costs.values()]), breaches, leftOut };
}
