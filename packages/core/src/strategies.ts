import type { Random } from './random.ts';
import type { Progress, SearchState } from './state.ts';

/** What every strategy is created with. */
export interface SearchContext {
  readonly state: SearchState;
  readonly random: Random;
  readonly progress: Readonly<Progress>;
}

/** Numbers by name. Those of several threads are added up. */
export type Figures = Record<string, number>;

/** Any strategy may say what it has done. */
export interface Reporter {
  statistics?(): Figures;
}

export interface Construction extends Reporter {
  /**
   * Builds a feasible first solution. A long construction is a generator that yields often, with
   * the state feasible, so that the run can be stopped there.
   */
  construct(): Iterable<void> | void;
}

export interface Neighbourhood extends Reporter {
  /** Applies one improving move, and says whether there was one. */
  improve(): boolean;
}

export interface Descent extends Reporter {
  /** Starts a descent. Unless it is to be `whole`, it may keep to what changed since the commit. */
  begin(whole?: boolean): void;
  /** Does a short piece of work, and says whether more remains. */
  step(): boolean;
}

export interface Perturbation extends Reporter {
  perturb(): void;
}

/** What an iteration led to, from worst to best. */
export type Outcome = 'rejected' | 'accepted' | 'improved' | 'best';

export interface Selection extends Reporter {
  /** The index of the next perturbation. */
  select(): number;
  /**
   * `gain` is by how much the iteration lowered the score, before any rollback; it may be negative.
   * `effort` is 1 or more. It counts work rather than time, so that runs repeat. The engine always gives both.
   */
  reward?(index: number, outcome: Outcome, gain?: number, effort?: number): void;
}

/** Keep the candidate, go back to the current solution, or go back to the best one. */
export type Verdict = 'accept' | 'reject' | 'restore';

export interface Acceptance extends Reporter {
  /** Called before each perturbation: the most by which `judge` will then let the score rise. */
  leeway?(): number;
  /** Both arguments are scores: lower is better. */
  judge(candidate: number, current: number): Verdict;
}

/** The first of these that is reached ends the run. */
export interface StopCriterion extends Reporter {
  readonly seconds?: number;
  readonly iterations?: number;
  reached?(): boolean;
}

/** Cuts a run into phases, each of which a strategy such as annealing takes from hot to cold. */
export interface Helm {
  /** Says how far the phase has come, from 0 to 1. It ends with the budget at the latest. */
  advance(phase: number): void;
  /** Starts the next phase. */
  restart(): void;
  /** In a prelude one control steers alone. Afterwards the first phase starts anew, on the rest of the budget. */
  beginPrelude(): void;
  endPrelude(): void;
}

/** Steers the search from outside its steps: a tabu list, adaptive penalties. */
export interface Control extends Reporter {
  /** The first solution is committed. */
  started?(): void;
  /** The state is perturbed, and the descent is about to start. */
  perturbed?(): void;
  /** The iteration is over and the state committed. What this changes, it commits itself. */
  iterated?(helm: Helm): void;
  /** The state is infeasible: tries to make it feasible. The engine keeps a new best, then rolls back. */
  repair?(): void;
}

/** The engine's steps, for a driver. Delegate to those that yield, with `yield*`. */
export interface Search {
  /** One iteration of the usual loop: perturb, descend and judge. */
  iterate(): Iterable<void>;
  /** Descends from what changed since the last commit, or from the `whole` state. */
  descend(whole?: boolean): Iterable<void>;
  /** Ends an iteration of the driver's own: offers the state, commits it, and calls the controls. */
  conclude(): Iterable<void>;
  /** Keeps the state if it is a new best, and says whether it was. */
  offer(): boolean;
}

/** Takes the place of the loop, from the first solution on: a population, a tabu search. */
export interface Driver extends Reporter {
  /** A generator that yields often. The engine leaves it wherever it is when the run ends. */
  run(search: Search): Iterable<void>;
}

export interface OperatorStatistics {
  name: string;
  calls: number;
  /** Moves applied by a neighbourhood; for a perturbation, iterations that lowered the score. */
  improvements: number;
}

/** A strategy at work in one run, with where it came from and what it has done. */
export interface Part<Strategy> extends OperatorStatistics {
  readonly plugin: string;
  readonly weight: number;
  readonly strategy: Strategy;
}

export interface Kind<Context, Product, Extras = unknown> {
  context: Context;
  product: Product;
  /** Further fields of a definition. */
  extras: Extras;
}

/** The kinds of strategy. A domain chooses the context, and what its descents ask of a neighbourhood. */
export interface SearchKinds<Context = SearchContext, Moves = Neighbourhood> {
  construction: Kind<Context, Construction>;
  neighbourhood: Kind<Context, Moves>;
  descent: Kind<Context & { readonly neighbourhoods: readonly Part<Moves>[] }, Descent>;
  perturbation: Kind<Context, Perturbation>;
  selection: Kind<Context & { readonly perturbations: readonly Part<Perturbation>[] }, Selection>;
  acceptance: Kind<Context, Acceptance>;
  stop: Kind<Context, StopCriterion>;
  control: Kind<Context, Control>;
  driver: Kind<Context & { readonly neighbourhoods: readonly Part<Moves>[] }, Driver>;
}
