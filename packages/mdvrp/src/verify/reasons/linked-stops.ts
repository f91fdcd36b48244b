import type { Link } from '../../model/clock/link.ts';
import { largest } from '../../model/problem/lists.ts';
import type { Vehicle } from '../../model/problem/vehicle.ts';
import { breachesOf, type Finding, type Tour } from '../check/audit.ts';
import { timedTogether } from '../check/linked-tours.ts';
import type { PlainModel } from '../check/plain-model.ts';
import { callsFor, Obstacles, type Reason } from './obstacles.ts';

/** For each end of a link. */
const VEHICLES_TRIED = 6;
/** Routes timed for a whole plan. It keeps the reasons within the time set aside for finishing. */
const EFFORT = 5000;
const STOPS_NAMED = 3;

/** The limits that some routes break when they wait for each other. */
export function breachesTogether(
  { instance, rules }: PlainModel,
  tours: readonly Tour[],
): Finding[] {
  return timedTogether(instance, tours).flatMap((tour) => breachesOf(instance, rules, tour));
}

/** What is known of the stops that links join. */
interface Verdict {
  /** By stop: why it could not be served even without its links. */
  readonly barred: ReadonlyMap<number, Reason>;
  /** Why one of the links cannot be kept. */
  readonly broken?: Reason;
}

/** Says why a linked stop is left out. The cause may lie with any of the stops that it is joined to. */
export class LinkedStops {
  private readonly obstacles: Obstacles;
  private readonly verdicts = new Map<readonly number[], Verdict>();
  private effortLeft = EFFORT;

  /** `superseded` gives the reason of a stop whose alternative is served. */
  constructor(
    private readonly model: PlainModel,
    private readonly fleet: readonly Vehicle[],
    private readonly superseded: (stop: number) => Reason | undefined,
  ) {
    this.obstacles = new Obstacles(model);
  }

  /** Nothing for a stop without links, and for optional ones that could all be served. */
  reasonFor(stop: number): Reason | undefined {
    const { instance } = this.model;
    const group = instance.requests.linkedWith(stop);
    if (group.length === 0) return undefined;
    const verdict = this.verdicts.get(group) ?? this.judge(group);
    this.verdicts.set(group, verdict);
    const own = verdict.barred.get(stop);
    if (own) return own;
    for (const [other, { message, servable }] of verdict.barred) {
      const lead = `It is linked to "${instance.idOf(other)}", which cannot be served.`;
      return { reason: 'links', message: `${lead} ${message}`, servable };
    }
    if (verdict.broken || !group.some((visit) => instance.isRequired(visit))) return verdict.broken;
    const others = group.slice(0, STOPS_NAMED + 1).filter((visit) => visit !== stop);
    const more = group.length - 1 - others.length;
    const names = others.map((visit) => `"${instance.idOf(visit)}"`).join(', ');
    const message = `It is served only together with ${names}${more > 0 ? ` and ${more} more` : ''}, and the search found no room for them all that keeps their links.`;
    return { reason: 'links', message, servable: true };
  }

  private judge(group: readonly number[]): Verdict {
    const barred = new Map<number, Reason>();
    const able = new Map<number, readonly Vehicle[]>();
    for (const stop of group) {
      const found = this.superseded(stop) ?? this.vehiclesFor(stop);
      if ('reason' in found) barred.set(stop, found);
      else able.set(stop, found);
    }
    const { requests } = this.model.instance;
    const links = new Set(barred.size > 0 ? [] : group.flatMap((stop) => requests.linksOf(stop)));
    for (const link of links) {
      const broken = link.isRide || this.effortLeft <= 0 ? undefined : this.tryAlone(link, able);
      if (broken) return { barred, broken };
    }
    return { barred };
  }

  /** One more than are tried, if there are that many. */
  private vehiclesFor(stop: number): readonly Vehicle[] | Reason {
    const admitted = this.obstacles.admitted(stop, this.fleet);
    if ('reason' in admitted) return admitted;
    const able: Vehicle[] = [];
    for (const vehicle of admitted)
      if (this.obstacles.mayServe(stop, vehicle) && able.push(vehicle) > VEHICLES_TRIED) break;
    return able.length > 0 ? able : this.obstacles.hopeless(stop, admitted);
  }

  /** Tries a link's two stops with no others: on one route in either order, and on two. */
  private tryAlone(
    { first, second, vehicles: wanted }: Link,
    able: ReadonlyMap<number, readonly Vehicle[]>,
  ): Reason | undefined {
    const { instance } = this.model;
    const [ones, others] = [first, second].map((stop) => able.get(stop) ?? []);
    const [these, those] = [first, second].map((stop) => callsFor(instance, stop));
    const orders = these.includes(second)
      ? [these]
      : [
          [...these, ...those],
          [...those, ...these],
        ];
    const shared = ones
      .filter((vehicle) => others.includes(vehicle))
      .flatMap((vehicle) => orders.map((stops) => [{ vehicle, stops }]));
    const apart = (these.includes(second) ? [] : ones).flatMap((one) =>
      others
        .filter((other) => other !== one || one.count > 1)
        .map((other) => [
          { vehicle: one, stops: these },
          { vehicle: other, stops: those },
        ]),
    );
    const allowed = [
      ...(wanted === 'different' ? [] : shared),
      ...(wanted === 'same' ? [] : apart),
    ];
    const failures: Finding[][] = [];
    for (const tours of allowed) {
      this.effortLeft -= tours.length;
      const breaches = breachesTogether(this.model, tours);
      if (breaches.length === 0) return undefined;
      failures.push(breaches);
    }
    // A reload or a charge might mend it, and so might a vehicle, order or shortcut that was not tried.
    if (allowed.length > 0 && instance.requests.helpers.length > 0) return undefined;
    const isCertain =
      Math.max(ones.length, others.length) <= VEHICLES_TRIED &&
      these.length + those.length === 2 &&
      instance.views.every(({ legs }) => legs.triangular);
    const pair = `"${instance.idOf(first)}" and "${instance.idOf(second)}"`;
    const cause =
      allowed.length > 0
        ? `even with no other stops: ${largest(failures, ({ length }) => -length)[0].describe('hypothesis')}`
        : wanted === 'same'
          ? 'as no one vehicle can serve both'
          : 'as it needs two vehicles, and only one can serve them';
    const verb = isCertain ? 'cannot be kept' : 'was not kept on any route tried';
    return {
      reason: 'links',
      message: `The link of ${pair} ${verb}, ${cause}.`,
      servable: !isCertain,
    };
  }
}
