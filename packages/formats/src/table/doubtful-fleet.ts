import { listOf } from '@polydepot/mdvrp';
import { wordIn } from '../sheet/heading.ts';
import type { Judge } from './doubts.ts';
import { costPer, phraseOf } from './rate-titles.ts';
import { isDepotType } from './row-kinds.ts';
import type { Survey } from './survey.ts';
import type { Table } from './table.ts';

/** Coordinates that differ by less than this are one yard's. */
const SAME_SPOT = 0.001;

export function depotRows(tables: readonly Table[]): [Table, number][] {
  return tables.flatMap((table) =>
    table.rows
      .filter(
        (row) => table.role === 'depots' || isDepotType(table.text(row, table.column('type'))),
      )
      .map((row): [Table, number] => [table, row]),
  );
}

/** Whether each vehicle's cell only repeats what the row of its depot says. */
function repeatsDepots({ table, column }: Survey, tables: readonly Table[]): boolean {
  const depots = depotRows(tables);
  const numberIn = (text: string): number => Number(text.replace(',', '.') || NaN);
  return table.rows.every((row) => {
    const [text, home] = [column, table.column('depot')].map((each) => table.text(row, each));
    const depot =
      depots.length === 1
        ? depots[0]
        : depots.find(([other, at]) => other.text(at, other.column('id')) === home);
    const cells = depot?.[0].columns.map((each) => depot[0].text(depot[1], each)) ?? [];
    const isSame = (cell: string): boolean =>
      Number.isNaN(numberIn(text))
        ? wordIn(cell) === wordIn(text)
        : Math.abs(numberIn(cell) - numberIn(text)) < SAME_SPOT;
    return text === '' || cells.some(isSame);
  });
}

/** A vehicle that starts or ends somewhere else would be planned from its depot. */
export const ofStarts: Judge = (survey, { tables }) => {
  const { table } = survey;
  if (table.role !== 'vehicles' || survey.titled('past') || survey.titled('note')) return undefined;
  const isPlace =
    (survey.titled('axis') && survey.mostly((cell) => /\d/.test(cell))) ||
    survey.titled('terminus') ||
    survey.mostly((cell) => /^-?1?\d?\d[.,]\d{4,}(?:$|[,; ])/.test(cell));
  if (!isPlace) return undefined;
  if (repeatsDepots(survey, tables)) return null;
  return {
    reason:
      'It seems to say where a vehicle starts or ends, and that is not its depot. Give each such place a row among the depots, and name it in the vehicle\'s column "depot" or "end".',
  };
};

/** Speeds and costs under titles that are not plain enough to be read as such. */
export const ofRates: Judge = (survey) => {
  const { table, column, named, sample } = survey;
  if (!survey.isOfFleet || !survey.mostly((cell) => /^[€$£]? ?[\d.,]*[1-9]/.test(cell)))
    return undefined;
  const phrase = phraseOf(column.heading);
  const held = `it holds ${listOf(sample.slice(0, 3))}`;
  if (survey.titled('speed') || named?.field === 'speed') {
    if (table.column('speed') ?? table.column('speed_factor')) return null;
    const meaning = `speed (${/\bmph\b/.test(phrase) ? 'mph' : 'km/h'})`;
    return { reason: `It may be a speed, and ${held}.`, meaning };
  }
  if (!survey.titled('cost')) return undefined;
  const isFixed = /fix|fij|fiss|\b(daily|day|trip|route|dia|jour|tag)\b/.test(phrase);
  const rate = costPer(phrase) ?? (isFixed ? { field: 'fixed_cost' } : undefined);
  if (!rate || table.column(rate.field)) return undefined;
  return {
    reason: `It may be a cost that decides which vehicle goes, and ${held}.`,
    meaning: rate.unit ? `${rate.field} (${rate.unit})` : rate.field,
  };
};
