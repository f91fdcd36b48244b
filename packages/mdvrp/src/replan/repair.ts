import { breachesOf } from '../check/audit.ts';
import type { PlainModel } from '../check/check-plan.ts';
import { type StatedTour, tourLabel } from '../check/past.ts';
import { Stock } from '../check/stock.ts';
import { listOf, type Notes, refusal } from './notes.ts';

/** Each miss recomputes the route, so after this many the rest of it is planned anew. */
const MOST_MISSES = 100;

/** The stops that fit, in order. Halving passes quickly over the sound stretches of a long route. */
function thoseThatFit(stops: readonly number[], fits: (stops: number[]) => boolean): number[] {
  let [kept, misses]: [number[], number] = [[], 0];
  const add = (from: number, to: number): void => {
    if (from === to || misses === MOST_MISSES) return;
    const longer = kept.concat(stops.slice(from, to));
    if (fits(longer)) kept = longer;
    else if (to - from === 1) misses++;
    else {
      add(from, (from + to) >> 1);
      add((from + to) >> 1, to);
    }
  };
  add(0, stops.length);
  return kept;
}

/** Takes stops out of the tours that break a limit. Committed stops have the first call on stock. */
export function repair(
  { instance, rules }: PlainModel,
  tours: readonly StatedTour[],
  notes: Notes,
): StatedTour[] {
  const stock = new Stock(rules);
  const fixedPart = ({ vehicle, stops }: StatedTour): number[] =>
    stops.slice(0, vehicle.commitment?.fixed ?? 0);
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
    const kept = fault ? thoseThatFit(free, (stops) => !faultIn(tour, stops)) : free;
    const lasting = fault && faultIn(tour, kept);
    if (lasting && tour.vehicle.commitment?.past) {
      const advice = 'Correct the problem, or take the stops that are done out of it.';
      throw refusal(
        'now',
        `What ${tourLabel(tour)} has driven so far breaks ${lasting}. ${advice}`,
      );
    }
    if (lasting) {
      const advice = 'Leave it unlocked, and it will be repaired.';
      throw refusal('lock', `The route of ${tourLabel(tour)} breaks ${lasting}. ${advice}`);
    }
    if (fault) {
      const stay = new Set(kept);
      const out = free.filter((stop) => !stay.has(stop)).map((stop) => instance.idOf(stop));
      notes.push(`The route of ${tourLabel(tour)} broke ${fault}. Taken out: ${listOf(out)}.`);
    }
    stock.take({ vehicle: tour.vehicle, stops: kept });
    return { ...tour, stops: [...fixed, ...kept] };
  });
}
