import type { Instance } from '../../model/instance/instance.ts';
import type { Violation } from '../../model/rules/violation.ts';
import type { StatedTour } from './stated-tour.ts';
import { isAfter } from './verifier.ts';

interface StatedVisit<Of> {
  readonly tour: Of;
  readonly start: number;
  /** When its work is over. */
  readonly done: number;
  readonly tolerance: number;
}

function statedVisits<Of extends StatedTour>(
  instance: Instance,
  tour: Of,
): [number, StatedVisit<Of>][] {
  const { vehicle, stops, steps, times, starts = times?.starts } = tour;
  const { service, clock } = instance.views[vehicle.view];
  const extraWork = stops.map(() => 0);
  clock.parts.workAlong?.(stops, vehicle, extraWork);
  const byNode = new Map(steps?.map(({ node, start }) => [node, start]));
  return stops.map((stop, at) => {
    const start = byNode.get(stop) ?? starts?.get(instance.idOf(stop)) ?? NaN;
    const work =
      service[stop] +
      extraWork[at] +
      (clock.parts.work?.(stops[at - 1] ?? vehicle.start, stop) ?? 0);
    return [
      stop,
      { tour, start, done: start + work, tolerance: steps ? 0 : (times?.tolerance ?? 0) },
    ];
  });
}

/** The rides and lags that the times in a plan break. Those that are over are facts. */
export function* missedLinks<Of extends StatedTour>(
  instance: Instance,
  tours: readonly Of[],
): Generator<[tour: Of, rule: string, violation: Violation]> {
  const { links } = instance.requests;
  const { now = -Infinity } = instance.commitments ?? {};
  const visits = new Map(
    links.length > 0 ? tours.flatMap((tour) => statedVisits(instance, tour)) : [],
  );
  for (const { first, second, least, most, isRide } of links) {
    const [one, other] = [visits.get(first), visits.get(second)];
    if (!one || !other || Math.max(one.start, other.start) < now) continue;
    const from = isRide ? one.done : one.start;
    const margin = one.tolerance + other.tolerance;
    const step = { kind: 'stop', id: instance.idOf(second) };
    const lag = { step, value: other.start, names: [instance.idOf(first)] };
    if (isAfter(from + least - margin, other.start))
      yield [other.tour, 'links', { kind: 'short-lag', limit: from + least, ...lag }];
    if (!isAfter(other.start, from + most + margin)) continue;
    yield isRide
      ? [other.tour, 'ride-time', { kind: 'ride', step, value: other.start - from, limit: most }]
      : [other.tour, 'links', { kind: 'long-lag', limit: from + most, ...lag }];
  }
}
