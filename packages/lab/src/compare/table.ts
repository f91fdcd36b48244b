export interface Column {
  /** For CSV. */
  readonly key: string;
  /** For people. Without one, the column is only in the CSV. */
  readonly heading?: string;
  /** Absent for words. `p` is for a probability. */
  readonly digits?: number | 'p';
}

export interface Table {
  /** Of its CSV file. */
  readonly name: string;
  readonly title: string;
  readonly columns: readonly Column[];
  /** NaN is a figure that cannot be given. */
  readonly rows: readonly (readonly (string | number)[])[];
}

/** A table as people see it. */
export interface Display {
  readonly title: string;
  readonly headings: readonly string[];
  readonly numeric: readonly boolean[];
  readonly rows: readonly (readonly string[])[];
}

export const NO_FIGURE = '-';
const LEAST_P = 0.0001;

export function fixed(value: number, digits: number): string {
  return Number.isFinite(value) ? value.toFixed(digits).replace(/^-(?=[0.]+$)/, '') : NO_FIGURE;
}

export function probability(p: number, equals: string = ''): string {
  return p < LEAST_P ? `< ${LEAST_P}` : equals + fixed(p, 4);
}

function show(value: string | number, { digits = 0 }: Column): string {
  if (typeof value === 'string') return value;
  return digits === 'p' ? probability(value) : fixed(value, digits);
}

export function display({ title, columns, rows }: Table): Display {
  const shown = [...columns.entries()].filter(([, { heading }]) => heading);
  return {
    title,
    headings: shown.map(([, { heading = '' }]) => heading),
    numeric: shown.map(([, { digits }]) => digits !== undefined),
    rows: rows.map((row) => shown.map(([at, column]) => show(row[at], column))),
  };
}
