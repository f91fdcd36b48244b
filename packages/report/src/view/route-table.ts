import { type Child, element, fill } from '../kit/dom.ts';
import { formatNumber } from '../kit/numbers.ts';
import { type Column, table } from '../kit/table.ts';
import { depotSymbol } from '../map/symbols.ts';
import { gauge } from './gauge.ts';
import { amountOf, type Model, type ShownRoute } from './model.ts';
import { Pager } from './pager.ts';
import { stopList } from './stop-list.ts';

/** A route can last no longer than its shift either. */
function longest({ type: { maxDuration = Infinity, shift } }: ShownRoute): number | undefined {
  const limit = Math.min(maxDuration, shift ? shift[1] - shift[0] : Infinity);
  return limit < 1e9 ? limit : undefined;
}

function nameOf({ label, home, depot, end }: ShownRoute, namesDepot: boolean): Child {
  const ending = end === null ? ', open end' : end !== depot && ` to ${end}`;
  const attributes = { type: 'button', class: 'route', 'aria-expanded': 'false', tabindex: -1 };
  return [
    element('button', attributes, depotSymbol(home), element('bdi', {}, label)),
    (!namesDepot || ending) && element('span', { class: 'aside' }, `from ${depot}`, ending),
  ];
}

function columnsOf(model: Model): (Column<ShownRoute> | false)[] {
  const { words, timed, dimensions } = model;
  const namesDepot = model.routes.every(({ vehicle, depot }) => vehicle === depot);
  const figure = (heading: string, cell: (route: ShownRoute) => Child): Column<ShownRoute> => ({
    heading,
    cell,
    numeric: true,
  });
  return [
    { heading: 'Route', cell: (route) => nameOf(route, namesDepot) },
    figure('Stops', ({ stops }) => formatNumber(stops.length)),
    ...dimensions.map((dimension) =>
      figure(model.loadHeading('Load', dimension), ({ load, type }) =>
        gauge(load[dimension], amountOf(type.capacity, dimension)),
      ),
    ),
    timed && figure('Duration', (route) => gauge(route.duration, longest(route), words.duration)),
    figure('Distance', ({ distance, type }) => gauge(distance, type.maxDistance, words.distance)),
  ];
}

/** The routes, with the stops of the chosen one under its row. It is one stop for the Tab key. */
export class RouteTable {
  readonly element = element('div', { class: 'table routes' });
  readonly pager: Pager;
  private readonly stops = element('tr', { class: 'opened' });
  /** Those of the page that is shown. */
  private buttons: HTMLElement[] = [];

  constructor(
    private readonly model: Model,
    private readonly choose: (route: number | undefined) => void,
  ) {
    this.pager = new Pager(model.routes.length, (from, to) => this.list(from, to));
    this.pager.turnTo(0);
  }

  open(route: number | undefined): void {
    for (const button of this.buttons) button.ariaExpanded = 'false';
    this.stops.remove();
    if (route === undefined) return;
    const button = this.reach(route);
    const row = button.closest('tr')!;
    const list = stopList(this.model, this.model.routes[route]);
    button.ariaExpanded = 'true';
    this.stops.replaceChildren(element('td', { colspan: row.cells.length }, list));
    row.after(this.stops);
    // Only the table scrolls, so that the map stays where it is.
    const frame = this.element;
    const top = row.offsetTop - frame.querySelector('thead')!.offsetHeight;
    const bottom = this.stops.offsetTop + this.stops.offsetHeight - frame.clientHeight;
    frame.scrollTop = Math.min(top, Math.max(frame.scrollTop, bottom));
  }

  private list(from: number, to: number): void {
    const { model, element: frame } = this;
    const rows = model.routes.slice(from, to);
    fill(frame, table({ label: 'Routes', columns: columnsOf(model), rows }).querySelector('table'));
    frame.scrollTop = 0;
    this.buttons = [...frame.querySelectorAll<HTMLElement>('button.route')];
    this.reach(from);
    this.buttons.forEach((button, index) => {
      const route = from + index;
      button.closest('tr')!.onclick = (): void =>
        this.choose(button.ariaExpanded === 'true' ? undefined : route);
      button.onkeydown = (event): void => {
        const last = model.routes.length - 1;
        const target = { ArrowDown: route + 1, ArrowUp: route - 1, Home: 0, End: last }[event.key];
        if (target === undefined) return;
        event.preventDefault();
        this.reach(Math.min(last, Math.max(0, target))).focus();
      };
    });
  }

  private reach(route: number): HTMLElement {
    const place = this.pager.reveal(route);
    this.buttons.forEach((button, index) => (button.tabIndex = index === place ? 0 : -1));
    return this.buttons[place];
  }
}
