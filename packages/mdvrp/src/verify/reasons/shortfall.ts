import type { Instance } from '../../model/instance/instance.ts';
import { sum } from '../../model/problem/lists.ts';
import { figure } from '../../model/problem/measures.ts';
import { DEFAULT_TOLERANCE } from '../../model/problem/tolerances.ts';
import type { SharedRule } from '../../model/rules/rule.ts';

function sentence(needed: string, holder: string, held: number, short: number): string {
  if (!(short > DEFAULT_TOLERANCE)) return '';
  return ` The stops need ${needed} and ${holder} ${figure(held)}: ${figure(short)} short.`;
}

/** How far the whole fleet's capacity is from what these stops need: a sentence, or nothing. */
export function fleetShortfall(instance: Instance, stops: readonly number[]): string {
  // A vehicle that reloads holds any amount, given time.
  if (instance.problem.vehicles.some(({ reload }) => reload)) return '';
  const fleet = instance.vehicles.filter(({ count }) => count > 0);
  const sentences = Array.from({ length: instance.dimensions }, (_, dimension) => {
    const needed = sum(stops.map((stop) => instance.demand(stop, dimension)));
    const held = sum(fleet.map(({ count, capacity }) => count * capacity[dimension]));
    const amount = instance.measures.load(needed, dimension, instance.dimensions);
    return sentence(amount, 'the fleet holds', held, needed - held);
  });
  return sentences.join('');
}

/** The same for a limit across routes, over the groups that have vehicles. */
export function stockShortfall(
  { vehicles }: Instance,
  rule: SharedRule,
  stops: readonly number[],
): string {
  const fleet = vehicles.filter(({ count }) => count > 0);
  const groups = new Set(fleet.map((vehicle) => rule.group(vehicle)));
  const needed = sum(stops.map((stop) => rule.amount(stop)));
  const held = sum([...groups].map((group) => rule.limit(group)));
  return sentence(figure(needed), 'all the stock is', held, needed - held);
}
