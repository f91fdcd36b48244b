import { type Child, element, facts, heading, section, showPage } from '../kit/dom.ts';
import { formatNumber } from '../kit/numbers.ts';
import { table } from '../kit/table.ts';
import { pageData } from '../shell/data.ts';
import type { Comparison, Outcome, Row } from './comparison.ts';

const ROWS_SHOWN = 15;

const { names, outcomes, totals, vehicles, late, unserved, moved, overruled } =
  pageData<Comparison>();

function sideBySide(
  label: string,
  first: string,
  rows: readonly Row[],
  limit?: number,
): HTMLElement {
  const columns = [first, ...names].map((title, at) => ({
    heading: title,
    cell: (row: Row): Child => row[at],
  }));
  return element('div', { class: 'side-by-side' }, table({ label, columns, rows, limit }));
}

function stops(title: string, rows: readonly Row[]): HTMLElement {
  return section(
    `${title}: ${rows.length > 0 ? formatNumber(rows.length) : 'none'}`,
    rows.length > 0 && sideBySide(title, 'Stop', rows, ROWS_SHOWN),
  );
}

function outcome({ sentence, changes, caveats }: Outcome): HTMLElement {
  return section(
    sentence,
    facts(changes),
    caveats.map((caveat) => element('p', { class: 'warning' }, caveat)),
  );
}

function brokenLimits(): HTMLElement {
  const columns = ['Plan', 'Route', 'What it breaks'].map((title, at) => ({
    heading: title,
    cell: (row: Row): Child => row[at],
    wraps: at === 2,
  }));
  return section(
    `Broken limits: ${formatNumber(overruled.length)}`,
    table({ label: 'Broken limits', columns, rows: overruled, limit: ROWS_SHOWN }),
  );
}

showPage(
  heading('Plans side by side', `Changes are counted from ${names[0]}.`),
  outcomes.map(outcome),
  section('Totals', sideBySide('Totals', 'Figure', totals)),
  section('Vehicles', sideBySide('Vehicles', 'Vehicle', vehicles, 2 * ROWS_SHOWN)),
  stops('Late stops', late),
  stops('Unserved stops', unserved),
  stops('Stops that moved', moved),
  overruled.length > 0 && brokenLimits(),
);
