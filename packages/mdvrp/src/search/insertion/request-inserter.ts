import type { Random } from '@polydepot/core';
import type { Requests } from '../../model/instance/requests.ts';
import { requireStop, requireUnassigned } from '../routes/arguments.ts';
import type { Route } from '../routes/route.ts';
import type { RequestBook } from '../solution/request-book.ts';
import type { Placement, InsertionScope } from './placement.ts';
import { GapSearch } from './gap-search.ts';
import { HelperChains } from './helper-chains.ts';
import { HelperPlacement } from './helper-placement.ts';
import { Inserter } from './inserter.ts';
import { MoveApplier } from '../evaluation/move-applier.ts';
import { PairPlacement } from './pair-placement.ts';
import type { Quotes } from './quotes.ts';
import type { SolutionContext } from '../evaluation/context.ts';

/** Routes tried at random for a stop that is set to cost as much as a trip of its own. */
const ANY_ROUTES = 2;
/** The chance that a bundle is placed from its last visit to its first. */
const BACKWARDS = 0.4;

/** Places whole requests: a pair, a bundle, the best of some rivals, a stop with its helpers. */
export class RequestInserter extends Inserter {
  private readonly requests: Requests;
  private readonly random: Random;
  private readonly pairs: PairPlacement;
  private readonly pairSearch: GapSearch;
  private readonly chains: HelperChains | null;
  private readonly applier: MoveApplier;
  private readonly nearby: InsertionScope;
  /** The option whose price `choose` found, and the search that has its place, unless it is a bundle. */
  private chosen = -1;
  private price = 0.5;
  private finder: GapSearch | null = null;
  private readonly placed: number[] = [];

  constructor(
    context: SolutionContext,
    private readonly book: RequestBook,
  ) {
    const hasHelpers = context.instance.requests.helpers.length > 0;
    super(context, hasHelpers ? new HelperPlacement(context) : undefined);
    this.requests = context.instance.requests;
    this.random = context.random;
    this.pairs = new PairPlacement(context);
    this.pairSearch = new GapSearch(context, this.pairs);
    this.chains = hasHelpers ? new HelperChains(context) : null;
    this.applier = new MoveApplier(context.solution, context.legs);
    this.nearby = this.scope();
  }

  override bestInsertion(stop: number, scope: InsertionScope): boolean {
    if (!this.isWanted(stop)) return this.solution.isRouted(stop);
    if (!this.evictSiblings(stop)) return this.complete(stop, scope);
    const anchor = this.anchorOf(stop);
    this.choose(anchor, scope, null);
    if (this.finder !== null) return this.finish(this.finder.gaps);
    return this.chosen >= 0 ? this.placeBundle(this.chosen, scope) : this.chain(anchor);
  }

  override quote(stop: number, scope: InsertionScope, quotes: Quotes): void {
    quotes.clear(Infinity);
    if (this.isWanted(stop)) this.choose(this.anchorOf(stop), scope, quotes);
  }

  override insertAt(stop: number, route: Route, gap: number): boolean {
    const { requests, solution, pairs } = this;
    requireStop(solution, stop);
    if (requests.isHelper(stop)) return solution.isRouted(stop) || super.insertAt(stop, route, gap);
    if (!this.isWanted(stop)) return solution.isRouted(stop);
    if (!this.isOpen(route, gap) || this.book.isBarred(stop)) return false;
    const bundle = requests.bundleOf(stop);
    if (!requests.isPaired(stop)) {
      if (!super.insertAt(stop, route, gap)) return false;
      if (bundle.length === 0 || this.placeBundle(stop, this.anywhere)) return true;
      return !solution.remove(stop);
    }
    const partner = bundle[0] + bundle[1] - stop;
    if (solution.isRouted(partner)) {
      const isInOrder = gap >= solution.positions[partner] === (partner === bundle[0]);
      return solution.routeOf(partner) === route && isInOrder && super.insertAt(stop, route, gap);
    }
    pairs.clear(Infinity);
    pairs.setPair(bundle);
    pairs.begin(stop, this.anywhere);
    pairs.tryAt(route, gap);
    return this.finish(pairs);
  }

