import { auditTour, isDrivable, lengthOf } from '../../verify/check/audit.ts';
import type { PlainModel } from '../../verify/check/plain-model.ts';
import { hasOwnDistances } from '../../model/geometry/profiles.ts';
import type { ChangeObserver } from './evaluator.ts';
import type { Route } from '../routes/route.ts';
import { ask, ruleFault } from '../../model/rules/ask.ts';
import { atLevel, ruleFor } from '../../model/rules/levels.ts';
import type { Solution } from '../solution/solution.ts';
import type { Evaluator } from './evaluator.ts';
import { splitReadings } from './split-readings.ts';
import type { Tour } from '../../verify/check/audit.ts';
import { timedTogether } from '../../verify/check/linked-tours.ts';

function agree(one: number, other: number, size: number): boolean {
  return Math.abs(one - other) <= 2e-6 + 1e-9 * size;
}

/** Recomputes every applied change. It only reads the solution, so the search takes the same path. */
class SelfCheck implements ChangeObserver {
  private score = 0;
  private clock = 0;
  private faults: number | undefined;

  constructor(
    private readonly solution: Solution,
    private readonly model: PlainModel,
  ) {}

  before(): void {
    this.score = this.solution.score;
    this.faults = this.solution.totals.requests?.faults;
    this.clock = this.solution.changes.clock;
  }

  after(predicted: number): void {
    const { solution } = this;
    const changed: Route[] = [];
    for (
      let route = solution.changes.newest;
      route && route.version > this.clock;
      route = route.older
    ) {
      // An overruled route's limits are not priced.
      if (route.length > 0 && !route.vehicle.commitment?.overruled) changed.push(route);
    }
    for (const route of changed) this.checkRoute(route);
    const actual = solution.score - this.score;
    // The price of a move leaves out how other routes' times bear on a rule across routes.
    if (solution.pricing.links && solution.pricing.fleet) return;
    // It counts a linked overruled route's limits, so that no move makes that later, but the score does not.
    const { routes = [] } = this.model.instance.commitments ?? {};
    if (solution.pricing.links && routes.some(({ overruled }) => overruled)) return;
    // Nor does it count the gain of joining a visit that is locked in without its partner.
    if (this.faults !== solution.totals.requests?.faults && actual < predicted) return;
    if (Number.isNaN(predicted) || agree(predicted, actual, this.score + solution.score)) return;
    // The routes as they stand are right, so a rule's summaries may depend on how they were merged.
    const fault = `a change was priced at ${predicted}, but changed the score by ${actual}.`;
    for (const route of changed) this.checkMerging(route, fault);
    throw new Error(fault);
  }

  private checkMerging(route: Route, fault: string): void {
    const tour = { vehicle: route.vehicle, stops: route.stops() };
    for (const active of atLevel(this.solution.pricing.rules, 'summary')) {
      const rule = ruleFor(active, tour.vehicle);
      const plain = ask(active, () => rule.violation(tour.stops, tour.vehicle));
      const readings = ask(active, () => splitReadings(rule, tour));
      const wrong = readings.find((reading) => !agree(plain, reading, plain));
      if (wrong === undefined) continue;
      const cause = `Its plain function gives ${plain}, but in one order of merging its summary gives ${wrong}.`;
      throw ruleFault(active, `${fault} ${cause}`);
    }
  }

  private checkRoute(route: Route): void {
    const { instance, rules } = this.model;
    const { pricing } = this.solution;
    const tourOf = (each: Route): Tour => ({
      vehicle: instance.vehicles[each.vehicle.index],
      stops: each.stops(),
    });
    const others = pricing.links
      ? this.solution.routes.filter((each) => each !== route && each.length > 0)
      : [];
    const tours = [route, ...others].map(tourOf);
    // A leg that cannot be driven has a stand-in length in the search, and none here.
    if (!tours.every((each) => isDrivable(instance, each))) return;
    const [tour] = timedTogether(instance, tours);
    const where = `the route ${tour.stops.map((stop) => instance.idOf(stop)).join(', ')} of "${tour.vehicle.id}"`;
    const length = lengthOf(instance, tour);
    if (!hasOwnDistances(instance.problem) && !agree(length, route.distance, length)) {
      throw new Error(`${where} is ${length} long, but the search has ${route.distance}.`);
    }
    // Where capped labels find no valid timetable, the checker tries again and the search does not.
    const { clock } = instance.views[tour.vehicle.view];
    if (route.broken && clock.follow(tour.stops, tour.vehicle, 'duration').isCapped) return;
    const findings = auditTour(instance, rules, tour);
    pricing.rules.forEach((active, index) => {
      const plain = findings.find((finding) => finding.active === rules[index])?.amount ?? 0;
      const quick = route.amounts[pricing.penalties.rules.indexOf(active)] ?? 0;
      if (agree(plain, quick, plain + length)) return;
      throw ruleFault(
        active,
        `on ${where} its plain function gives ${plain}, but the search has ${quick}.`,
      );
    });
  }
}

/** `model` must have been made from the same problem and choice of rules as the context. */
export function enableSelfCheck(
  context: { solution: Solution; evaluator: Evaluator; inserter: Pick<Evaluator, 'observer'> },
  model: PlainModel,
): void {
  context.evaluator.observer = context.inserter.observer = new SelfCheck(context.solution, model);
}
