import { count } from '@polydepot/core';
import { type Child, element, folded } from '../kit/dom.ts';
import type { Model } from './model.ts';

/** A longer list is folded, so that it does not push the plan out of sight. */
const MOST_OPEN = 5;

function notice(title: string, lines: readonly string[]): HTMLElement {
  if (lines.length === 0) return element('p', { class: 'notice' }, element('b', {}, title));
  const items = lines.map((line) => element('li', {}, line));
  return folded(
    title,
    { class: 'notice', open: lines.length <= MOST_OPEN },
    element('ul', {}, items),
  );
}

export function warningsNotice(warnings: readonly string[]): Child {
  const title = `${count(warnings.length, 'warning')} about the input`;
  return warnings.length > 0 && notice(title, warnings);
}

/** Nothing for a plan that was made from scratch. */
export function replanned({ report: { run, resumed }, words }: Model): string | undefined {
  if (run.now !== undefined) return `Re-planned at ${words.mark(run.now)}`;
  return resumed ? 'Made from an earlier plan' : undefined;
}

export function replanNotice(model: Model): Child {
  const title = replanned(model);
  return title && notice(title, model.report.notes);
}
