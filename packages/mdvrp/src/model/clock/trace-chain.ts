import type { TracedStep } from '../problem/steps.ts';
import type { Chain } from './chain.ts';
import { LATE } from './front.ts';

/** Writes a chain's times into its route's steps, and adds its pauses. */
export function traceChain(chain: Chain, steps: TracedStep[]): void {
  const { origin } = chain.source.stops;
  const { duration, lateness, lateCost, departure } = chain;
  const calls = steps.splice(0);
  // A route that misses a window is shown as it would go.
  if (lateness > LATE) chain.follow(false);
  for (const event of chain.events.slice(0, chain.count)) {
    const { pause, start, due } = event;
    const step =
      pause === null
        ? (calls.shift() as TracedStep)
        : {
            ...steps[steps.length - 1],
            kind: pause.kind,
            id: 'id' in pause ? pause.id : null,
            node: -1,
          };
    const arrival =
      steps.length === 0
        ? start
        : Math.max(event.arrival, Math.min(start, event.reached + event.stretch));
    Object.assign(step, {
      arrival: origin + arrival,
      start: origin + start,
      departure: origin + event.done,
    });
    delete step.late;
    if (start > due + 10 * LATE && due < event.closes) step.late = start - due;
    steps.push(step);
  }
  Object.assign(chain, { duration, lateness, lateCost, departure });
}
