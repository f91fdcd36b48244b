import { type Child, element, facts } from '../kit/dom.ts';
import { counted, formatNumber, sum } from '../kit/numbers.ts';
import type { Model } from './model.ts';

export function verdict(model: Model): HTMLElement {
  const { unassigned } = model.report.plan;
  const missing = unassigned.filter(({ id }) => model.place(id).prize === undefined).length;
  const optional = unassigned.length - missing;
  const link = (text: string): Child => element('a', { href: '#unassigned' }, text);
  if (missing > 0) {
    const lead = element('strong', {}, 'Partial plan: ');
    const rest = `${counted(missing, 'required stop')} ${missing === 1 ? 'is' : 'are'} unassigned. `;
    return element('p', { class: 'warning' }, lead, rest, link('See why'));
  }
  const text =
    optional > 0
      ? [
          'every required stop is served, with ',
          link(counted(optional, 'optional stop')),
          ' left out.',
        ]
      : 'every stop is served.';
  return element('p', { class: 'lead' }, 'Complete plan: ', text);
}

export function totals({ report: { plan, problem }, routes, words, timed }: Model): HTMLElement {
  const parts = Object.entries(plan.costs).map(([part, cost]) => `${part} ${formatNumber(cost)}`);
  const fleet = sum(problem.vehicles.map(({ count = 1 }) => count));
  const served = sum(routes.map(({ stops }) => stops.length));
  const visits = routes.flatMap(({ stops }) => stops);
  const waiting = sum(visits.map(({ start, arrival }) => start - arrival));
  const duration = words.duration(sum(routes.map((route) => route.duration)));
  return facts([
    ['Cost', formatNumber(plan.cost), parts.length > 1 && parts.join(' + ')],
    ['Stops served', formatNumber(served), `of ${formatNumber(problem.stops.length)}`],
    ['Routes', formatNumber(routes.length), `of ${counted(fleet, 'vehicle')}`],
    ['Distance', words.inUnits(formatNumber(sum(routes.map(({ distance }) => distance))))],
    ...(timed
      ? [['Duration', duration, waiting > 1e-6 && `${words.duration(waiting)} waiting`] as const]
      : []),
  ]);
}
