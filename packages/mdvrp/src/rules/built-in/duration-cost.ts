import type { Instance, Vehicle } from '../../problem/instance.ts';
import type { RuleDefinition, Summary, SummaryRule } from '../rule.ts';
import { scheduleOf, type Span } from './schedule.ts';
import { timetable } from './timetable.ts';

class DurationCost implements SummaryRule<Span> {
  readonly level = 'summary';
  readonly kind = 'cost';
  readonly summary: Summary<Span>;

  constructor(private readonly instance: Instance) {
    this.summary = scheduleOf(instance);
  }

  read(route: Span, vehicle: Vehicle): number {
    return vehicle.durationCost * route.duration;
  }

  violation(stops: readonly number[], vehicle: Vehicle): number {
    return vehicle.durationCost * timetable(this.instance, stops, vehicle).duration;
  }
}

export const durationCost: RuleDefinition = {
  name: 'duration-cost',
  description: "Charges a route's duration at its vehicle's durationCost.",
  applies: ({ vehicles }) => vehicles.some((vehicle) => vehicle.durationCost > 0),
  create: (instance) => new DurationCost(instance),
};
