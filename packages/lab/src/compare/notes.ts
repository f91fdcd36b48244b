import { count } from '@polydepot/core';
import { type Gaps, least } from './gaps.ts';
import type { Results, Tally } from './results.ts';

const ITEMS_SHOWN = 5;
/** Best-known costs are published rounded, so a plan may seem to beat one by this many percent. */
export const ROUNDING = 0.01;

function listed(items: readonly string[], separator: string = ', '): string {
  const more = items.length - ITEMS_SHOWN;
  return items.slice(0, ITEMS_SHOWN).join(separator) + (more > 0 ? ` and ${more} more` : '');
}

function about(items: readonly string[], note: (list: string) => string): string[] {
  return items.length > 0 ? [note(listed(items))] : [];
}

function onReferences(gaps: Gaps): string[] {
  const { results, solved } = gaps;
  const [instances, configs] = [[...results.instances], [...results.configs]];
  const unknown = solved.filter((name) => !gaps.reference(name).known);
  const beaten = solved.filter((name) =>
    configs.some((config) => gaps.of(name, least(results.cell(name, config).costs)) < -ROUNDING),
  );
  const lacking = configs.filter((config) =>
    solved.some((name) => results.cell(name, config).costs.length === 0),
  );
  return [
    ...about(unknown, (list) =>
      unknown.length === solved.length
        ? 'There are no best-known costs, so gaps are to the best cost in this folder.'
        : `There is no best-known cost for ${list}, so gaps there are to the best cost in this folder.`,
    ),
    ...about(beaten, (list) => `A plan beats the best-known cost of ${list}. Check the rounding.`),
    ...about(
      instances.filter((name) => !solved.includes(name)),
      (list) => `The overall gaps leave out ${list}, where no run has a gap.`,
    ),
    ...about(
      lacking,
      (list) =>
        `There is no overall gap for ${list}: an instance lacks a complete plan, and a mean of the rest would flatter.`,
    ),
  ];
}

function onRuns(results: Results): string[] {
  const { manifest, instances, configs, runs, damaged, repeated, failures } = results;
  const cells = [...instances].flatMap((name) =>
    [...configs].map((each) => results.cell(name, each)),
  );
  const { partial, failed } = results.incomplete;
  const seeds = cells.reduce((most, cell) => Math.max(most, cell.runs), manifest?.seeds ?? 0);
  const full = seeds * cells.length;
  const reasons = [...failures].map(
    ([reason, times]) => `${count(times, 'failed run')} of ${reason}`,
  );
  return [
    partial + failed > 0 &&
      `Costs, gaps and tests leave out ${count(partial, 'partial plan')} and ${count(failed, 'failed run')}.`,
    ...reasons.slice(0, ITEMS_SHOWN),
    reasons.length > ITEMS_SHOWN && 'The other failures are in runs.jsonl.',
    runs < full && `The grid is not full: it has ${runs} of ${count(full, 'run')}.`,
    damaged > 0 && `Skipped ${count(damaged, 'damaged line')} in runs.jsonl.`,
    repeated > 0 && `Skipped ${count(repeated, 'repeated run')} in runs.jsonl.`,
  ].filter((note) => note !== false);
}

function onFairness({ budgets, processors, builds, rules, aliases }: Results): string[] {
  const mixed = (tally: Tally, what: string): string[] =>
    tally.size > 1 ? [`The runs had different ${what}: ${listed([...tally.keys()], '; ')}.`] : [];
  return [
    ...mixed(budgets, 'budgets'),
    ...mixed(processors, 'processors, which bears on times and on timed runs'),
    ...mixed(builds, 'builds of polydepot'),
    ...about(
      [...rules].filter(([, lists]) => lists.size > 1).map(([name]) => name),
      (list) =>
        `Different rules were in force on ${list}, so the costs there may not be comparable.`,
    ),
    ...about(
      [...aliases.values()].filter(({ size }) => size > 1).map((names) => [...names].join(' = ')),
      (list) => `Some instances are the same, yet the tests count each: ${list}.`,
    ),
  ];
}

/** What a reader must know before trusting the tables. */
export function notesOn(gaps: Gaps): string[] {
  return [...onRuns(gaps.results), ...onReferences(gaps), ...onFairness(gaps.results)];
}
