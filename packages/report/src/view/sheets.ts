import { element, facts, heading } from '../kit/dom.ts';
import { formatNumber } from '../kit/numbers.ts';
import { sceneOf } from '../map/scene.ts';
import { sketch } from '../map/sketch.ts';
import { terrainOf } from '../map/terrain.ts';
import type { Model, ShownRoute } from './model.ts';
import { stopList } from './stop-list.ts';

/** A sketch must not push the stops on to a second page, nor hundreds of them fill the memory. */
const SKETCHES = { mostLines: 20, mostRoutes: 100 };
/** A longer list is set closer, to stay on one page. */
const MOST_ROOMY_LINES = 28;

function sheet(model: Model, route: ShownRoute, picture: () => Node | undefined): HTMLElement {
  const { words, timed, dimensions, report } = model;
  const { label, depot, stops, distance, departure, finish, load } = route;
  const list = stopList(model, route);
  const lines = stops.length + list.querySelectorAll('.aside').length;
  const figures = [
    ['Stops', formatNumber(stops.length)],
    ['Distance', words.distance(distance)],
    ...(timed ? [['Hours', `${words.departure(departure)}–${words.clock(finish)}`] as const] : []),
    ...dimensions.map((at) => [model.loadHeading('Load', at), formatNumber(load[at])] as const),
  ] as const;
  return element(
    'article',
    { class: lines > MOST_ROOMY_LINES ? 'sheet dense' : 'sheet' },
    heading(label, `From ${depot} · ${report.name}`),
    facts(figures),
    list,
    report.estimate && element('p', { class: 'note' }, report.estimate),
    lines <= SKETCHES.mostLines && picture(),
  );
}

function sheetsOf(model: Model): HTMLElement {
  const { routes, report } = model;
  const terrain = routes.length <= SKETCHES.mostRoutes ? terrainOf(report.problem) : undefined;
  const scene = terrain && sceneOf(terrain, model.tours());
  const sheets = routes.map((route, index) =>
    sheet(model, route, () => scene && sketch(scene, scene.lines[index])),
  );
  return element('div', { class: 'sheets' }, sheets);
}

/** Printing gives a sheet for each driver in place of the page. They exist only while it prints. */
export function printSheets(current: () => Model | undefined): void {
  const clear = (): void => document.querySelector('.sheets')?.remove();
  addEventListener('afterprint', clear);
  addEventListener('beforeprint', () => {
    const model = current();
    clear();
    if (model && model.routes.length > 0) document.body.prepend(sheetsOf(model));
  });
}
