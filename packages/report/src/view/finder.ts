import { element } from '../kit/dom.ts';
import type { Model } from './model.ts';

/** Answers "who goes there?", which on a large map is hard to see, and from the keyboard impossible. */
export function finder(model: Model, choose: (route: number | undefined) => void): HTMLElement {
  const entries = [
    ...model.routes.flatMap(({ label, stops }, route) => [
      { name: label, route, answer: `Route ${label}.` },
      ...stops.map(({ id }, index) => ({
        name: id,
        route,
        answer: `${id} is stop ${index + 1} of ${label}.`,
      })),
    ]),
    ...model.report.plan.unassigned.map(({ id, message }) => ({
      name: id,
      route: undefined,
      answer: `${id} is unassigned. ${message}`,
    })),
  ];
  const plain = (text: string): string =>
    text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().trim();
  const label = 'Find a stop or route';
  const input = element('input', { type: 'search', placeholder: label, 'aria-label': label });
  const answer = element('p', { class: 'note', role: 'status' });
  let names: string[] | undefined;
  input.addEventListener('input', () => {
    const wanted = plain(input.value);
    if (wanted === '') return answer.replaceChildren();
    names ??= entries.map(({ name }) => plain(name));
    const exact = names.indexOf(wanted);
    const index = exact >= 0 ? exact : names.findIndex((name) => name.includes(wanted));
    answer.textContent = index < 0 ? 'Nothing has that name.' : entries[index].answer;
    choose(index < 0 ? undefined : entries[index].route);
  });
  return element('div', { class: 'finder' }, input, answer);
}
