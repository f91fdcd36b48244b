import type { Instance } from '../../model/instance/instance.ts';
import type { Vehicle } from '../../model/problem/vehicle.ts';
import { groupBy, largest, sum } from '../../model/problem/lists.ts';
import { figure } from '../../model/problem/measures.ts';
import { DEFAULT_TOLERANCE } from '../../model/problem/tolerances.ts';
import { ask, askAmount, askLimit } from '../../model/rules/ask.ts';
import { blockedLeg } from '../../model/rules/built-in/unreachable.ts';
import { atLevel, figureOf, ORDERED, ruleFor, walk } from '../../model/rules/levels.ts';
import type { ActiveRule, TotalRule } from '../../model/rules/rule.ts';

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

interface Audit {
  /** The parts of the cost, by name. */
  readonly costs: Record<string, number>;
  readonly cost: number;
  /** Broken limits. */
  readonly breaches: Finding[];
  /** Visits that are not made. One stands for all its rivals, if none of them is made. */
  readonly leftOut: number[];
}

/** The order of a long sum moves its last digits, which matters when a limit is large. */
const SUMMATION_ERROR = 1e-14;

export function isDrivable(instance: Instance, { vehicle, stops }: Tour): boolean {
  return blockedLeg(instance, stops, vehicle) === undefined;
}

export function lengthOf(instance: Instance, { vehicle, stops }: Tour): number {
  const legs = instance.legsOf(vehicle);
  const origins = [vehicle.start, ...stops];
  return sum([...stops, vehicle.end].map((node, index) => legs.distance(origins[index], node)));
}

export function amountOf(
  active: ActiveRule,
  rule: Pick<TotalRule, 'amount'>,
  stops: readonly number[],
): number {
  return sum(stops.map((stop) => askAmount(active, () => rule.amount(stop))));
}

/** The finding of a rule that limits a total. */
function overLimit(
  active: ActiveRule,
  rule: Pick<TotalRule, 'describeTotal'>,
  total: number,
  limit: number,
): Finding {
  const describe = (): string =>
    ask(active, () => rule.describeTotal?.(total, limit)) ??
    `its total is ${figure(total)}; the limit is ${figure(limit)}`;
  return { active, amount: total - limit > SUMMATION_ERROR * total ? total - limit : 0, describe };
}

function matters({ active, amount }: Finding): boolean {
  return amount > (active.rule.tolerance ?? DEFAULT_TOLERANCE);
}

/** What a rule says of one route, by its plain function. A rule across routes says nothing. */
export function findingOf(instance: Instance, active: ActiveRule, tour: Tour): Finding {
  const { vehicle, stops } = tour;
  const rule = ruleFor(active, vehicle);
  if (rule.level === 'shared' || rule.level === 'fleet' || rule.level === 'clock')
    return { active, amount: 0, describe: () => '' };
  if (rule.level === 'access') {
    const refused = stops.filter((stop) => ask(active, () => rule.refuses(stop, vehicle)));
    const describe = (): string =>
      `its vehicle may not serve ${refused.map((stop) => `"${instance.idOf(stop)}"`).join(', ')}`;
    return { active, tour, amount: refused.length, describe };
  }
  if (rule.level === 'total') {
    const { perDistance = 0 } = rule;
    const total =
      amountOf(active, rule, stops) + (perDistance && perDistance * lengthOf(instance, tour));
    const limit = askLimit(active, () => rule.limit(vehicle));
    return { ...overLimit(active, rule, total, limit), tour };
  }
  const amount = askAmount(active, () => {
    if (rule.level === 'timing') return rule.read(instance.timing(stops, vehicle), vehicle);
    if (rule.level === 'forward') return rule.read(walk(rule, stops, vehicle), vehicle);
    return rule.violation(stops, vehicle);
  });
  const describe = (): string =>
    ask(active, () => rule.describe?.(stops, vehicle)) ?? `it is off by ${figure(amount)}`;
  return { active, tour, amount, describe };
}

/** What the rules find on one route: who may serve, then the totals, then the order. */
export function auditTour(instance: Instance, rules: readonly ActiveRule[], tour: Tour): Finding[] {
  return [...atLevel(rules, 'access'), ...atLevel(rules, 'total'), ...atLevel(rules, ...ORDERED)]
    .map((active) => findingOf(instance, active, tour))
    .filter(matters);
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
  return auditTour(instance, rules, tour).filter(
    (finding) => isLimit(finding) && !finding.active.rule.implied,
  );
}

function auditGroups(rules: readonly ActiveRule[], tours: readonly Tour[]): Finding[] {
  return atLevel(rules, 'shared').flatMap((active) => {
    const groups = groupBy(tours, ({ vehicle }) => ask(active, () => active.rule.group(vehicle)));
    return [...groups].map(([group, members]): Finding => {
      const total = sum(members.map(({ stops }) => amountOf(active, active.rule, stops)));
      const limit = askLimit(active, () => active.rule.limit(group));
      const describeTotal = (): string =>
        `the total at "${group}" is ${figure(total)}; the limit is ${figure(limit)}`;
      return overLimit(active, { describeTotal }, total, limit);
    });
  });
}

function auditFleet(
  instance: Instance,
  rules: readonly ActiveRule[],
  tours: readonly Tour[],
): Finding[] {
  return atLevel(rules, 'fleet').map((active): Finding => {
    const figures = tours.map((tour) => findingOf(instance, figureOf(active), tour).amount);
    const total = active.rule.combine === 'sum' ? sum(figures) : largest([0, ...figures], Number);
    const limit = askLimit(active, () => active.rule.limit ?? 0);
    return overLimit(active, active.rule, total, limit);
  });
}

/** Recomputes the cost and the broken limits of some non-empty routes, from scratch. */
export function audit(
  instance: Instance,
  rules: readonly ActiveRule[],
  tours: readonly Tour[],
): Audit {
  const { requests } = instance;
  const served = new Set(tours.flatMap(({ stops }) => stops.map((stop) => requests.leadOf(stop))));
  const leftOut = [...Array(requests.visitCount).keys()].filter(
    (stop) => requests.leadOf(stop) === stop && !served.has(stop),
  );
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
    ...auditGroups(rules, tours).filter(matters),
    ...auditFleet(instance, rules, tours).filter(matters),
  ];
  const breaches: Finding[] = [];
  for (const finding of findings) {
    if (isLimit(finding)) breaches.push(finding);
    else charge(finding.active.name.replace(/-cost$/, ''), finding.amount);
  }
  return { costs: Object.fromEntries(costs), cost: sum([...costs.values()]), breaches, leftOut };
}
