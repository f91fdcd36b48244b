import type { Clock } from '../../model/clock/clock.ts';
import { Front } from '../../model/clock/front.ts';
import type { Purpose } from '../../model/clock/leg-labeller.ts';
import type { Forward } from './forward-pricer.ts';

/** The clock's labels as a forward state. Without traffic or rests, they are also carried backwards. */
export function labelFronts(clock: Clock, origin: number, purpose: Purpose): Forward<Front> {
  const forwards = clock.labeller(purpose, false);
  const fronts: Forward<Front> = {
    start: ({ shiftStart, lastDeparture, lag }) =>
      forwards.open(new Front(), shiftStart - origin + lag, lastDeparture - origin + lag),
    step: (into, front, from, to, vehicle) => forwards.step(into, front, from, to, vehicle),
    read: () => 0,
  };
  if (!clock.isReversible) return fronts;
  const backwards = clock.labeller(purpose, true);
  return {
    ...fronts,
    backward: {
      end: ({ shiftEnd }) => backwards.open(new Front(), origin - shiftEnd, Infinity),
      step: (into, front, from, to, vehicle) => backwards.stepBack(into, front, from, to, vehicle),
      join: (into, prefix, suffix, vehicle) => forwards.join(into, prefix, suffix, vehicle),
    },
  };
}