  protected override finish(gaps: Placement): boolean {
    if (gaps.bestRoute === null) return false;
    this.observer?.before();
    if (gaps.bestMove !== null) this.applier.apply(gaps.bestMove);
    else this.solution.editor.insert(gaps.bestStop, gaps.bestRoute, gaps.bestGap);
    // Part of a bundle changes the score by more than its price.
    const { requests } = this;
    const isWhole = gaps === this.pairs || requests.bundleOf(gaps.bestStop).length === 0;
    this.observer?.after(isWhole ? gaps.bestPrice - this.worthOf(gaps.bestStop) : NaN);
    return true;
  }

  /** A stop that was placed with a sibling, or whose rival was, is no mistake of the caller's. */
  private isWanted(stop: number): boolean {
    const { requests, solution } = this;
    requireStop(solution, stop);
    const isTied = requests.bundleOf(stop).length + requests.rivalsOf(stop).length > 0;
    if (!isTied && !requests.isHelper(stop)) requireUnassigned(solution, stop);
    return solution.pool.has(stop);
  }

  private anchorOf(stop: number): number {
    const anchor = this.requests.anchorOf(stop);
    return this.solution.pool.has(anchor) ? anchor : stop;
  }

  private isPartial(stop: number): boolean {
    const bundle = this.requests.bundleOf(stop);
    for (let at = 0; at < bundle.length; at++) if (this.solution.isRouted(bundle[at])) return true;
    return false;
  }

  /** Says whether none of the stop's bundle is left in a route. */
  private evictSiblings(stop: number): boolean {
    const { solution } = this;
    const bundle = this.requests.bundleOf(stop);
    for (const other of bundle)
      if (solution.isRouted(other) && !solution.isMovable(other)) return false;
    for (const other of bundle) solution.remove(other);
    return true;
  }

  /** For a bundle of which a part is locked in. */
  private complete(stop: number, scope: InsertionScope): boolean {
    const { solution, requests } = this;
    if (!requests.isPaired(stop)) return this.placeBundle(stop, scope);
    const [first, second] = requests.bundleOf(stop);
    const route = solution.routeOf(first + second - stop);
    const { gaps } = this.search;
    if (stop === first || route.locked > route.length) return false;
    gaps.clear(Infinity);
    gaps.begin(stop, this.anywhere);
    if (gaps.meet(route)) gaps.tryGaps(route, solution.positions[first], route.length);
    return this.finish(gaps);
  }

  private worthOf(stop: number): number {
    const { prices } = this.pricing.absences;
    const bundle = this.requests.bundleOf(stop);
    let worth = bundle.length === 0 ? prices[stop] : 0;
    for (let at = 0; at < bundle.length; at++) worth += prices[bundle[at]];
    return worth;
  }

  /** Finds the option among the stop and its rivals that gains most. */
  private choose(stop: number, scope: InsertionScope, quotes: Quotes | null): void {
    const rivals = this.requests.rivalsOf(stop);
    const required = scope.force || this.instance.isRequired(stop);
    const worth = this.worthOf(stop);
    this.price = this.ceiling(worth, required);
    this.chosen = -1;
    this.finder = null;
    quotes?.clear(this.price);
    this.search.gaps.clear(this.price);
    this.pairs.clear(this.price);
    // A rival's bundle may save more absences than the stop's, or fewer.
    for (let at = -1; at < rivals.length; at++) {
      const option = at < 0 ? stop : rivals[at];
      if ((at >= 0 && option === stop) || this.book.isBarred(option) || this.isPartial(option))
        continue;
      const bonus = at < 0 ? 0 : this.worthOf(option) - worth;
      if (this.requests.bundleOf(option).length > 0 && !this.requests.isPaired(option))
        this.priceBundle(option, scope, bonus, quotes);
      else this.priceOption(option, scope, bonus, required, quotes);
    }
  }

