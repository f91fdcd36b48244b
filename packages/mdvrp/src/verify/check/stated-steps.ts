import type { Instance } from '../../model/instance/instance.ts';
import type { TracedStep } from '../../model/problem/steps.ts';
import { ask } from '../../model/rules/ask.ts';
import { hurried, missedBreak, missedTime } from './verifier.ts';
import { ruleFor } from '../../model/rules/levels.ts';
import { faultsInTimes } from './stated-times.ts';
import type { StatedTour } from './stated-tour.ts';
import type { PlainModel } from './plain-model.ts';

/** A stated figure may be this far from the recomputed one. */
const SLACK = 1e-5;

type Steps = readonly TracedStep[];

function differ(one: number, other: number): boolean {
  return Math.abs(one - other) > SLACK + 1e-12 * Math.abs(other);
}

function otherTimes({ measures }: Instance, stated: Steps, traced: Steps): string | undefined {
  const at = traced.findIndex(({ kind, start, departure }, index) => {
    const step = stated[index] as TracedStep | undefined;
    return step?.kind !== kind || differ(step.start, start) || differ(step.departure, departure);
  });
  if (at < 0) return undefined;
  const { kind, id, start, departure } = traced[at];
  const [from, to] = measures.clocks(start, departure);
  return `its step ${at + 1} must be the ${kind}${id === null ? '' : ` "${id}"`}, from ${from} to ${to}`;
}

function otherLoads(stated: Steps, traced: Steps): string | undefined {
  const [claimed, real] = [stated, traced].map((steps) => steps.filter(({ node }) => node >= 0));
  const at = claimed.findIndex(({ load }, index) =>
    load.some((amount, dimension) => differ(amount, real[index]?.load[dimension] ?? amount)),
  );
  if (at < 0) return undefined;
  return `it states a load of ${claimed[at].load.join(', ')} at "${claimed[at].id}", where ${real[at].load.join(', ')} is aboard`;
}

/** What is wrong with the steps that a route states, by rule. They may be other than the best ones. */
export function faultsInSteps(
  { instance, rules }: PlainModel,
  tour: StatedTour,
): [rule: string, text: string][] {
  const { vehicle, stops, steps } = tour;
  if (!steps) return faultsInTimes(instance, tour);
  const traced = instance.itinerary(stops, vehicle);
  const verdicts = rules.map((active): [string, string | undefined] => {
    const rule = ruleFor(active, vehicle);
    if (rule.judge) return [active.name, ask(active, () => rule.judge?.(steps, vehicle))];
    return [
      active.name,
      rule.provides === 'time' ? otherTimes(instance, steps, traced) : undefined,
    ];
  });
  const view = instance.views[vehicle.view];
  const { time, mayBeQuicker } = view.writers;
  if (!time) verdicts.push(['working-day', missedBreak(view, steps, stops, vehicle)]);
  if (!time || !mayBeQuicker) verdicts.push(['steps', hurried(view, steps, stops, vehicle)]);
  verdicts.push(['steps', missedTime(view, steps, vehicle)]);
  verdicts.push(['steps', otherLoads(steps, traced)]);
  return verdicts.filter((verdict): verdict is [string, string] => Boolean(verdict[1]));
}
