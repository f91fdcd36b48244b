import type { Instance } from '../../instance/instance.ts';
import type { Vehicle } from '../../problem/vehicle.ts';
import { hullOf } from '../../problem/hours.ts';
import { largest } from '../../problem/lists.ts';
import { LEG_TOLERANCE } from '../../problem/tolerances.ts';
import type { RuleDefinition, TimingRule, TotalRule } from '../rule.ts';
import { hasOwnLegs, isBoundedByOwnRoute } from './own-legs.ts';

function explain(instance: Instance, stop: number, vehicles: readonly Vehicle[]): string {
  const alone = (vehicle: Vehicle): number => instance.schedule.alone(stop, vehicle).duration;
  const best = largest(vehicles, (vehicle) => vehicle.maxDuration - alone(vehicle));
  const { measures, service } = instance;
  const needs = hasOwnLegs(instance, stop, best)
    ? `Serving it alone from ${instance.idOf(best.depot)} takes ${measures.duration(alone(best))}`
    : `Its service takes ${measures.duration(service[stop])}`;
  return `${needs}; a route may last ${measures.duration(best.maxDuration)}.`;
}

function durationRule(instance: Instance): TotalRule | TimingRule {
  const { measures, legs, service } = instance;
  const describeTotal = (total: number, limit: number): string =>
    `it lasts ${measures.duration(total)}; the limit is ${measures.duration(limit)}`;
  const common = {
    aboutLegs: true,
    tolerance: LEG_TOLERANCE,
    explain: (stop: number, vehicles: readonly Vehicle[]): string =>
      explain(instance, stop, vehicles),
  };
  const waits = instance.ownTimetable || instance.problem.stops.some(hullOf);
  if (legs.pace !== undefined && !waits && instance.views.length === 1)
    return {
      ...common,
      level: 'total',
      amount: (stop) => service[stop],
      perDistance: legs.pace,
      limit: (vehicle) => vehicle.maxDuration,
      describeTotal,
    };
  // With waiting, or with times that do not follow from distance, a sum is not enough.
  return {
    ...common,
    level: 'timing',
    unit: instance.schedule.unit,
    read: (route, vehicle) => Math.max(0, route.duration - vehicle.maxDuration),
    describe: (stops, vehicle) =>
      describeTotal(instance.timing(stops, vehicle).duration, vehicle.maxDuration),
    refuses(stop, vehicle): boolean {
      const least = isBoundedByOwnRoute(instance)
        ? instance.schedule.alone(stop, vehicle).duration
        : service[stop];
      return least > vehicle.maxDuration + LEG_TOLERANCE;
    },
  };
}

export const duration: RuleDefinition = {
  name: 'duration',
  description: "A route's travel, service and waiting stay within its vehicle's maxDuration.",
  applies: ({ vehicles }) => vehicles.some(({ maxDuration }) => maxDuration < Infinity),
  create: durationRule,
};
