import { type Issue, showValue, suggest } from '@polydepot/core';
import type { Problem } from './problem.ts';

const ENDS = ['pickup', 'delivery'] as const;

function* shipmentIssues({ stops, shipments = [] }: Problem): Generator<Issue> {
  if (shipments.length === 0) return;
  const byId = new Map(stops.map((stop) => [stop.id, stop]));
  const usedBy = new Map<string, string>();
  for (const [index, shipment] of shipments.entries()) {
    const at = `shipments[${index}]`;
    for (const end of ENDS) {
      const [id, path] = [shipment[end], `${at}.${end}`];
      if (!byId.has(id)) {
        const message = `There is no stop ${showValue(id)}. Add it, or remove the shipment. ${suggest(id, [...byId.keys()])}`;
        yield { code: 'unknown-stop', path, message };
      } else if (usedBy.has(id)) {
        const message = `${showValue(id)} is already ${usedBy.get(id)}. A stop is one end of one shipment: add another stop at the same place.`;
        yield { code: 'stop-in-two-shipments', path, message };
      }
      usedBy.set(id, path);
    }
    const [from, to] = ENDS.map((end) => byId.get(shipment[end]));
    if (!from || !to || from === to) continue;
    const both = `${showValue(from.id)} and ${showValue(to.id)}`;
    if ((from.prize === undefined) !== (to.prize === undefined)) {
      const message = `Only one of ${both} has a prize. Give both one, or neither.`;
      yield { code: 'conflict', path: at, message };
    }
    if (from.oneOf !== undefined && from.oneOf === to.oneOf) {
      const message = `${both} are alternatives, yet a shipment needs both. Take "oneOf" off one.`;
      yield { code: 'conflict', path: at, message };
    }
  }
}

/** Shipments, alternatives and priorities do not contradict each other. */
export function* requestIssues(problem: Problem): Generator<Issue> {
  yield* shipmentIssues(problem);
  const prizes = new Map<string, number | undefined>();
  for (const [index, { oneOf, prize, priority }] of problem.stops.entries()) {
    if (priority && prize !== undefined) {
      const message =
        'A stop with a prize is optional, and a priority is for required ones. Remove one of the two.';
      yield { code: 'conflict', path: `stops[${index}].priority`, message };
    }
    if (oneOf === undefined) continue;
    if (!prizes.has(oneOf)) prizes.set(oneOf, prize);
    if (prizes.get(oneOf) === prize) continue;
    const message = `The alternatives ${showValue(oneOf)} count as one stop, but their prizes differ. Give all the same, or none.`;
    yield { code: 'conflict', path: `stops[${index}].prize`, message };
  }
}
