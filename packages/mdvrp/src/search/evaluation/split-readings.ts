import type { SummaryRule } from '../../model/rules/rule.ts';
import type { Tour } from '../../verify/check/audit.ts';

/**
 * What a rule reads from a route that is summarised as a head and a tail, for each place to split
 * it. The search merges in these orders, and a sound summary reads the same in all of them.
 */
export function splitReadings(rule: SummaryRule, { vehicle, stops }: Tour): number[] {
  const { summary } = rule;
  const nodes = [vehicle.start, ...stops, vehicle.end];
  const readings: number[] = [];
  let suffix = summary.end(vehicle);
  for (let split = stops.length; split >= 0; split--) {
    const whole = summary.start(vehicle);
    for (let at = 1; at <= split; at++)
      summary.merge(whole, whole, summary.stop(nodes[at]), nodes[at - 1], nodes[at]);
    summary.merge(whole, whole, suffix, nodes[split], nodes[split + 1]);
    readings.push(rule.read(whole, vehicle));
    if (split === 0) break;
    const longer = summary.stop(nodes[split]);
    summary.merge(longer, summary.stop(nodes[split]), suffix, nodes[split], nodes[split + 1]);
    suffix = longer;
  }
  return readings;
}
