import jStat from 'jstat';
import { type Gaps, least } from './gaps.ts';
import type { Pair } from './pairs.ts';
import type { Cell } from './results.ts';
import type { Column, Table } from './table.ts';

interface Field<Row> extends Column {
  readonly value: (row: Row) => string | number;
}

function field<Row>(
  key: string,
  heading: string | undefined,
  digits: Column['digits'],
  value: Field<Row>['value'],
): Field<Row> {
  return { key, heading, digits, value };
}

function tableOf<Row>(
  name: string,
  title: string,
  rows: readonly Row[],
  fields: readonly Field<Row>[],
): Table {
  return {
    name,
    title,
    columns: fields,
    rows: rows.map((row) => fields.map(({ value }) => value(row))),
  };
}

function deviation({ costs }: Cell): number {
  return costs.length > 1 ? jStat.stdev(costs, true) : NaN;
}

export function publishedColumns(gaps: Gaps): string[] {
  const all = [...gaps.results.instances].map((name) => gaps.reference(name).published);
  return [...new Set(all.flatMap(Object.keys))];
}

export function published(gaps: Gaps, instance: string, column: string): number {
  return gaps.reference(instance).published[column] ?? NaN;
}

export function instanceTable(gaps: Gaps): Table {
  const { results } = gaps;
  const rows = [...results.instances].flatMap((instance) =>
    [...results.configs].map((config) => {
      const cell = results.cell(instance, config);
      return { instance, config, cell, best: least(cell.costs), mean: jStat.mean(cell.costs) };
    }),
  );
  type Row = (typeof rows)[number];
  const others = publishedColumns(gaps).flatMap((column): Field<Row>[] => {
    const cost = ({ instance }: Row): number => published(gaps, instance, column);
    return [
      field(`published_${column}`, `${column} (published)`, 2, cost),
      field(`published_${column}_gap`, 'Its gap %', 2, (row) => gaps.of(row.instance, cost(row))),
    ];
  });
  const source = ({ instance }: Row): string =>
    gaps.reference(instance).known ? 'best known' : 'best found';
  return tableOf('instances', 'By instance', rows, [
    field('instance', 'Instance', undefined, (row) => row.instance),
    field('config', 'Configuration', undefined, (row) => row.config),
    field('runs', 'Runs', 0, (row) => row.cell.runs),
    field('partial', 'Partial', 0, (row) => row.cell.partial),
    field('failed', 'Failed', 0, (row) => row.cell.failed),
    field('reference', 'Reference', 2, (row) => gaps.reference(row.instance).cost),
    field('reference_is', undefined, undefined, source),
    field('best', 'Best', 2, (row) => row.best),
    field('mean', 'Mean', 2, (row) => row.mean),
    field('sd', 'SD', 2, (row) => deviation(row.cell)),
    field('best_gap', 'Best gap %', 2, (row) => gaps.of(row.instance, row.best)),
    field('mean_gap', 'Mean gap %', 2, (row) => gaps.of(row.instance, row.mean)),
    field('mean_seconds', 'Mean s', 2, (row) => row.cell.seconds / row.cell.runs),
    ...others,
  ]);
}

export function summaryTable(gaps: Gaps): Table {
  const { results } = gaps;
  const total = (config: string, figure: 'runs' | 'partial' | 'failed' | 'seconds'): number =>
    jStat.sum([...results.instances].map((instance) => results.cell(instance, config)[figure]));
  const gap = (config: string, cost: (cell: Cell, reference: number) => number): number =>
    gaps.overall((name) =>
      gaps.of(name, cost(results.cell(name, config), gaps.reference(name).cost)),
    );
  const table = tableOf(
    'summary',
    'By configuration',
    [...results.configs],
    [
      field('config', 'Configuration', undefined, (name) => name),
      field('runs', 'Runs', 0, (name) => total(name, 'runs')),
      field('partial', 'Partial', 0, (name) => total(name, 'partial')),
      field('failed', 'Failed', 0, (name) => total(name, 'failed')),
      field('best_gap', 'Best gap %', 2, (name) => gap(name, ({ costs }) => least(costs))),
      field('mean_gap', 'Mean gap %', 2, (name) => gap(name, ({ costs }) => jStat.mean(costs))),
      field('sd_gap', 'SD %', 2, (name) =>
        gap(name, (cell, reference) => reference + deviation(cell)),
      ),
      field('mean_seconds', 'Mean s', 2, (name) => total(name, 'seconds') / total(name, 'runs')),
      field('total_seconds', 'Total s', 1, (name) => total(name, 'seconds')),
    ],
  );
  const others = publishedColumns(gaps).map((column) => {
    const mean = gaps.overall((instance) => gaps.of(instance, published(gaps, instance, column)));
    const values: Record<string, string | number> = {
      config: `${column} (published)`,
      best_gap: mean,
    };
    return table.columns.map(({ key }) => values[key] ?? NaN);
  });
  return { ...table, rows: [...table.rows, ...others] };
}

export function pairTable(pairs: readonly Pair[]): Table {
  const where = ({ differences }: Pair, sign: number): number =>
    differences.filter((difference) => Math.sign(difference) === sign).length;
  const ifTested = (pair: Pair, figure: number): number => (pair.shift ? figure : NaN);
  return tableOf('pairs', 'In pairs', pairs, [
    field('config', 'Configuration', undefined, (pair) => pair.config.name),
    field('against', 'Against', undefined, (pair) => pair.against.name),
    field('instances', undefined, 0, (pair) => pair.differences.length),
    field('lower', 'Lower', 0, (pair) => where(pair, -1)),
    field('same', 'Same', 0, (pair) => where(pair, 0)),
    field('higher', 'Higher', 0, (pair) => where(pair, 1)),
    field('difference', 'Difference %', 2, (pair) => pair.shift?.estimate ?? NaN),
    field('ci_low', '95 % from', 2, (pair) => pair.shift?.interval?.[0] ?? NaN),
    field('ci_high', 'to', 2, (pair) => pair.shift?.interval?.[1] ?? NaN),
    field('effect', 'Effect', 2, (pair) => ifTested(pair, pair.effect)),
    field('statistic', undefined, 1, (pair) => ifTested(pair, pair.statistic)),
    field('p', 'p', 'p', (pair) => ifTested(pair, pair.p)),
    field('p_holm', 'Holm p', 'p', (pair) => ifTested(pair, pair.adjusted)),
    field('verdict', undefined, undefined, (pair) => pair.verdict),
  ]);
}
