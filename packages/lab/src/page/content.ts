import type { Series } from '@polydepot/report';
import { convergenceOf } from '../compare/convergence.ts';
import { distributionOf } from '../compare/distribution.ts';
import type { Gaps } from '../compare/gaps.ts';
import type { Pair } from '../compare/pairs.ts';
import type { Account } from '../compare/render.ts';
import type { OperatorTotals } from '../compare/results.ts';

/** A line of a box plot, or of a plot of intervals. */
export interface Strip {
  readonly label: string;
  /** Absent if there is nothing to draw. */
  readonly middle?: number;
  readonly box?: readonly [low: number, high: number];
  readonly range?: readonly [low: number, high: number];
  /** Runs that have no part in it. */
  readonly leftOut?: number;
}

/** What the page can show of one instance, or of all. */
export interface View {
  readonly name: string;
  readonly curves: readonly Series[];
  readonly spreads: readonly Strip[];
}

export interface PageContent extends Account {
  readonly title: string;
  readonly facts: readonly (readonly [label: string, value: number])[];
  /** The first is of all instances. */
  readonly views: readonly View[];
  readonly differences: readonly Strip[];
  readonly operators: readonly { name: string; totals: readonly OperatorTotals[] }[];
}

const short = (gap: number): number => Number(gap.toFixed(4));

function curveOf(gaps: Gaps, instances: readonly string[], config: string): Series {
  const points = convergenceOf(gaps, instances, config);
  return { label: config, x: points.map(([x]) => x), y: points.map(([, gap]) => short(gap)) };
}

function spreadOf(gaps: Gaps, instances: readonly string[], config: string): Strip {
  const { leftOut, summary } = distributionOf(gaps, instances, config);
  if (!summary) return { label: config, leftOut };
  const [min, low, middle, high, max] = summary.map(short);
  return { label: config, leftOut, middle, box: [low, high], range: [min, max] };
}

function viewOf(gaps: Gaps, name: string, instances: readonly string[]): View {
  const configs = [...gaps.results.configs];
  const solved = instances.filter((instance) => gaps.solved.includes(instance));
  return {
    name,
    curves: configs.map((config) => curveOf(gaps, solved, config)),
    spreads: configs.map((config) => spreadOf(gaps, instances, config)),
  };
}

export function contentOf(
  title: string,
  gaps: Gaps,
  pairs: readonly Pair[],
  account: Account,
): PageContent {
  const { instances, configs, runs, operators, incomplete } = gaps.results;
  const oneBaseline = new Set(pairs.map(({ against }) => against.name)).size === 1;
  return {
    ...account,
    title,
    facts: [
      ['Instances', instances.size],
      ['Configurations', configs.size],
      ['Runs', runs],
      ['Partial', incomplete.partial],
      ['Failed', incomplete.failed],
    ],
    views: [
      viewOf(gaps, 'All instances', [...instances]),
      ...[...instances].map((name) => viewOf(gaps, name, [name])),
    ],
    differences: pairs.map(({ config, against, shift }) => ({
      label: oneBaseline && pairs.length > 1 ? config.name : `${config.name} − ${against.name}`,
      middle: shift?.estimate,
      range: shift?.interval,
      leftOut: config.incomplete + against.incomplete,
    })),
    operators: [...configs].flatMap((name) => {
      const totals = [...(operators.get(name)?.values() ?? [])];
      return totals.length > 0 ? { name, totals } : [];
    }),
  };
}
