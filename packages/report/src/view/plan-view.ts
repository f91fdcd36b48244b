import type { Problem, Streets } from '@polydepot/mdvrp';
import { type Child, element } from '../kit/dom.ts';
import { RouteMap } from '../map/route-map.ts';
import type { Focus } from '../map/scene.ts';
import { terrainOf } from '../map/terrain.ts';
import { depotSection } from './depots.ts';
import { Finder } from './finder.ts';
import type { Model } from './model.ts';
import { RouteTable } from './route-table.ts';
import { runSection } from './run.ts';
import { Timeline } from './timeline.ts';
import { UnassignedList } from './unassigned.ts';
import { newsSection } from './news.ts';

export const NO_MAP = 'There is no map, since not every place has coordinates.';

export function mapOf(problem: Problem, streets?: Streets): RouteMap | undefined {
  const terrain = terrainOf(problem, streets);
  return terrain && new RouteMap(terrain, problem.units?.distance === 'mi');
}

/** The parts of a plan's page. A route or stop that is chosen in one of them is shown in all. */
export function planView(
  model: Model,
  map?: RouteMap,
): { news: Child; routes: Child; sections: Child } {
  const hasRoutes = model.routes.length > 0;
  const show = (focus: Focus): void => {
    map?.highlight(focus);
    table?.open(focus);
    timeline?.open(focus);
    unassigned?.mark(focus.stop);
  };
  const choose = (focus: Focus): void => {
    finder.clear();
    show(focus);
  };
  const goTo = (): void =>
    document.querySelector('tr[aria-current]')?.scrollIntoView({ block: 'nearest' });
  const finder = new Finder(model, show, goTo);
  const table = hasRoutes ? new RouteTable(model, choose) : undefined;
  const timeline = hasRoutes && model.timed ? new Timeline(model, choose) : undefined;
  const unassigned =
    model.report.plan.unassigned.length > 0 ? new UnassignedList(model, choose) : undefined;
  map?.show(model.tours());
  if (map) map.onPick = choose;
  const routes = element(
    'section',
    { class: 'route-panel', 'aria-label': 'Routes' },
    element('h2', {}, 'Routes'),
    finder.element,
    table ? [table.element, table.pager.control] : element('p', {}, 'No vehicle is used.'),
  );
  for (const part of [routes, timeline?.element, unassigned?.element])
    part?.addEventListener('keydown', ({ key }) => key === 'Escape' && choose({}));
  const sections = [
    unassigned?.element,
    timeline?.element,
    depotSection(model),
    runSection(model.report),
  ];
  const news = newsSection(model, (focus) => {
    choose(focus);
    routes.scrollIntoView({ block: 'nearest' });
  });
  return { news, routes, sections };
}
