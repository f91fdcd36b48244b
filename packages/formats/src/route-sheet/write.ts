import {
  type Attributes,
  isGeographic,
  Measures,
  type Place,
  placesOf,
  type Plan,
  type PlannedRoute,
  routeLabel,
} from '@polydepot/mdvrp';
import type { ProblemFile } from '../problem-file.ts';
import { inert, writeCsv } from '../sheet/csv.ts';

/** A row before it is laid out. */
interface Line {
  readonly type: 'start' | 'stop' | 'end' | 'unassigned';
  readonly id: string;
  readonly route?: string;
  readonly order?: number;
  readonly arrival?: number;
  readonly start?: number;
  readonly departure?: number;
  /** On board when the vehicle leaves. */
  readonly load?: readonly number[];
  readonly note?: string;
}

interface Field {
  readonly title: string;
  readonly value: (line: Line) => unknown;
}

function field(title: string, value: Field['value']): Field {
  return { title, value };
}

function linesOf(
  route: PlannedRoute,
  demandOf: (id: string) => readonly number[],
  measures: Measures,
): Line[] {
  const { depot, end, finish, stops } = route;
  const label = routeLabel(route);
  let { load } = route;
  const departure = measures.leaving(route.departure);
  const lines: Line[] = [{ type: 'start', id: depot, route: label, order: 0, departure, load }];
  for (const visit of stops) {
    const demand = demandOf(visit.id);
    load = load.map((amount, dimension) => Math.max(0, amount - (demand[dimension] ?? 0)));
    lines.push({ ...visit, type: 'stop', route: label, order: lines.length, load });
  }
  if (end !== null)
    lines.push({ type: 'end', id: end, route: label, order: lines.length, arrival: finish });
  return lines;
}

/** A column for each attribute of some records. One whose title is taken gets the prefix. */
function carried(
  holders: ReadonlyMap<string, { readonly attributes?: Attributes }>,
  holderOf: (line: Line) => string,
  prefix: string,
  taken: readonly Field[],
): Field[] {
  const names = [...holders.values()].flatMap(({ attributes = {} }) => Object.keys(attributes));
  return [...new Set(names)].map((name) => {
    const clashes = taken.some(({ title }) => title.toLowerCase() === name.toLowerCase());
    return field(clashes ? `${prefix} ${name}` : name, (line) => {
      const { attributes = {} } = holders.get(holderOf(line)) ?? {};
      return Object.hasOwn(attributes, name) ? attributes[name] : undefined;
    });
  });
}

function textOf(value: unknown, decimalMark: string): string {
  if (typeof value === 'number') return String(Number(value.toFixed(6))).replace('.', decimalMark);
  if (value === undefined || value === null) return '';
  return inert(typeof value === 'string' ? value : JSON.stringify(value));
}

/** The plan as a CSV for drivers, in the dialect of the table that the problem came from. */
export function writeRouteSheet(plan: Plan, { problem, separator }: ProblemFile): string {
  const measures = new Measures(problem);
  const places = new Map<string, Place>(placesOf(problem).map((place) => [place.id, place]));
  const demands = new Map(problem.stops.map(({ id, demand = [] }) => [id, [demand].flat()]));
  const dimensions = plan.routes[0]?.load.length ?? 1;
  const time = (key: 'arrival' | 'start' | 'departure'): Field =>
    field(key, ({ [key]: value }) =>
      value !== undefined && measures.timeUnit ? measures.clock(value) : value,
    );
  const loads = (title: string, of: (line: Line) => readonly number[] | undefined): Field[] =>
    Array.from({ length: dimensions }, (_, dimension) => {
      const name = measures.loadName(dimension) || (dimension > 0 ? dimension + 1 : '');
      return field(name ? `${title}_${name}` : title, (line) => of(line)?.[dimension]);
    });
  const coordinates = isGeographic(problem) ? (['lat', 'lon'] as const) : [];
  const own: Field[] = [
    field('route', ({ route }) => route),
    field('order', ({ order }) => order),
    field('stop', ({ id }) => id),
    field('type', ({ type }) => type),
    ...(['arrival', 'start', 'departure'] as const).map(time),
    ...loads('demand', ({ id }) => demands.get(id)),
    ...loads('load', ({ load }) => load),
    ...coordinates.map((key): Field => field(key, ({ id }) => places.get(id)?.[key])),
    ...(plan.unassigned.length > 0 ? [field('reason', ({ note }) => note)] : []),
  ];
  const ofPlaces = carried(places, ({ id }) => id, 'input', own);
  const types = new Map(problem.vehicles.map((type) => [type.id, type]));
  const drivers = new Map(plan.routes.map((route) => [routeLabel(route), route.vehicle]));
  const typeOf = ({ route = '' }: Line): string => drivers.get(route) ?? '';
  const fields = [...own, ...ofPlaces, ...carried(types, typeOf, 'vehicle', [...own, ...ofPlaces])];

  const lines = [
    ...plan.routes.flatMap((route) => linesOf(route, (id) => demands.get(id) ?? [], measures)),
    ...plan.unassigned.map(({ id, message }): Line => ({ type: 'unassigned', id, note: message })),
  ];
  // Where Excel parts cells with `;`, it expects decimal commas.
  const [delimiter, mark] = separator === ';' ? [';', ','] : [',', '.'];
  const rows = lines.map((line) => fields.map(({ value }) => textOf(value(line), mark)));
  return writeCsv([fields.map(({ title }) => inert(title)), ...rows], delimiter);
}
