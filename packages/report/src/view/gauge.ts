import { type Child, element } from '../kit/dom.ts';
import { formatNumber } from '../kit/numbers.ts';

/** An amount and, where it has a limit, the limit and a bar for the share that is used. */
export function gauge(
  used: number,
  limit: number | undefined,
  show: (amount: number) => string = formatNumber,
): Child {
  if (limit === undefined) return show(used);
  const most = show(limit).replace(/\.0\b/, '');
  const bar = element('span', { class: 'gauge', 'aria-hidden': 'true' });
  bar.style.setProperty('--share', `${limit > 0 ? Math.min(100, (100 * used) / limit) : 0}%`);
  return [show(used), element('span', { class: 'limit' }, ` / ${most}`), bar];
}
