import type { Choice } from '@polydepot/core';
import type { LegSource } from '../../model/geometry/leg-source.ts';
import { metricOf } from '../../model/geometry/metric.ts';
import { byProfile } from '../../model/geometry/profiles.ts';
import type { Commitments } from '../../model/problem/commitment.ts';
import { Instance, type ExpandedProblem } from '../../model/instance/instance.ts';
import type { StatedRoute } from '../../model/instance/stated-plan.ts';
import type { Metric, Problem, Stop } from '../../model/problem/problem.ts';
import { activateRules, expand, type RuleChooser } from '../../model/rules/activate.ts';
import { committedRules } from '../../model/rules/committed.ts';
import type { Expansion } from '../../model/rules/model.ts';
import type { ActiveRule, RuleKind } from '../../model/rules/rule.ts';
import { plainLegs } from './plain-legs.ts';
import type { Tie } from '../../model/instance/requests.ts';
import { deliveriesAboard } from './cargo.ts';

/** A problem and its rules, read without any of the search's tables. */
export interface PlainModel {
  /** As it was given. */
  readonly problem: Problem;
  readonly expanded: Expansion;
  readonly instance: Instance;
  readonly choices: readonly Choice<RuleKind>[];
  readonly rules: readonly ActiveRule[];
  readonly metric: Metric;
  /** The same problem under other commitments, or none. Without `goods`, any vehicle may have any. */
  under(commitments?: Commitments, goods?: boolean): PlainModel;
  /** The same problem, with visits for all that these routes state. */
  fitting(stated: readonly StatedRoute[]): PlainModel;
  /** The same, with these legs for every vehicle. */
  over(legs: LegSource): PlainModel;
}

function instanceOf(expanded: ExpandedProblem): Instance {
  const profiles = [...byProfile(expanded.problem)].map(
    ([name, each]) => [name, plainLegs(each)] as const,
  );
  return new Instance(expanded, profiles[0][1], new Map(profiles));
}

/** A divided stop's first visit has its prize and priority. Once that one is settled, the next that is left takes them over. */
function withRestOwed({ problem, structure }: Expansion, settled: ReadonlySet<number>): Problem {
  const heirs = new Map<number, Stop>();
  for (const { kind, visits } of structure?.ties ?? []) {
    if (kind !== 'allOrNone' || !settled.has(visits[0])) continue;
    const first = problem.stops[visits[0]];
    const next = visits.find((visit) => !settled.has(visit));
    if (next === undefined) continue;
    const rest = problem.stops[next];
    if (rest.id === first.id && rest.prize === 0)
      heirs.set(next, { ...rest, prize: first.prize, priority: first.priority });
  }
  if (heirs.size === 0) return problem;
  return { ...problem, stops: problem.stops.map((stop, visit) => heirs.get(visit) ?? stop) };
}

/** The parts of divided stops that vehicles under way have aboard, and are to deliver. */
function partsAboard(instance: Instance, { routes }: Commitments): number[] {
  const isDivided = ({ kind, visits }: Tie): boolean =>
    kind === 'allOrNone' && new Set(visits.map((visit) => instance.idOf(visit))).size === 1;
  const parts = new Set(instance.requests.ties.filter(isDivided).flatMap(({ visits }) => visits));
  return routes
    .flatMap(
      ({ past, stops, kept }) =>
        kept ?? (past ? deliveriesAboard(instance, { stops }, past.cargo.loads.length - 1) : []),
    )
    .filter((visit) => parts.has(visit));
}

/**
 * What has happened is tied to nothing, nor is a part of a demand that is on its way: the rest of a
 * divided stop, or of some linked ones, goes on without it.
 */
function withCommitments(
  expanded: Expansion,
  instance: Instance,
  commitments: Commitments,
): Expansion {
  const stranded = new Set(commitments.routes.flatMap((route) => route.stranded ?? []));
  const reached = new Set(
    commitments.routes.flatMap(({ past }) => past?.reached.map(({ stop }) => stop) ?? []),
  );
  const settled = new Set([...reached, ...partsAboard(instance, commitments)]);
  const loosen = (tie: Tie): Tie[] => {
    if (tie.kind === 'oneOf') return [tie];
    if (tie.kind === 'pair') return stranded.has(tie.visits[1]) ? [] : [tie];
    const visits = tie.visits.filter((visit) => !settled.has(visit) && !stranded.has(visit));
    return visits.length > 1 || (visits.length > 0 && tie.kind === 'linked')
      ? [{ ...tie, visits }]
      : [];
  };
  const structure = expanded.structure && {
    ...expanded.structure,
    ties: expanded.structure.ties.flatMap(loosen),
    links: expanded.structure.links.filter(
      ({ first, second }) => !reached.has(first) || !reached.has(second),
    ),
  };
  return { ...expanded, problem: withRestOwed(expanded, settled), structure, commitments };
}

export function plainModel(problem: Problem, chooseRules: RuleChooser): PlainModel {
  const metric = metricOf(problem);
  const given = instanceOf({ problem });
  const chosen = chooseRules(given);
  const expands = chosen.some(({ definition }) => definition.expand !== undefined);
  const fitting = (stated: readonly StatedRoute[]): PlainModel => {
    const expansion = expands ? expand(problem, chosen, stated) : { problem };
    const create = (expanded: Expansion, instance: Instance, goods: boolean): PlainModel => {
      const choices = instance === given ? chosen : chooseRules(instance);
      const rules = [
        ...activateRules(choices, instance),
        ...(goods ? committedRules(instance) : []),
      ];
      return {
        ...{ problem, expanded, instance, choices, rules, metric },
        under(commitments, judgesGoods = true): PlainModel {
          if (!commitments) return plain;
          const committed = withCommitments(expansion, plain.instance, commitments);
          return create(committed, instanceOf(committed), judgesGoods);
        },
        fitting: (routes) => (expands ? fitting(routes) : plain),
        over: (legs) => create(expanded, new Instance(expanded, legs), false),
      };
    };
    const plain = create(expansion, expands ? instanceOf(expansion) : given, false);
    return plain;
  };
  return fitting([]);
}
