import { count } from '@polydepot/core';
import { type Child, element, facts } from '../kit/dom.ts';
import { formatNumber, sum } from '../kit/numbers.ts';
import { type Model, requestsIn, vehiclesIn } from './model.ts';

function countOf(model: Model, need: keyof Model['leftOut']): number {
  return requestsIn(model.leftOut[need].map(({ id }) => model.place(id)));
}

export function shortfall(model: Model): string {
  const missing = countOf(model, 'required');
  return `${count(missing, 'required stop')} ${missing === 1 ? 'is' : 'are'} unassigned`;
}

export function verdict(model: Model): HTMLElement {
  const optional = countOf(model, 'optional');
  const link = (text: string): Child => element('a', { href: '#unassigned' }, text);
  if (model.report.problem.stops.length === 0)
    return element('p', { class: 'warning' }, 'The problem has no stops.');
  if (model.leftOut.required.length > 0) {
    const lead = element('strong', {}, 'Partial plan: ');
    return element('p', { class: 'warning' }, lead, `${shortfall(model)}. `, link('See why'));
  }
  const alternatives = model.leftOut.alternative.length > 0 && [
    ', or ',
    link('an alternative'),
    ' to it',
  ];
  const text =
    optional > 0
      ? [
          'every required stop is served, with ',
          link(count(optional, 'optional stop')),
          ' left out.',
        ]
      : ['every stop is served', alternatives, '.'];
  return element('p', { class: 'lead' }, 'Complete plan: ', text);
}

export function totals({ report: { plan, problem }, routes, words, timed }: Model): HTMLElement {
  const parts = Object.entries(plan.costs).map(([part, cost]) => `${part} ${formatNumber(cost)}`);
  const fleet = sum(problem.vehicles.map(({ count = 1 }) => count));
  const visits = routes.flatMap(({ stops }) => stops);
  const served = new Set(visits.map(({ id }) => id)).size;
  const repeats = visits.length > served ? `, in ${count(visits.length, 'visit')}` : '';
  const used = vehiclesIn(routes);
  const shared = used < routes.length ? `by ${formatNumber(used)} ` : '';
  const trips = sum(routes.map((route) => route.trips));
  const steps = routes.flatMap((route) => route.steps);
  const waiting = sum(steps.map(({ start, arrival }) => start - arrival));
  const duration = words.duration(sum(routes.map((route) => route.duration)));
  const delays = visits.flatMap(({ late }) => late ?? []);
  const worst = delays.reduce((most, late) => Math.max(most, late), 0);
  return facts([
    ['Cost', formatNumber(plan.cost), parts.length > 1 && parts.join(' + ')],
    [
      'Stops served',
      formatNumber(served),
      `of ${formatNumber(requestsIn(problem.stops))}${repeats}`,
    ],
    ...(delays.length > 0
      ? [['Late visits', formatNumber(delays.length), `by up to ${words.duration(worst)}`] as const]
      : []),
    ['Routes', formatNumber(routes.length), `${shared}of ${count(fleet, 'vehicle')}`],
    ...(trips > routes.length ? [['Trips', formatNumber(trips)] as const] : []),
    ['Distance', words.inUnits(formatNumber(sum(routes.map(({ distance }) => distance))))],
    ...(timed
      ? [['Duration', duration, waiting > 1e-6 && `${words.duration(waiting)} waiting`] as const]
      : []),
  ]);
}
