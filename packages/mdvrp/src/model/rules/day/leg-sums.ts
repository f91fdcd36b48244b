import { showValue } from '@polydepot/core';
import { nodePlaces } from '../../geometry/metric.ts';
import type { Instance } from '../../instance/instance.ts';
import { figure } from '../../problem/measures.ts';
import { locationOf } from '../../problem/places.ts';
import type { LegTable } from '../../problem/problem.ts';
import { LEG_TOLERANCE } from '../../problem/tolerances.ts';
import type { Vehicle } from '../../problem/vehicle.ts';
import { LegTotal } from '../leg-total.ts';
import type { Rule, RuleDefinition } from '../rule.ts';
import { typicalCell } from '../../geometry/leg-data.ts';

type OfLeg = (from: number, to: number) => number;

/** Charges a sum over a route's legs, at each vehicle type's rate. */
function charged(ofLeg: OfLeg, rates: readonly number[]): Rule {
  const total = new LegTotal(ofLeg, (sum, { index }) => sum * rates[index]);
  return Object.assign(total, { kind: 'cost', monotone: true } as const);
}

export const serviceCost: RuleDefinition = {
  name: 'service-cost',
  description: "Charges a route's setup and service times at its vehicle's serviceCost.",
  applies: ({ problem }) => problem.vehicles.some((type) => type.serviceCost),
  create(instance) {
    const { problem, requests, stopCount, service } = instance;
    const { parts } = instance.clock;
    const work: OfLeg = (from, to) =>
      to >= stopCount || requests.isHelper(to) || parts.continues?.(from, to)
        ? 0
        : service[to] + (parts.work?.(from, to) ?? 0);
    const rates = problem.vehicles.map((type) => type.serviceCost ?? 0);
    return charged(work, rates);
  },
};

function rulesOfTable({ problem }: Instance, name: string, { ids, values }: LegTable): Rule[] {
  const indices = new Map(ids.map((id, row) => [id, row]));
  const rows = nodePlaces(problem).map((place) => indices.get(locationOf(place)) ?? 0);
  const ofLeg: OfLeg = (from, to) =>
    from < rows.length && to < rows.length && from !== to ? (values[rows[from]][rows[to]] ?? 0) : 0;
  const limits = problem.vehicles.map((type) => type.legSums?.[name]?.max ?? Infinity);
  const rates = problem.vehicles.map((type) => type.legSums?.[name]?.cost ?? 0);
  const total = new LegTotal(ofLeg, (sum, { index }) => sum - limits[index]);
  const limit = Object.assign(total, {
    tolerance: LEG_TOLERANCE,
    monotone: true,
    unit: typicalCell(values) || 1,
    describe: (stops: readonly number[], vehicle: Vehicle): string =>
      `its legs come to ${figure(total.totalOf(stops, vehicle))} in ${showValue(name)}; the limit is ${figure(limits[vehicle.index])}`,
  });
  return [
    ...(limits.some(Number.isFinite) ? [limit] : []),
    ...(rates.some(Boolean) ? [charged(ofLeg, rates)] : []),
  ];
}

export const legSums: RuleDefinition = {
  name: 'leg-sums',
  description: "Limits and charges a route's sums of the legTables, by its vehicle's legSums.",
  applies: ({ problem }) => problem.vehicles.some((type) => type.legSums),
  create: (instance) =>
    Object.entries(instance.problem.legTables ?? {}).flatMap(([name, table]) =>
      rulesOfTable(instance, name, table),
    ),
};
