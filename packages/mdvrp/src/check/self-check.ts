import type { ChangeObserver } from '../moves/evaluator.ts';
import type { RoutingContext } from '../routing.ts';
import { ask, atLevel, ruleFault } from '../rules/activate.ts';
import type { Route } from '../solution/route.ts';
import { auditTour, lengthOf } from './audit.ts';
import type { PlainModel } from './check-plan.ts';
import { splitReadings } from './split-readings.ts';

function agree(one: number, other: number, size: number): boolean {
  return Math.abs(one - other) <= 2e-6 + 1e-9 * size;
}

/** Recomputes every applied change. It only reads the solution, so the search takes the same path. */
class SelfCheck implements ChangeObserver {
  private score = 0;
  private clock = 0;

  constructor(
    private readonly context: RoutingContext,
    private readonly model: PlainModel,
  ) {}

  before(): void {
    this.score = this.context.solution.score;
    this.clock = this.context.solution.changes.clock;
  }

  after(predicted: number): void {
    const { solution } = this.context;
    const changed: Route[] = [];
    for (
      let route = solution.changes.newest;
      route && route.version > this.clock;
      route = route.older
    ) {
      if (route.length > 0) changed.push(route);
    }
    for (const route of changed) this.checkRoute(route);
    const actual = solution.score - this.score;
    if (agree(predicted, actual, this.score + solution.score)) return;
    // The routes as they stand are right, so a rule's summaries may depend on how they were merged.
    const fault = `a change was priced at ${predicted}, but changed the score by ${actual}.`;
    for (const route of changed) this.checkMerging(route, fault);
    throw new Error(fault);
  }

  private checkMerging(route: Route, fault: string): void {
    const tour = { vehicle: route.vehicle, stops: route.stops() };
    for (const active of atLevel(this.context.solution.pricing.rules, 'summary')) {
      const plain = ask(active, () => active.rule.violation(tour.stops, tour.vehicle));
      const readings = ask(active, () => splitReadings(active.rule, tour));
      const wrong = readings.find((reading) => !agree(plain, reading, plain));
      if (wrong === undefined) continue;
      const cause = `Its plain function gives ${plain}, but in one order of merging its summary gives ${wrong}.`;
      throw ruleFault(active, `${fault} ${cause}`);
    }
  }

  private checkRoute(route: Route): void {
    const { instance, rules } = this.model;
    const { pricing } = this.context.solution;
    const tour = { vehicle: instance.vehicles[route.vehicle.index], stops: route.stops() };
    const where = `the route ${tour.stops.map((stop) => instance.idOf(stop)).join(', ')} of "${tour.vehicle.id}"`;
    const length = lengthOf(instance, tour);
    // A leg that cannot be driven has a stand-in length in the search, and none here.
    if (!instance.legs.anyBlocked && !agree(length, route.distance, length)) {
      throw new Error(`${where} is ${length} long, but the search has ${route.distance}.`);
    }
    const findings = auditTour(instance, rules, tour);
    if (findings.some(({ active }) => active.name === 'unreachable')) return;
    pricing.rules.forEach((active, index) => {
      const plain = findings.find((finding) => finding.active === rules[index])?.amount ?? 0;
      const quick = route.amounts[pricing.charges.rules.indexOf(active)] ?? 0;
      if (agree(plain, quick, plain + length)) return;
      throw ruleFault(
        active,
        `on ${where} its plain function gives ${plain}, but the search has ${quick}.`,
      );
    });
  }
}

/** `model` must have been made from the same problem and choice of rules as the context. */
export function enableSelfCheck(context: RoutingContext, model: PlainModel): void {
  context.evaluator.observer = context.inserter.observer = new SelfCheck(context, model);
}
