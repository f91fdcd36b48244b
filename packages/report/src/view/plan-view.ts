import type { Problem } from '@polydepot/mdvrp';
import { type Child, element } from '../kit/dom.ts';
import { RouteMap } from '../map/route-map.ts';
import { terrainOf } from '../map/terrain.ts';
import { depotSection } from './depots.ts';
import { finder } from './finder.ts';
import type { Model } from './model.ts';
import { RouteTable } from './route-table.ts';
import { runSection } from './run.ts';
import { Timeline } from './timeline.ts';
import { unassignedSection } from './unassigned.ts';

export const NO_MAP = 'There is no map, since not every place has coordinates.';

export function mapOf(problem: Problem): RouteMap | undefined {
  const terrain = terrainOf(problem);
  return terrain && new RouteMap(terrain, problem.units?.distance === 'mi');
}

/** The parts of a plan's page. A route that is chosen in one of them is shown in all. */
export function planView(model: Model, map?: RouteMap): { routes: Child; sections: Child } {
  const hasRoutes = model.routes.length > 0;
  const choose = (route: number | undefined): void => {
    map?.highlight(route);
    table?.open(route);
    if (route !== undefined) timeline?.open(route);
  };
  const table = hasRoutes ? new RouteTable(model, choose) : undefined;
  const timeline = hasRoutes && model.timed ? new Timeline(model) : undefined;
  map?.show(model.tours());
  if (map) map.onPick = choose;
  const routes = element(
    'section',
    { class: 'route-panel', 'aria-label': 'Routes' },
    element('h2', {}, 'Routes'),
    table
      ? [finder(model, choose), table.element, table.pager.control]
      : element('p', {}, 'No vehicle is used.'),
  );
  routes.addEventListener('keydown', ({ key }) => key === 'Escape' && choose(undefined));
  const sections = [
    unassignedSection(model),
    timeline?.element,
    depotSection(model),
    runSection(model.report),
  ];
  return { routes, sections };
}
