import type { Visit } from '@polydepot/mdvrp';
import { type Child, element } from '../kit/dom.ts';
import { formatNumber } from '../kit/numbers.ts';
import { type Column, table } from '../kit/table.ts';
import { amountOf, type Model, type ShownRoute } from './model.ts';

type Call = Partial<Visit> & { readonly id: string; readonly order: string };

function callsOf({ depot, end, departure, finish, stops }: ShownRoute): Call[] {
  return [
    { id: depot, order: 'Start', departure },
    ...stops.map((visit, index) => ({ ...visit, order: String(index + 1) })),
    ...(end === null ? [] : [{ id: end, order: 'End', arrival: finish }]),
  ];
}

/** The columns that the input carried along, such as an address or a note for the driver. */
function details(model: Model, id: string): Child {
  const text = Object.entries(model.place(id).attributes ?? {})
    .filter(([, value]) => value !== '' && value !== null)
    .map(([name, value]) => `${name}: ${typeof value === 'string' ? value : JSON.stringify(value)}`)
    .join(' · ');
  return text !== '' && element('span', { class: 'aside' }, text);
}

/** A route from start to end, on the screen and on the driver's sheet. */
export function stopList(model: Model, route: ShownRoute): HTMLElement {
  const { words, timed, dimensions } = model;
  const time = (heading: string, text: (call: Call) => Child): Column<Call> | false =>
    timed && { heading, numeric: true, cell: text };
  const waitOf = ({ start = 0, arrival = 0 }: Partial<Visit>): number => start - arrival;
  const windowOf = ({ id }: { id: string }): string => {
    const { window } = model.place(id);
    return window ? words.window(window) : '';
  };
  const columns: (Column<Call> | false)[] = [
    { heading: 'No.', cell: ({ order }) => order },
    {
      heading: 'Stop',
      wraps: true,
      cell: ({ id }) => [element('bdi', {}, id), details(model, id)],
    },
    time('Arrive', ({ arrival }) => arrival !== undefined && words.clock(arrival)),
    route.stops.some((visit) => waitOf(visit) > 1e-6) &&
      time('Wait', (call) => waitOf(call) > 1e-6 && words.duration(waitOf(call))),
    time('Leave', ({ departure, arrival }) => {
      if (departure === undefined) return undefined;
      return arrival === undefined ? words.departure(departure) : words.clock(departure);
    }),
    route.stops.some(windowOf) && time('Start within', windowOf),
    ...dimensions.map((dimension) => ({
      heading: model.loadHeading('Demand', dimension),
      numeric: true,
      cell: ({ id }: Call): Child => {
        const amount = amountOf(model.place(id).demand, dimension);
        return amount !== undefined && formatNumber(amount);
      },
    })),
  ];
  const list = table({ label: `Stops of ${route.label}`, columns, rows: callsOf(route) });
  list.classList.add('stops');
  return list;
}
