import { Random } from '@polydepot/core';
import {
  audit,
  brokenTies,
  type Instance,
  type PlainModel,
  type Plugin,
  type Problem,
  ruleFor,
  type Summary,
  type SummaryRule,
  type Tour,
} from '@polydepot/mdvrp';
import { type PresetName, runSearch, type Setup } from '@polydepot/solver';
import { checkArguments } from './arguments.ts';
import { drawAttributes } from './draw-attributes.ts';
import { chance, permutation, pick, times } from './draws.ts';
import { agree, expectSound, showTour } from './laws.ts';
import type { Scenario } from './scenario.ts';
import { openStage, type Stage } from './stage.ts';
import { runTrial, setUpWith, type TestOptions } from './trial.ts';
import { BlindSpots } from './blind-spots.ts';

const TOURS = 30;
const ITERATIONS = 5;

/** Half are short, since a short route is the likeliest to break no rule. Some call at helpers. */
function drawTour(random: Random, { vehicles, requests }: Instance): Tour {
  const stopCount = requests.visitCount;
  const length = random.between(1, chance(random, 0.5) ? 2 : stopCount);
  const stops = permutation(random, stopCount).slice(0, length);
  for (const { first, count } of requests.helpers)
    if (count > 0 && chance(random, 0.3)) stops.splice(random.between(0, stops.length), 0, first);
  return { vehicle: pick(random, vehicles), stops };
}

/** Summarises a whole route by merges in a random order, which `order` spells out. */
function summarise<Stretch>(
  random: Random,
  summary: Summary<Stretch>,
  instance: Instance,
  { vehicle, stops }: Tour,
): { stretch: Stretch; order: string } {
  const nodes = [vehicle.start, ...stops, vehicle.end];
  const fold = (first: number, last: number): { stretch: Stretch; order: string } => {
    if (last === 0) return { stretch: summary.start(vehicle), order: 'start' };
    if (first > stops.length) return { stretch: summary.end(vehicle), order: 'end' };
    if (first === last)
      return { stretch: summary.stop(nodes[first]), order: instance.idOf(nodes[first]) };
    const cut = random.between(first, last - 1);
    const [left, right] = [fold(first, cut), fold(cut + 1, last)];
    // The search merges both in place and into an object that held something else.
    const stretch = chance(random, 0.5) ? left.stretch : summary.stop(pick(random, stops));
    summary.merge(stretch, left.stretch, right.stretch, nodes[cut], nodes[cut + 1]);
    return { stretch, order: `(${left.order} ${right.order})` };
  };
  return fold(0, nodes.length - 1);
}

function expectQuickIsPlain(
  random: Random,
  rule: SummaryRule,
  instance: Instance,
  tour: Tour,
): void {
  const { stretch, order } = summarise(random, rule.summary, instance, tour);
  const quick = rule.read(stretch, tour.vehicle);
  const plain = rule.violation(tour.stops, tour.vehicle);
  if (agree(quick, plain)) return;
  throw new Error(
    `The summary must give what "violation" gives, in any order of merging. On ${showTour(instance, tour)}, merged as ${order}, "read" gives ${quick} and "violation" ${plain}.`,
  );
}

function expectTimingIsTraced(instance: Instance, tour: Tour): void {
  const { duration, lateness } = instance.timing(tour.stops, tour.vehicle);
  const steps = instance.itinerary(tour.stops, tour.vehicle);
  const traced = steps[steps.length - 1].start - steps[0].departure;
  if (lateness > 0 || agree(duration, traced)) return;
  throw new Error(
    `"timing" must give what "trace" writes. On ${showTour(instance, tour)}, it gives a duration of ${duration}, and the steps take ${traced}.`,
  );
}

/** For a route that breaks no rule. */
function expectAdmitted({ context, model }: Stage, tour: Tour): void {
  const vehicle = context.instance.vehicles[tour.vehicle.index];
  const refused = tour.stops.find((stop) => !context.limits.admits(stop, vehicle));
  if (refused === undefined || vehicle.count === 0) return;
  const { instance } = model;
  throw new Error(
    `"refuses" must not refuse a stop that some route could hold. It refuses "${instance.idOf(refused)}", yet ${showTour(instance, tour)} breaks no rule.`,
  );
}

/** Whether these rules alone charge or refuse a route. */
function binds({ instance, rules }: PlainModel, tour: Tour): boolean {
  const { cost, breaches } = audit(instance, rules, [tour]);
  return breaches.length > 0 || cost > audit(instance, [], [tour]).cost;
}

async function examine(
  scenario: Scenario,
  setup: Setup,
  name: string,
  blindSpots: BlindSpots,
): Promise<boolean> {
  const stage = openStage(scenario, setup);
  const { instance, rules } = stage.model;
  const own = rules.filter((active) => active.name === name);
  const random = new Random(scenario.seed);
  const tours = instance.stopCount === 0 ? [] : times(TOURS, () => drawTour(random, instance));
  for (const tour of tours) {
    // The audit also refuses any amount that is negative or not finite.
    const isWhole = brokenTies(instance, [tour]).length === 0;
    if (audit(instance, rules, [tour]).breaches.length === 0 && isWhole)
      expectAdmitted(stage, tour);
    for (const rule of own.map((active) => ruleFor(active, tour.vehicle))) {
      if (rule.level === 'summary') expectQuickIsPlain(random, rule, instance, tour);
      if (rule.provides === 'time' || rule.level === 'clock') expectTimingIsTraced(instance, tour);
    }
  }
  expectSound(stage, false);
  blindSpots.try(stage.model);
  // It rejects unless the checker accepts its plan.
  await runSearch(scenario.problem, { ...setup, seed: scenario.seed });
  const shapes = stage.model.choices.some(
    ({ definition }) => definition.name === name && definition.expand !== undefined,
  );
  if (shapes || own.some(({ rule }) => rule.trace !== undefined || rule.level === 'clock'))
    return true;
  return tours.some((tour) => binds({ ...stage.model, rules: own }, tour));
}

/**
 * Checks that a rule's amounts are finite and not negative, that its summary agrees with its plain
 * function, that it refuses only hopeless stops, that it notices the features that it accepts,
 * and that a short search under it gives a valid plan.
 */
export async function testRule(
  plugin: Plugin,
  name: string,
  options: TestOptions = {},
): Promise<void> {
  checkArguments(plugin, name, options);
  const [forbidding, penalising] = ['ivnds', 'default'].map((preset) =>
    setUpWith(plugin, {
      preset: preset as PresetName,
      rules: [{ ...options.options, use: name }],
      stop: { use: 'budget', iterations: ITERATIONS },
      selfCheck: true,
    }),
  );
  const { attributes: specs = [], supports = [] } =
    forbidding.host.registered('rule').findLast(({ definition }) => definition.name === name)
      ?.definition ?? {};
  const blindSpots = new BlindSpots(forbidding, name, supports, options);
  await runTrial(
    {
      title: `The rule "${name}"`,
      setup: forbidding,
      idle: 'found nothing against any route',
      examine: (scenario) =>
        examine(scenario, scenario.penalised ? penalising : forbidding, name, blindSpots),
    },
    {
      ...options,
      prepare:
        options.prepare ?? ((problem, random): Problem => drawAttributes(problem, specs, random)),
    },
  );
  blindSpots.expectNone();
}