  private priceOption(
    option: number,
    scope: InsertionScope,
    bonus: number,
    required: boolean,
    quotes: Quotes | null,
  ): void {
    const isPair = this.requests.isPaired(option);
    const search = isPair ? this.pairSearch : this.search;
    const { gaps } = search;
    const held = gaps.bestPrice;
    const pair = this.requests.bundleOf(option);
    if (isPair) this.pairs.setPair(pair);
    gaps.bestPrice = this.price + bonus;
    gaps.quotes = quotes;
    search.run(option, scope, required && this.chosen < 0);
    if (isPair) search.tryNeighbours(pair[0] + pair[1] - option, scope.reach);
    else if (this.chains !== null && gaps.bestPrice > search.lonePrices[option] / 2)
      search.tryAny(ANY_ROUTES);
    gaps.quotes = null;
    if (gaps.bestRoute !== null && gaps.bestStop === option) {
      this.price = gaps.bestPrice - bonus;
      this.chosen = option;
      this.finder = search;
    } else gaps.bestPrice = held;
  }

  /** Takes the visits' places to be independent. */
  private priceBundle(
    option: number,
    scope: InsertionScope,
    bonus: number,
    quotes: Quotes | null,
  ): void {
    const { search } = this;
    const { gaps } = search;
    const bundle = this.requests.bundleOf(option);
    const isOnlyOption = this.requests.rivalsOf(option).length === 0;
    if (isOnlyOption && quotes === null && (scope.force || this.instance.isRequired(option))) {
      this.chosen = option;
      return;
    }
    let price = -bonus;
    // The searches share a pricer, so a place that another option had found is lost.
    if (this.finder === search) this.finder = null;
    for (let at = bundle.length - 1; at >= 0; at--) {
      gaps.clear(this.price - price);
      search.run(bundle[at], scope, this.chosen < 0);
      if (gaps.bestRoute === null) return;
      price += gaps.bestPrice;
    }
    if (gaps.bestRoute !== null)
      this.price = quotes?.add(bundle[0], gaps.bestRoute, gaps.bestGap, price) ?? price;
    this.chosen = option;
    this.finder = null;
  }

  /** Inserts what is not routed of the stop's bundle, or else leaves it as it was. */
  private placeBundle(stop: number, scope: InsertionScope): boolean {
    const { solution, search, placed, nearby } = this;
    const bundle = this.requests.bundleOf(stop);
    nearby.reach = scope.reach;
    nearby.thorough = scope.thorough;
    // From its smallest part on, a divided stop fills the room that routes nearby have left.
    const backwards = this.random.next() < BACKWARDS;
    let count = 0;
    for (let at = 0; at < Math.max(1, bundle.length); at++) {
      const visit = bundle.length > 0 ? bundle[backwards ? bundle.length - 1 - at : at] : stop;
      if (solution.isRouted(visit)) continue;
      search.gaps.clear(Infinity);
      search.run(visit, count === 0 ? scope : nearby, true);
      if (!this.finish(search.gaps)) {
        while (count > 0) solution.remove(placed[--count]);
        return false;
      }
      placed[count++] = visit;
    }
    return true;
  }

  private chain(stop: number): boolean {
    const { chains, requests } = this;
    const bundle = requests.bundleOf(stop);
    if (chains === null || !this.instance.isRequired(stop) || this.book.isBarred(stop))
      return false;
    if (
      (bundle.length > 0 && !requests.isPaired(stop)) ||
      !chains.find(bundle.length > 0 ? bundle : [stop])
    )
      return false;
    this.observer?.before();
    this.applier.apply(chains.move);
    this.observer?.after(NaN);
    return true;
  }
}
