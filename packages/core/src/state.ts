/** All that the engine knows of a solution. */
export interface SearchState {
  /** How many elements there are to arrange. */
  readonly size: number;
  /** The typical cost of one element, from which temperatures and penalties start. */
  readonly scale: number;
  /** Where changes come in several sizes, annealing cools from `peak` to `grain`. Both are `scale` by default. */
  readonly peak?: number;
  readonly grain?: number;
  /** Required elements left out. Fewer always beats a lower cost. */
  readonly missing: number;
  /** Compared before `missing`: the priorities of what is left out. Lower is better. */
  readonly priorityLost?: number;
  /** Compared between `missing` and `cost`, as vehicles may be. Lower is better. */
  readonly resources?: number;
  readonly cost: number;
  /** The cost with penalties for broken limits and missing elements; acceptance judges this. */
  readonly score: number;
  readonly feasible: boolean;
  /** A running count of the changes made to it, undone ones too. It is part of an iteration's effort. */
  readonly edits?: number;

  /** Takes out what a step has left half done. The engine calls it on either side of a descent. */
  tidy?(): void;
  /** Adds what is left out and still fits, a piece at each step. The engine ends a run with it. */
  complete?(): Iterable<unknown>;
  /** Makes the changes since the last commit permanent. */
  commit(): void;
  /** Undoes the changes since the last commit. */
  rollback(): void;
  keepBest(): void;
  /** Returns to what `keepBest` last saw, and commits. */
  restoreBest(): void;
}

/** How far a run has come. The engine writes it; strategies read it. */
export class Progress {
  /** Finished iterations. */
  iterations = 0;
  /** Iterations since the last new best. */
  stale = 0;
  /** The share of the budget that is used, from 0 to 1; always 0 without a budget. */
  fraction = 0;
  /** Whether the run is bounded by time or iterations, so that `fraction` moves. */
  budgeted = false;
  /** Until the time limit, as of a recent reading of the clock. `Infinity` without one. */
  secondsLeft = Infinity;
  /** The score from which this iteration started. */
  currentScore = Infinity;
  /** The most by which this iteration may raise the score, if the acceptance says so beforehand. */
  leeway = Infinity;
  bestCost = Infinity;
  bestMissing = Infinity;
  bestPriorityLost = Infinity;
  bestResources = Infinity;
  /** How many phases have followed the first. */
  restarts = 0;
  /** Whether a control has the search to itself, before the first phase; and the share of the budget that it took. */
  isPrelude = false;
  preludeShare = 0;
  /** @internal The steps that descents have taken. */
  steps = 0;
  /** @internal The `fraction` at which this phase began. */
  restartedAt = 0;
  /** @internal How far a control has advanced this phase. */
  steered = 0;

  /** From 0 to 1, for strategies that cool: `fraction`, unless a control cuts the run into phases. */
  get phase(): number {
    const { fraction, restartedAt } = this;
    const used = fraction >= 1 ? 1 : (fraction - restartedAt) / (1 - restartedAt);
    return Math.max(this.steered, used);
  }
}
