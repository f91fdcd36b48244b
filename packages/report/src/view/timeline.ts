import type { Visit } from '@polydepot/mdvrp';
import { type Child, element, fill, section } from '../kit/dom.ts';
import { colourOf } from '../kit/palette.ts';
import { depotSymbol } from '../map/symbols.ts';
import type { Model, ShownRoute } from './model.ts';
import { Pager } from './pager.ts';
import { type Span, type Spans, TimeAxis, track } from './time-axis.ts';

const KEY = { driving: 'Driving', waiting: 'Waiting', service: 'Service' };

function spansOf(visits: readonly Visit[], left: number, finish?: number): Spans {
  const departures = [left, ...visits.map(({ departure }) => departure)];
  const arrivals = [...visits.map(({ arrival }) => arrival), ...(finish ? [finish] : [])];
  return {
    driving: arrivals.map((arrival, leg): Span => [departures[leg], arrival]),
    waiting: visits
      .filter(({ arrival, start }) => start > arrival + 1e-6)
      .map(({ arrival, start }): Span => [arrival, start]),
    service: visits.map(({ start, departure }): Span => [start, departure]),
  };
}

/** A bar for each route, which opens into a line for each stop against its window. */
export class Timeline {
  readonly element: HTMLElement;
  private readonly axis: TimeAxis;
  private readonly frame = element('div', { class: 'timeline' });
  private readonly pager: Pager;
  private rows: HTMLDetailsElement[] = [];

  constructor(private readonly model: Model) {
    this.axis = new TimeAxis(model);
    const head = element('div', { class: 'lane axis' }, element('span'), this.axis.labels());
    this.pager = new Pager(model.routes.length, (from, to) => {
      this.rows = model.routes.slice(from, to).map((route) => this.row(route));
      fill(this.frame, head, this.rows).scrollTop = 0;
    });
    this.pager.turnTo(0);
    this.frame.style.setProperty('--steps', String(this.axis.steps));
    const hasWindows = model.report.problem.stops.some(({ window }) => window);
    const key = Object.entries({
      ...KEY,
      ...(hasWindows && { window: 'Window for starting' }),
    }).map(([kind, text]) => element('span', {}, track({ [kind]: [[0.05, 0.95]] }, [0, 1]), text));
    const legend = element('p', { class: 'legend note' }, key);
    this.element = section('Timeline', legend, this.frame, this.pager.control);
    if (hasWindows) this.rows[0].open = true;
  }

  open(route: number): void {
    const index = this.pager.reveal(route);
    this.rows[index].open = true;
    this.frame.scrollTop = this.rows[index].offsetTop - this.rows[0].offsetTop;
  }

  private row(route: ShownRoute): HTMLDetailsElement {
    const { label, home, stops, departure, finish } = route;
    const { words } = this.model;
    const title = `${label}: ${words.departure(departure)} to ${words.clock(finish)}`;
    const name = element('span', {}, depotSymbol(home), element('bdi', {}, label));
    const bar = this.axis.track(spansOf(stops, departure, finish));
    const summary = element('summary', { class: 'lane', title, 'aria-label': title }, name, bar);
    const row = element('details', { name: 'timeline' }, summary);
    row.style.setProperty('--colour', colourOf(home));
    const addStops = (): void => row.append(element('div', {}, this.stopLanes(route)));
    row.addEventListener('toggle', addStops, { once: true });
    return row;
  }

  private stopLanes({ stops, departure }: ShownRoute): Child {
    const { model, axis } = this;
    const { words } = model;
    return stops.map((visit, index) => {
      const { window } = model.place(visit.id);
      const spans = spansOf([visit], index === 0 ? departure : stops[index - 1].departure);
      const times = `${words.clock(visit.start)} to ${words.clock(visit.departure)}`;
      const allowed = window && words.window(window);
      const title = `${visit.id}: served ${times}${allowed ? `, window ${allowed}` : ''}`;
      return element(
        'div',
        { class: 'lane', title, role: 'img', 'aria-label': title },
        element('span', {}, `${index + 1}. `, element('bdi', {}, visit.id)),
        axis.track({ ...spans, window: window && [window] }),
      );
    });
  }
}
