import type { Link } from '../clock/link.ts';
import type { Tie } from '../instance/requests.ts';
import { groupBy } from '../problem/lists.ts';

/** The sets of visits that links and bundles join. `linkedBy` has the rule of each visit that has a link. */
export function linkedGroups(
  ties: readonly Tie[],
  links: readonly Link[],
  linkedBy: ReadonlyMap<number, string>,
): Tie[] {
  const bundles = ties.filter(({ kind }) => kind !== 'oneOf').map(({ visits }) => visits);
  const sets = [...bundles, ...links.map(({ first, second }) => [first, second])];
  const members =
    linkedBy.size > 0 ? sets.flatMap((set) => set.map((visit) => ({ visit, set }))) : [];
  const setsOf = groupBy(members, ({ visit }) => visit);
  const groups: Tie[] = [];
  const seen = new Set<number>();
  for (const [first, rule] of linkedBy) {
    if (seen.has(first)) continue;
    const group = new Set([first]);
    for (const visit of group) {
      seen.add(visit);
      for (const { set } of setsOf.get(visit) ?? []) for (const other of set) group.add(other);
    }
    groups.push({ kind: 'linked', visits: [...group], rule });
  }
  return groups;
}
