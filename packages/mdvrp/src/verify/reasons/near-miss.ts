import { breachesOf, type Finding } from '../check/audit.ts';
import { type StatedTour, tourLabel } from '../check/stated-tour.ts';
import type { PlainModel } from '../check/plain-model.ts';
import type { Vehicle } from '../../model/problem/vehicle.ts';
import type { ActiveRule } from '../../model/rules/rule.ts';
import { callsFor } from './obstacle.ts';

const GAPS_TRIED = 12;
/** Legs looked at for a whole plan. It keeps the reasons within the time set aside for finishing. */
const EFFORT = 100_000;

interface Gap {
  readonly tour: StatedTour;
  readonly position: number;
  readonly detour: number;
}

/** A rule says what a route does, as in "it carries 9". Here the route only would. */
function whatIf(description: string): string {
  const stem = (verb: string): string =>
    ({ is: 'be', has: 'have' })[verb] ??
    verb.replace(/ies$/, 'y').replace(/(?<=[cs]h|ss)es$|s$/, '');
  return description.replace(/^it (\w+s)\b/, (_, verb: string) => `it would ${stem(verb)}`);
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
    for (const gap of this.effortLeft > 0 ? this.shortestGaps(stop, vehicles) : []) {
      const { vehicle, stops } = gap.tour;
      this.effortLeft -= stops.length * rules.length;
      const widened = stops.toSpliced(gap.position, 0, ...callsFor(instance, stop));
      const breaches = breachesOf(instance, rules, { vehicle, stops: widened });
      if (breaches.length === 0 && this.isAlone(stop)) return undefined;
      if (breaches.length > 0 && breaches.length < (best?.breaches.length ?? Infinity))
        best = { gap, breaches };
    }
    if (!best) return '';
    const { tour, position } = best.gap;
    const label = tourLabel(tour);
    const place = position > 0 ? `after "${instance.idOf(tour.stops[position - 1])}"` : 'first';
    return ` The nearest miss is ${label}, ${place}: ${best.breaches.map((breach) => whatIf(breach.describe())).join('. Also, ')}.`;
  }

  /** Whether one route decides if the stop can be served. */
  private isAlone(stop: number): boolean {
    const { instance, rules } = this.model;
    const { requests } = instance;
    const isTied = requests.bundleOf(stop).length > 0 && !requests.isPaired(stop);
    const spansRoutes = ({ rule }: ActiveRule): boolean =>
      rule.kind !== 'cost' && (rule.level === 'shared' || rule.level === 'fleet');
    return !isTied && !rules.some(spansRoutes);
  }

  private shortestGaps(stop: number, vehicles: readonly Vehicle[]): Gap[] {
    const gaps: Gap[] = [];
    for (const tour of this.tours) {
      const { vehicle, stops } = tour;
      if (!vehicles.includes(vehicle)) continue;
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
