import { Move } from '../routes/move.ts';
import type { Route } from '../routes/route.ts';
import { Placement } from './placement.ts';
import { MovePricer } from '../evaluation/move-pricer.ts';
import type { SolutionContext } from '../evaluation/context.ts';

/** Prices places that take several stops at once, each as a move. */
export abstract class CompoundPricer extends Placement {
  protected readonly move: Move;
  private readonly kept: Move;
  private readonly pricer: MovePricer;

  constructor({ legs, solution, random }: SolutionContext) {
    super(legs, solution.pricing, random);
    this.move = new Move(solution);
    this.kept = new Move(solution);
    this.pricer = new MovePricer(legs, solution.pricing);
  }

  /** Keeps the described move if it is the best. `worth` is the price of leaving its stops out. */
  protected tryMove(route: Route, gap: number, worth: number): void {
    const { move, pricer } = this;
    pricer.cutoff = this.bestPrice - worth;
    pricer.price(move);
    if (pricer.change < pricer.cutoff) {
      this.kept.copy(move);
      this.pricing.penalties.due = pricer.change + worth;
      this.keep(route, gap, this.kept);
    }
    move.clear();
  }

  /** The least that the rules which narrow charge for a route with this stop in this gap. */
  protected latenessAt(stop: number, route: Route, gap: number): number {
    const { penalties, filter } = this.pricing;
    penalties.due = 0;
    filter?.offerInsertion(stop, route, gap);
    return penalties.due;
  }
}
