import { breachesOf } from '../check/audit.ts';
import type { PlainModel } from '../check/check-plan.ts';
import type { StatedTour } from '../check/past.ts';
import { Stock } from '../check/stock.ts';
import { routeLabel } from '../plan/plan.ts';
import { listOf, type Notes, refusal } from './notes.ts';

/** Takes stops out of the tours that break a limit. Committed stops have the first call on stock. */
export function repair(
  { instance, rules }: PlainModel,
  tours: readonly StatedTour[],
  notes: Notes,
): StatedTour[] {
  const stock = new Stock(rules);
  const fixedPart = ({ vehicle, stops }: StatedTour): number[] =>
    stops.slice(0, vehicle.commitment?.fixed ?? 0);
  const labelOf = ({ vehicle, number }: StatedTour): string =>
    routeLabel({ vehicle: vehicle.id, number });
  /** `stops` follow the fixed part, whose stock is already taken. */
  const faultIn = (tour: StatedTour, stops: readonly number[]): string | undefined => {
    const { vehicle } = tour;
    const whole = [...fixedPart(tour), ...stops];
    const [breach] = whole.length > 0 ? breachesOf(instance, rules, { vehicle, stops: whole }) : [];
    if (breach) return `"${breach.active.name}": ${breach.describe()}`;
    const lacking = stock.lacking({ vehicle, stops });
    return lacking && `"${lacking.name}": too little is left at "${lacking.rule.group(vehicle)}"`;
  };

  for (const tour of tours) stock.take({ vehicle: tour.vehicle, stops: fixedPart(tour) });
  return tours.map((tour) => {
    const fixed = fixedPart(tour);
    const free = tour.stops.slice(fixed.length);
    const fault = faultIn(tour, free);
    const kept = fault ? [] : free;
    for (const stop of fault ? free : []) if (!faultIn(tour, [...kept, stop])) kept.push(stop);
    const lasting = fault && faultIn(tour, kept);
    if (lasting && tour.vehicle.commitment?.past) {
      const advice = 'Correct the problem, or take the stops that are done out of it.';
      throw refusal('now', `What ${labelOf(tour)} has driven so far breaks ${lasting}. ${advice}`);
    }
    if (lasting) {
      const advice = 'Leave it unlocked, and it will be repaired.';
      throw refusal('lock', `The route of ${labelOf(tour)} breaks ${lasting}. ${advice}`);
    }
    if (fault) {
      const out = free.filter((stop) => !kept.includes(stop)).map((stop) => instance.idOf(stop));
      notes.push(`The route of ${labelOf(tour)} broke ${fault}. Taken out: ${listOf(out)}.`);
    }
    stock.take({ vehicle: tour.vehicle, stops: kept });
    return { ...tour, stops: [...fixed, ...kept] };
  });
}
