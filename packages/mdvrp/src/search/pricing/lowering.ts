import type { Instance } from '../../model/instance/instance.ts';
import type { Summary } from '../../model/problem/summary.ts';
import { ask } from '../../model/rules/ask.ts';
import { asSummary, LegTotal } from '../../model/rules/leg-total.ts';
import type { ActiveRule, Rule } from '../../model/rules/rule.ts';
import { BoundedPricer } from './bounded-pricer.ts';
import type { PenaltyWeights } from './penalty-weights.ts';
import { ForwardPricer } from './forward-pricer.ts';
import type { PositionFilter, OrderPricer } from './order-pricer.ts';
import { PlainPricer } from './plain-pricer.ts';
import { type Reader, Readers } from './readers.ts';
import { SegmentPricer } from './segment-pricer.ts';
import { viewNarrower, ViewPricers } from './view-pricers.ts';

/** The pricers of the rules about order. */
interface Ordering {
  readonly pricers: readonly OrderPricer[];
  readonly filter: PositionFilter | null;
  /** Whether serving a further stop mends none of the rules. */
  readonly monotone: boolean;
}

/** Builds the pricers of one view. Rules that read the same summary or clock share one. */
class Layout {
  readonly pricers: OrderPricer[] = [];
  filter: PositionFilter | null = null;
  monotone = true;
  private cells = 0;

  constructor(
    private readonly view: Instance,
    private readonly penalties: PenaltyWeights,
    rules: readonly ActiveRule[],
    index: number,
  ) {
    const entries = rules.map((active) => {
      const own = active.views?.[index] ?? active.rule;
      const rule: Rule = own.level === 'total' ? asSummary(own, view.legs) : own;
      return { active, rule, own };
    });
    const timed = entries.flatMap(({ active, rule }) =>
      rule.level === 'timing' ? { active, rule } : [],
    );
    const summaries = new Map<Summary<unknown>, Reader[]>();
    for (const { active, rule, own } of entries) {
      const narrows = rule.level === 'summary' && rule.summary.canPrecede !== undefined;
      this.monotone &&=
        own.monotone ?? (narrows || own.level === 'total' || own.level === 'timing');
      if (rule.level !== 'summary' && (rule.level !== 'timing' || view.ownTimetable)) continue;
      const summary = rule.level === 'summary' ? rule.summary : view.schedule;
      summaries.set(summary, [...(summaries.get(summary) ?? []), { active, rule }]);
    }
    // The built-in schedule is the best guide to a route's gaps, so it narrows if it can.
    const isBounded = view.ownTimetable && timed.length > 0 && !view.writers.mayBeQuicker;
    const bound = isBounded ? this.summarise(view.schedule, timed) : null;
    for (const [summary, readers] of summaries) this.pricers.push(this.summarise(summary, readers));
    const owner = entries.find(({ rule }) => rule.provides === 'time' && 'timing' in rule);
    const clocked = (exact: OrderPricer): OrderPricer =>
      bound ? new BoundedPricer(bound, exact, penalties) : exact;
    const others = entries.filter((entry) => entry !== owner);
    const follow = (level: Rule['level']): void => {
      for (const { active, rule } of others)
        if (rule.level === level) this.pricers.push(...this.follow(active, rule, []));
    };
    // The quicker ones come first, since they may spare the rest.
    follow('forward');
    if (owner) this.pricers.push(...this.follow(owner.active, owner.rule, timed).map(clocked));
    else if (view.ownTimetable && timed.length > 0)
      this.pricers.push(
        clocked(new PlainPricer(new Readers(penalties, [], timed, view.timing.bind(view)))),
      );
    follow('route');
  }

  private summarise(summary: Summary<unknown>, readers: readonly Reader[]): SegmentPricer {
    const { view, penalties } = this;
    const pricer = ask(
      readers[0].active,
      () =>
        new SegmentPricer(view, summary, new Readers(penalties, readers), penalties, 2 * this.cells++),
    );
    if (summary.canPrecede) this.filter ??= pricer;
    return pricer;
  }

  private follow(active: ActiveRule, rule: Rule, timed: readonly Reader[]): OrderPricer[] {
    const { view, penalties } = this;
    if (rule.level !== 'route' && rule.level !== 'forward') return [];
    const timingOf = rule.timing?.bind(rule);
    const own = rule.level === 'route' ? { read: rule.violation.bind(rule) } : rule;
    const readers = new Readers(penalties, [{ active, rule: own }], timed, timingOf);
    if (rule.level === 'route') return [new PlainPricer(readers)];
    return [ask(active, () => new ForwardPricer(view, rule, readers, penalties, 2 * this.cells++))];
  }
}

export function orderingOf(
  instance: Instance,
  rules: readonly ActiveRule[],
  penalties: PenaltyWeights,
): Ordering {
  const layouts = instance.views.map((view, index) => new Layout(view, penalties, rules, index));
  if (layouts.length === 1 || rules.length === 0) return layouts[0];
  const byView = layouts.map(({ pricers }) => pricers);
  const filter = viewNarrower(layouts.map((layout) => layout.filter));
  return { pricers: [new ViewPricers(byView, penalties)], filter, monotone: layouts[0].monotone };
}

/** The cost of what a vehicle drives above the guide. Only the search needs it. */
export function surcharge({ legs, views }: Instance): ActiveRule {
  const rules = views.map((view): Rule => {
    const above = (from: number, to: number): number =>
      view.legs.distance(from, to) - legs.distance(from, to);
    const rule = new LegTotal(above, (total, vehicle) => total * vehicle.distanceCost);
    return Object.assign(rule, { kind: 'cost' as const, monotone: true });
  });
  return { name: 'distance', plugin: 'rules', rule: rules[0], views: rules };
}
