import type { Instance } from '../../instance/instance.ts';
import type { RouteTiming, TracedStep } from '../../problem/steps.ts';
import type { Vehicle } from '../../problem/vehicle.ts';
import type { RouteRule, RuleDefinition } from '../rule.ts';
import { limitsLoads, restsOf, workAt } from './breaks.ts';
import { DayClock } from './day-clock.ts';
import { missedBreak } from '../../../verify/check/verifier.ts';
import type { Label } from './label.ts';
import { isReload } from './reload.ts';

/** The labels that chose a window, in order: one for each break and each node after the start. */
function choicesOf(last: Label): Label[] {
  const choices: Label[] = [];
  for (let label: Label | null = last; label; label = label.parent)
    if (!Number.isNaN(label.opens)) choices.push(label);
  return choices.reverse();
}

class WorkingDay implements RouteRule {
  readonly level = 'route';
  readonly provides = 'time';
  readonly onlyDelays = true;
  readonly monotone: boolean;
  private readonly clock: DayClock;

  constructor(private readonly instance: Instance) {
    this.clock = new DayClock(instance);
    // A further stop may be the one after which the load is light enough for a break.
    this.monotone = !limitsLoads(instance);
  }

  /** It only keeps the time. What is late is for `time-window` to say. */
  violation(): number {
    return 0;
  }

  timing(stops: readonly number[], vehicle: Vehicle): RouteTiming {
    return this.clock.best(stops, vehicle, false);
  }

  /** A break is taken as soon as its leg and its window allow. */
  trace(steps: TracedStep[], vehicle: Vehicle): void {
    const { instance } = this;
    const { origin, legs } = instance;
    const [first, ...ahead] = steps.splice(0);
    const stops = ahead.slice(0, -1).map(({ node }) => node);
    const best = this.clock.best(stops, vehicle, true);
    const rests = restsOf(instance, vehicle);
    const write = (step: TracedStep, arrival: number, start: number, departure: number): number => {
      Object.assign(step, {
        arrival: origin + arrival,
        start: origin + start,
        departure: origin + departure,
      });
      steps.push(step);
      return departure;
    };
    let [previous, position] = [first, 0];
    let clock = write(first, best.departure, best.departure, best.departure);
    let arrival = clock + legs.travelTime(first.node, ahead[0].node);
    for (const { opens, rest } of choicesOf(best)) {
      if (rest >= 0) {
        const [{ id, duration }, start] = [rests[rest], Math.max(clock, opens)];
        const step = { ...previous, kind: 'break', id, node: -1 };
        clock = write(step, Math.min(start, Math.max(clock, arrival)), start, start + duration);
        arrival += duration;
        continue;
      }
      const step = ahead[position++];
      const start = Math.max(arrival, clock, opens);
      const done =
        start + (position > stops.length ? 0 : workAt(instance, previous.node, step.node));
      const release = isReload(instance, step.node) ? this.clock.releaseOf(stops, position) : done;
      clock = write(step, Math.max(arrival, clock), start, Math.max(done, release));
      previous = step;
      if (position < ahead.length)
        arrival = clock + legs.travelTime(step.node, ahead[position].node);
    }
  }

  judge(steps: readonly TracedStep[], vehicle: Vehicle): string | undefined {
    return missedBreak(this.instance, steps, vehicle);
  }
}

/** The keys in use that need this clock. A user knows it only by them. */
export function clockKeysOf({ problem: { stops, vehicles }, setup }: Instance): string[] {
  return Object.entries({
    windows: stops.some(({ windows = [] }) => windows.length > 1),
    setup: setup.some(Boolean),
    release: stops.some(({ release }) => release),
    breaks: vehicles.some(({ breaks }) => breaks?.length),
  }).flatMap(([key, isUsed]) => (isUsed ? key : []));
}

export const workingDay: RuleDefinition = {
  name: 'working-day',
  description: 'Keeps the time of routes with several windows, setups, release times or breaks.',
  applies: (instance) => clockKeysOf(instance).length > 0,
  create: (instance) => new WorkingDay(instance),
};
