import type { Instance } from '../../model/instance/instance.ts';
import type { Requests } from '../../model/instance/requests.ts';
import type { SolutionContext } from '../evaluation/context.ts';
import type { Solution } from '../solution/solution.ts';
import { GapSearch } from './gap-search.ts';
import { HelperPlacement } from './helper-placement.ts';
import { PairPlacement } from './pair-placement.ts';
import { type InsertionScope, Placement } from './placement.ts';
import type { Quotes } from './quotes.ts';

/** Routes tried at random for a stop that is set to cost as much as a trip of its own. */
const ANY_ROUTES = 2;

/** Finds the cheapest way to serve a request, with the placement that suits each of its options. */
export class OptionSearch {
  /** For one visit, with helpers beside it where there are any. */
  readonly search: GapSearch;
  readonly pairs: PairPlacement;
  /** The option that `choose` found, or -1; and the placement that has its place, unless it is a bundle. */
  chosen = -1;
  placement: Placement | null = null;
  private price = 0.5;
  private readonly pairSearch: GapSearch;
  private readonly instance: Instance;
  private readonly requests: Requests;
  private readonly solution: Solution;

  constructor(context: SolutionContext) {
    const { instance, legs, solution, random } = context;
    const { requests } = instance;
    this.instance = instance;
    this.requests = requests;
    this.solution = solution;
    const lone =
      requests.helpers.length > 0
        ? new HelperPlacement(context)
        : new Placement(legs, solution.pricing, random);
    this.search = new GapSearch(context, lone);
    this.pairs = new PairPlacement(legs, solution.pricing, random);
    this.pairSearch = requests.plain ? this.search : new GapSearch(context, this.pairs);
  }

  /** For a stop that is tied to nothing. */
  placeAlone(stop: number, scope: InsertionScope): Placement {
    const { search } = this;
    const required = scope.force || this.instance.isRequired(stop);
    search.gaps.clear(this.ceiling(this.solution.pricing.absences.prices[stop], required));
    search.run(stop, scope, required);
    return search.gaps;
  }

  /** Finds the option among the stop and its rivals that gains most. */
  choose(stop: number, scope: InsertionScope, quotes: Quotes | null): void {
    const { requests } = this;
    const rivals = requests.rivalsOf(stop);
    const required = scope.force || this.instance.isRequired(stop);
    const worth = this.worthOf(stop);
    this.price = this.ceiling(worth, required);
    this.chosen = -1;
    this.placement = null;
    quotes?.clear(this.price);
    this.search.gaps.clear(this.price);
    this.pairs.clear(this.price);
    for (let at = -1; at < rivals.length; at++) {
      const option = at < 0 ? stop : rivals[at];
      if (
        (at >= 0 && (option === stop || this.isLinked(stop) || this.isLinked(option))) ||
        !this.isOpen(option)
      )
        continue;
      // A rival's bundle may save more absences than the stop's, or fewer.
      const bonus = at < 0 ? 0 : this.worthOf(option) - worth;
      if (requests.bundleOf(option).length > 0 && !requests.isPaired(option))
        this.priceBundle(option, scope, bonus, quotes);
      else this.priceOption(option, scope, bonus, required, quotes);
    }
  }

  /** What it costs to leave the stop and its bundle out. */
  worthOf(stop: number): number {
    const { prices } = this.solution.pricing.absences;
    const bundle = this.requests.bundleOf(stop);
    let worth = bundle.length === 0 ? prices[stop] : 0;
    for (let at = 0; at < bundle.length; at++) worth += prices[bundle[at]];
    return worth;
  }

  /** The price that a place must beat, for stops whose absence costs so much. */
  private ceiling(worth: number, required: boolean): number {
    const { penalties, absences } = this.solution.pricing;
    if (!required) return worth;
    return penalties.forbidden ? Infinity : Math.max(worth, absences.missingPrice);
  }

  /** A linked visit is not traded for a rival, since that would leave the rest of its links unserved. */
  private isLinked(stop: number): boolean {
    return this.requests.linkedWith(stop).length > 0;
  }

  /** Whether none of its bundle is routed, and no rival of any of it. */
  private isOpen(stop: number): boolean {
    const bundle = this.requests.bundleOf(stop);
    for (let at = 0; at < bundle.length; at++) if (this.solution.isRouted(bundle[at])) return false;
    return !this.solution.totals.requests?.isBarred(stop);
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
    else if (this.requests.helpers.length > 0 && gaps.bestPrice > search.lonePrices[option] / 2)
      search.tryAny(ANY_ROUTES);
    gaps.quotes = null;
    if (gaps.bestRoute !== null && gaps.bestStop === option) {
      this.price = gaps.bestPrice - bonus;
      this.chosen = option;
      this.placement = gaps;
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
    // The searches share a placement, so a place that another option had found is lost.
    if (this.placement === gaps) this.placement = null;
    for (let at = bundle.length - 1; at >= 0; at--) {
      gaps.clear(this.price - price);
      search.run(bundle[at], scope, this.chosen < 0);
      if (gaps.bestRoute === null) return;
      price += gaps.bestPrice;
    }
    if (gaps.bestRoute !== null)
      this.price = quotes?.add(bundle[0], gaps.bestRoute, gaps.bestGap, price) ?? price;
    this.chosen = option;
    this.placement = null;
  }
}
