import type { TracedStep } from '../problem/steps.ts';
import { DEFAULT_TOLERANCE } from '../problem/tolerances.ts';
import type { Past } from '../problem/commitment.ts';

/** A recomputed time that is this close to a recorded one is that one. */
const SAME = 1e-6;

/** Gives the steps that have begun their recorded loads. Goods that are stuck stay aboard until the next depot. */
export function traceCargo(steps: TracedStep[], { cargo }: Past): void {
  const begun = Math.min(cargo.loads.length, steps.length - 1) - 1;
  const stuck = cargo.load.map((amount, at) => Math.max(0, amount - steps[begun].load[at]));
  const reload = steps.findIndex(({ kind }, at) => at > begun && kind === 'reload');
  steps.slice(0, reload < 0 ? undefined : reload).forEach((step, at) => {
    step.load =
      at <= begun
        ? [...cargo.loads[at]]
        : step.load.map((amount, dimension) => amount + stuck[dimension]);
  });
}

/** Gives the steps that have begun their recorded times. A delay shows as a later arrival. */
export function tracePast(
  steps: TracedStep[],
  { reached, facts }: Past,
  origin: number,
  now: number,
): void {
  const arrivals = new Map(reached.map(({ stop, arrival }) => [stop, origin + arrival]));
  const isSame = (one: number, other: number): boolean =>
    Math.abs(one - other) <= SAME + 4 * Number.EPSILON * Math.abs(one);
  for (const step of steps) {
    const arrival = Math.min(arrivals.get(step.node) ?? -Infinity, step.start);
    if (arrival > step.arrival && !isSame(arrival, step.arrival)) step.arrival = arrival;
    if (!(step.start < now - DEFAULT_TOLERANCE)) continue;

    const fact = facts.find(
      ({ kind, id, start }) => kind === step.kind && id === step.id && isSame(start, step.start),
    );
    if (!fact) continue;
    [step.arrival, step.start] = [fact.arrival, fact.start];
    if (isSame(fact.departure, step.departure)) step.departure = fact.departure;
    if (step.node < 0 && fact.load.length > 0) step.load = fact.load;
  }
}
