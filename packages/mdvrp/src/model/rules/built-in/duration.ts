import type { Instance } from '../../instance/instance.ts';
import { hullOf } from '../../problem/hours.ts';
import { LEG_TOLERANCE } from '../../problem/tolerances.ts';
import type { RuleDefinition, TimingRule, TotalRule } from '../rule.ts';
import { isBoundedByOwnRoute } from './time-window.ts';

function durationRule(instance: Instance): TotalRule | TimingRule {
  const { legs, service } = instance;
  const common = { aboutLegs: true, tolerance: LEG_TOLERANCE };
  const waits = instance.ownTimetable || instance.problem.stops.some(hullOf);
  if (legs.pace !== undefined && !waits && instance.views.length === 1)
    return {
      ...common,
      level: 'total',
      amount: (stop) => service[stop],
      perDistance: legs.pace,
      limit: (vehicle) => vehicle.maxDuration,
      reports: { kind: 'duration' },
    };
  // With waiting, or with times that do not follow from distance, a sum is not enough.
  return {
    ...common,
    level: 'timing',
    unit: instance.schedule.unit,
    read: (route, vehicle) => Math.max(0, route.duration - vehicle.maxDuration),
    inspect: (stops, vehicle, timed) => ({
      kind: 'duration',
      value: (timed ?? instance.timing(stops, vehicle)).duration,
      limit: vehicle.maxDuration,
    }),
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
