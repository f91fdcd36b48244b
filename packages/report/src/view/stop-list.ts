import { type Child, element } from '../kit/dom.ts';
import { type Column, table } from '../kit/table.ts';
import type { Model, ShownRoute, ShownStep } from './model.ts';
import { handledAt, remarksOn, titleOf, windowsAt } from './steps.ts';

/** A route from start to end, on the screen and on the driver's sheet. */
export function stopList(model: Model, route: ShownRoute): HTMLElement {
  const { words, timed, dimensions } = model;
  // An open start or end is the stop beside it, and has nothing to add unless goods are on board.
  const rows = route.steps.filter(
    ({ kind, id, load }) => id !== null || (kind === 'start' ? load.some(Boolean) : kind !== 'end'),
  );
  /** Left out if no row has anything for it. */
  const figure = (heading: string, cell: (step: ShownStep) => Child): Column<ShownStep> | false =>
    rows.some(cell) && { heading, numeric: true, cell };
  const times = [
    figure('Arrive', ({ kind, arrival }) => kind !== 'start' && words.clock(arrival)),
    figure(
      'Wait',
      ({ start, arrival }) => start > arrival + 1e-6 && words.duration(start - arrival),
    ),
    figure('Late by', ({ late }) => late !== undefined && words.duration(late)),
    figure('Leave', ({ kind, departure }) =>
      kind === 'start' ? words.departure(departure) : kind !== 'end' && words.clock(departure),
    ),
    figure('Start within', (step) => {
      const windows = windowsAt(step, route).map(words.window).filter(Boolean);
      return windows.length > 0 && windows.map((text) => element('span', { class: 'hours' }, text));
    }),
  ];
  const loads = [
    figure(words.loads('Deliver'), (step) => words.amounts(handledAt(model, step, 'delivery'))),
    figure(words.loads('Collect'), (step) => words.amounts(handledAt(model, step, 'pickup'))),
    figure('On board', ({ load }) => words.amounts(load)),
  ];
  const name = (step: ShownStep): Child => {
    const remarks = remarksOn(model, step);
    return [element('bdi', {}, step.id), remarks && element('span', { class: 'aside' }, remarks)];
  };
  const columns: (Column<ShownStep> | false)[] = [
    { heading: 'No.', cell: ({ kind, order }) => (kind === 'stop' ? order : titleOf(kind)) },
    { heading: 'Stop', wraps: true, cell: name },
    ...(timed ? times : []),
    ...(dimensions.length > 0 ? loads : []),
  ];
  const list = table({
    label: `Stops of ${route.label}`,
    columns,
    rows,
    attributes: ({ kind, id }) => ({ 'data-kind': kind, 'data-stop': kind === 'stop' && id! }),
  });
  list.classList.add('stops');
  return list;
}
