import type { Instance } from '../../model/instance/instance.ts';
import { sum } from '../../model/problem/lists.ts';
import { DEFAULT_TOLERANCE } from '../../model/problem/tolerances.ts';
import type { Vehicle } from '../../model/problem/vehicle.ts';
import { atLevel } from '../../model/rules/levels.ts';
import type { ActiveRule } from '../../model/rules/rule.ts';
import { figuresOf } from '../../model/rules/violation.ts';
import { amountOf, breachesOf, type Finding, type Tour } from '../check/audit.ts';
import type { PlainModel } from '../check/plain-model.ts';
import { type StatedTour, tourLabel } from '../check/stated-tour.ts';
import { callsFor } from './obstacles.ts';
import { breachesTogether } from './linked-stops.ts';

const GAPS_TRIED = 12;
/** Legs looked at for a whole plan. It keeps the reasons within the time set aside for finishing. */
const EFFORT = 100_000;

interface Gap {
  readonly tour: StatedTour;
  readonly position: number;
  readonly detour: number;
}

/** By reason: sentences on how far the whole fleet, or a rule's whole stock, is from what these stops need. */
export function shortfalls(
  { instance, rules }: PlainModel,
  stops: readonly number[],
): Map<string, string> {
  const sentences = new Map<string, string>();
  const add = (
    key: string,
    holder: string,
    value: number,
    limit: number,
    dimension?: number,
  ): void => {
    if (!(value - limit > DEFAULT_TOLERANCE)) return;
    const [needed, held] = figuresOf(instance, { kind: 'load', value, limit, dimension });
    const [, short] = figuresOf(instance, { kind: 'load', limit: value - limit, dimension });
    const sentence = ` The stops need ${needed} and ${holder} ${held}: ${short} short.`;
    sentences.set(key, (sentences.get(key) ?? '') + sentence);
  };
  const fleet = instance.vehicles.filter(({ count }) => count > 0);
  // A vehicle that reloads holds any amount, given time.
  const reloads = instance.problem.vehicles.some(({ reload }) => reload);
  for (let dimension = 0; !reloads && dimension < instance.dimensions; dimension++) {
    const needed = sum(stops.map((stop) => instance.demand(stop, dimension)));
    const held = sum(fleet.map(({ count, capacity }) => count * capacity[dimension]));
    add('fleet', 'the fleet holds', needed, held, dimension);
  }
  for (const active of atLevel(rules, 'shared')) {
    const { name, rule } = active;
    const groups = new Set(fleet.map((vehicle) => rule.group(vehicle)));
    const held = sum([...groups].map((group) => rule.limit(group)));
    add(name, 'all the stock is', amountOf(active, rule, stops), held, rule.reports?.dimension);
  }
  return sentences;
}

/** Whether one route decides if the stop can be served. */
function isAlone({ requests }: Instance, rules: readonly ActiveRule[], stop: number): boolean {
  const isTied = requests.bundleOf(stop).length > 0 && !requests.isPaired(stop);
  return !isTied && atLevel(rules, 'shared', 'fleet').every(({ rule }) => rule.kind === 'cost');
}

/** Finds where a stop that was crowded out comes closest to fitting, and says what stops it there. */
export class NearMisses {
  private effortLeft = EFFORT;

  constructor(
    private readonly model: PlainModel,
    private readonly tours: readonly StatedTour[],
  ) {}

  /** A sentence with a space before it, or nothing; `undefined` if the stop fits after all. */
  describe(stop: number, vehicles: readonly Vehicle[]): string | undefined {
    const { instance, rules } = this.model;
    let best: { gap: Gap; breaches: Finding[] } | undefined;
    for (const gap of this.effortLeft > 0 ? this.shortestGaps(stop, new Set(vehicles)) : []) {
      const { vehicle, stops } = gap.tour;
      this.effortLeft -= stops.length * rules.length;
      const widened = stops.toSpliced(gap.position, 0, ...callsFor(instance, stop));
      const breaches = this.breachesWith(gap.tour, { vehicle, stops: widened });
      if (breaches.length === 0 && isAlone(instance, rules, stop)) return undefined;
      if (breaches.length > 0 && breaches.length < (best?.breaches.length ?? Infinity))
        best = { gap, breaches };
    }
    if (!best) return '';
    const { tour, position } = best.gap;
    const place = position > 0 ? `after "${instance.idOf(tour.stops[position - 1])}"` : 'first';
    const clauses = best.breaches.map(
      (breach) =>
        (breach.tour && !breach.tour.stops.includes(stop)
          ? 'on a route that is linked to it, '
          : '') + breach.describe('hypothesis'),
    );
    return ` The nearest miss is ${tourLabel(tour)}, ${place}: ${clauses.join('. Also, ')}.`;
  }

  /** A route that is sound in itself may hold up those that it is linked to. */
  private breachesWith(replaced: Tour, tour: Tour): Finding[] {
    const { instance, rules } = this.model;
    const isLinked = ({ stops }: Tour): boolean =>
      stops.some((stop) => instance.requests.linkedWith(stop).length > 0);
    const own = breachesOf(instance, rules, tour);
    if (own.length > 0 || !isLinked(tour)) return own;
    const others = this.tours.filter((other) => other !== replaced && isLinked(other));
    this.effortLeft -= sum(others.map(({ stops }) => stops.length)) * rules.length;
    return breachesTogether(this.model, [tour, ...others]);
  }

  private shortestGaps(stop: number, vehicles: ReadonlySet<Vehicle>): Gap[] {
    const gaps: Gap[] = [];
    for (const tour of this.tours) {
      const { vehicle, stops } = tour;
      if (!vehicles.has(vehicle)) continue;
      const legs = this.model.instance.legsOf(vehicle);
      const nodes = [vehicle.start, ...stops, vehicle.end];
      for (let position = vehicle.commitment?.fixed ?? 0; position <= stops.length; position++) {
        const [from, to] = [nodes[position], nodes[position + 1]];
        this.effortLeft -= 3;
        if (!legs.drivable(from, stop) || !legs.drivable(stop, to)) continue;
        const detour =
          legs.distance(from, stop) + legs.distance(stop, to) - legs.distance(from, to);
        gaps.push({ tour, position, detour });
      }
    }
    this.effortLeft -= this.tours.length;
    return gaps.sort((one, other) => one.detour - other.detour).slice(0, GAPS_TRIED);
  }
}
