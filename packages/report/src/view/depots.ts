import { type Child, element, section } from '../kit/dom.ts';
import { formatNumber, sum } from '../kit/numbers.ts';
import { type Column, table } from '../kit/table.ts';
import { depotSymbol } from '../map/symbols.ts';
import { gauge } from './gauge.ts';
import { amountOf, type Model } from './model.ts';

export function depotSection(model: Model): HTMLElement {
  const { report, words, dimensions } = model;
  const { depots, vehicles } = report.problem;
  const rows = depots.map((depot) => {
    const routes = model.routes.filter((route) => route.depot === depot.id);
    const fleet = vehicles.filter((type) => type.depot === depot.id);
    return { ...depot, routes, fleet: sum(fleet.map(({ count = 1 }) => count)) };
  });
  type Row = (typeof rows)[number];
  const total = ({ routes }: Row, of: (route: Row['routes'][number]) => number): number =>
    sum(routes.map(of));
  const hasStock = depots.some(({ capacity }) => capacity !== undefined);
  const figures: [string, (row: Row) => Child][] = [
    ['Vehicles used', ({ routes, fleet }): Child => gauge(routes.length, fleet)],
    ['Stops', (row): Child => formatNumber(total(row, ({ stops }) => stops.length))],
    ...dimensions.map((dimension): (typeof figures)[number] => [
      model.loadHeading(hasStock ? 'Stock used' : 'Load', dimension),
      (row): Child =>
        gauge(
          total(row, ({ load }) => load[dimension]),
          amountOf(row.capacity, dimension),
        ),
    ]),
    ['Distance', (row): Child => words.distance(total(row, ({ distance }) => distance))],
  ];
  const columns: Column<Row>[] = [
    { heading: 'Depot', cell: ({ id }, index) => [depotSymbol(index), element('bdi', {}, id)] },
    ...figures.map(([heading, cell]) => ({ heading, cell, numeric: true })),
  ];
  return section('Depots', table({ label: 'Depots', columns, rows, limit: 12 }));
}
