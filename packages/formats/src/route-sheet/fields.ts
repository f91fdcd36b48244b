import {
  type Attributes,
  isGeographic,
  longestWork,
  type Measures,
  placesOf,
  routeLabel,
  type Stop,
  windowsOf,
} from '@polydepot/mdvrp';
import { NO_LIMIT } from '../common/absent.ts';
import type { ProblemFile } from '../common/problem-file.ts';
import type { Line } from './lines.ts';
import { RECORD } from './record.ts';

/** A column of the drivers' sheet. */
export interface Field<Row = Line> {
  readonly title: string;
  readonly value: (row: Row) => unknown;
  /** Whether its numbers are points in time. */
  readonly isTime?: boolean;
}

function field(title: string, value: Field['value']): Field {
  return { title, value };
}

/** As a table's `hours` has them: from the first start to the last finish. */
function openingHours(stop: Stop | undefined, measures: Measures): string | undefined {
  if (!stop?.window && !stop?.windows) return undefined;
  const work = longestWork(stop);
  const ranges = windowsOf(stop).map(([opens, closes]) =>
    closes >= NO_LIMIT
      ? `from ${measures.clock(opens)}`
      : `${measures.clock(opens)}${measures.timeUnit ? '-' : ' to '}${measures.clock(closes + work)}`,
  );
  return ranges.join('; ');
}

/** A title for each load dimension, such as `load_weight (kg)`. */
export function loadTitles(
  title: string,
  { problem, loadUnits }: ProblemFile,
  dimensions: number,
): string[] {
  return Array.from({ length: dimensions }, (_, dimension) => {
    const name = problem.units?.loads?.[dimension] || (dimension > 0 ? dimension + 1 : '');
    return (
      (name ? `${title}_${name}` : title) +
      (loadUnits?.[dimension] ? ` (${loadUnits[dimension]})` : '')
    );
  });
}

/** Sums of decimals leave such as 0.020000000000000018, or 1e-17 in an empty van. */
export function withoutDust(amount: number | undefined): number | undefined {
  return amount && Number(amount.toFixed(9));
}

export function fieldsOf(lines: readonly Line[], file: ProblemFile, measures: Measures): Field[] {
  const { problem } = file;
  const dimensions = lines[0]?.route?.load.length ?? 1;
  const loads = (key: 'demand' | 'pickup' | 'amount' | 'load'): Field[] =>
    loadTitles(key, file, dimensions).map((title, at) =>
      field(title, (line) => {
        const amount = [line[key]].flat()[at];
        return key === 'load' ? withoutDust(amount) : amount;
      }),
    );
  const ifAny = (...fields: Field[]): Field[] =>
    lines.some((line) => fields.some(({ value }) => value(line) !== undefined)) ? fields : [];
  const coordinates = isGeographic(problem) ? (['lat', 'lon'] as const) : [];
  const fields: Field[] = [
    field('route', ({ route }) => route && routeLabel(route)),
    field('order', ({ order }) => order),
    field('stop', ({ id }) => id),
    field('type', ({ type }) => type),
    ...(['arrival', 'start', 'departure'] as const).map((key) => ({
      ...field(key, (line) => line[key]),
      isTime: true,
    })),
    ...ifAny(field('late', ({ late }) => late && (Number(late.toFixed(2)) || late))),
    ...ifAny(field('status', ({ isDone }) => (isDone ? 'done' : undefined))),
    ...loads('demand'),
    ...ifAny(...loads('pickup')),
    ...ifAny(...loads('amount')),
    ...loads('load'),
    ...coordinates.map((key) => field(key, ({ place }) => place?.[key])),
    ...ifAny(field('reason', ({ note }) => note)),
    ...ifAny(field('hours', ({ stop }) => openingHours(stop, measures))),
    ...ifAny(field('from', ({ from }) => from)),
    ...ifAny(field('location', ({ place }) => place?.location)),
    ...ifAny(field('priority', ({ stop }) => stop?.priority)),
  ];
  const record = ifAny(field(RECORD, (line) => line.record));
  const types = new Map(problem.vehicles.map(({ id, attributes }) => [id, attributes]));
  // A column for each key of some records. One whose title is taken gets the prefix.
  const carry = (
    prefix: string,
    recordOf: (line: Line) => Attributes | undefined,
    records = lines.map(recordOf),
  ): void => {
    const taken = new Set([...fields, ...record].map(({ title }) => title.toLowerCase()));
    for (const name of new Set(records.flatMap((record = {}) => Object.keys(record)))) {
      const clashes = taken.has(name.toLowerCase()) || /^amount(_|$)/.test(name);
      const value = (line: Line): unknown => {
        const record = recordOf(line) ?? {};
        return Object.hasOwn(record, name) ? record[name] : undefined;
      };
      fields.push(field(clashes ? `${prefix} ${name}` : name, value));
    }
  };
  const ofPlaces = placesOf(problem).map(({ attributes }) => attributes);
  carry('step', ({ extensions }) => extensions);
  carry('input', ({ place }) => place?.attributes, ofPlaces);
  carry('vehicle', ({ route }) => route && types.get(route.vehicle), [...types.values()]);
  return [...fields, ...record];
}
