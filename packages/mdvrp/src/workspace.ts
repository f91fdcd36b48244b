import { Progress, type Random } from '@polydepot/core';
import type { PlainModel } from './check/plain-model.ts';
import { type Allocator, type Roads, roadsOf } from './geometry/leg-data.ts';
import { legsOf } from './geometry/legs.ts';
import { emptyNeighbourData, type NeighbourData, Neighbours } from './geometry/neighbours.ts';
import { Instance, type Terms } from './instance/instance.ts';
import { Evaluator } from './moves/evaluator.ts';
import { Inserter } from './moves/inserter.ts';
import { RequestInserter } from './moves/request-inserter.ts';
import { Tidier } from './moves/tidier.ts';
import { TieGuard } from './moves/tie-guard.ts';
import { Pricing } from './pricing/pricing.ts';
import { scaleOf } from './pricing/scale.ts';
import { sum } from './problem/lists.ts';
import { Move } from './routes/move.ts';
import type { RoutingContext } from './routing.ts';
import { activateRules, type RuleChooser } from './rules/activate.ts';
import { committedRules } from './rules/committed.ts';
import { Limits } from './solution/limits.ts';
import { Solution } from './solution/solution.ts';
const MOST_WIDENING = 2;

/** A problem as the search needs it. It can be posted to a thread, which then shares its arrays. */
export interface CompiledProblem {
  readonly terms: Terms;
  readonly roads: Roads;
  readonly neighbours: NeighbourData;
}

export function compileProblem(
  { terms }: PlainModel,
  listLength: number,
  allocate: Allocator = (bytes) => new ArrayBuffer(bytes),
): CompiledProblem {
  const { problem, structure, commitments } = terms;
  const { stops, depots, matrix } = problem;
  const visitCount = structure?.sources.length ?? stops.length;
  // Most of a list of alternatives is in no route.
  const rivals = structure?.ties.filter(({ kind }) => kind === 'oneOf') ?? [];
  const spare = sum(rivals.map(({ visits }) => visits.length - 1));
  const width = Math.round(
    listLength * Math.min(MOST_WIDENING, visitCount / (visitCount - spare) || 1),
  );
  // The cells are in the roads. That there is a matrix still says what a location is.
  const light = { ...problem, matrix: matrix && { ids: [] }, profiles: undefined };
  return {
    terms: { problem: light, structure, commitments },
    roads: roadsOf(problem, allocate),
    neighbours: emptyNeighbourData(stops.length, visitCount, depots.length, width, allocate),
  };
}

/** All that one thread searches with, around a solution in which every stop is unassigned. */
export function createContext(
  { terms, roads, neighbours: lists }: CompiledProblem,
  chooseRules: RuleChooser,
  random: Random,
): RoutingContext {
  const legs = legsOf(roads.guide);
  const profiles = [...roads.profiles].map(
    ([name, data]) => [name, data === roads.guide ? legs : legsOf(data)] as const,
  );
  const instance = new Instance(terms, legs, new Map(profiles));
  const { stopCount, requests, vehicles } = instance;
  const neighbours = new Neighbours(lists, legs, {
    stopCount,
    visitCount: requests.visitCount,
    layers: terms.structure?.layers ?? null,
    homes: new Set(vehicles.map(({ depot }) => depot)),
  });
  const rules = [...activateRules(chooseRules(instance), instance), ...committedRules(instance)];
  const pricing = new Pricing(instance, legs, rules, scaleOf(instance, neighbours));
  const solution = new Solution(instance, legs, pricing);
  const bench = { instance, legs, neighbours, solution, random };
  const book = solution.ledger.requests;
  const ties = requests.ties.length > 0 ? new TieGuard(requests, solution) : null;
  const progress = new Progress();
  solution.tidier = book && new Tidier(bench, book);
  const inserter = book ? new RequestInserter(bench, book) : new Inserter(bench);
  solution.complete = (): Iterable<void> => inserter.insertMissing();
  return {
    ...bench,
    state: solution,
    progress,
    move: new Move(solution),
    evaluator: new Evaluator(solution, legs, progress, ties),
    inserter,
    limits: new Limits(instance, solution),
  };
}
