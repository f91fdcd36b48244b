import { showValue } from '@polydepot/core';
import { isPartOfDay } from './cell-words.ts';
import type { Judge } from './doubts.ts';
import type { Survey } from './survey.ts';
import type { Column } from './table.ts';
import { clockIn } from './time-columns.ts';

const CLOCK = /(?<![\d:])(?:[0-2]?\d[:hu][0-5]\d(?!\d)|[01]?\d(?:\.\d\d)? ?(?:[ap]\.?m|uhr)\b)/i;
const RANGE =
  /^[0-2]?\d(?:[:.hu][0-5]\d|h)? ?(?:[ap]m)? ?(?:[-–—]|to|a|à|bis|tot) ?[0-2]?\d(?:[:.hu][0-5]\d)?(?![\d/.-])/i;
/** `8.30` and `0830`, which alone could be a price or a code. */
const LOOSE = /^(?:0?[4-9]|1\d|2[0-4])[.,]?(?:00|15|30|45)$/;
const LONGEST = 40;

/** The unit in which whole numbers could be times of a working day. */
export function unitOfDay({ sample }: Survey): string | undefined {
  if (sample.every((cell) => /^(?:[5-9]|1\d|2[0-4])$/.test(cell))) return 'h';
  const isMinute = (value: number): boolean => value >= 240 && value <= 1440 && value % 15 === 0;
  return sample.map(Number).every(isMinute) ? 'min' : undefined;
}

function isLoose(survey: Survey): boolean {
  return survey.sample.every((cell) => LOOSE.test(cell));
}

const PAIRS = [
  ['open', 'close'],
  ['window_start', 'window_end'],
  ['shift_start', 'shift_end'],
  ['break_start', 'break_end'],
];

function isRange(cell: string): boolean {
  return RANGE.test(cell) && (CLOCK.test(cell) || /^[\d.]+ ?[-–] ?[\d.]+ ?h?$/.test(cell));
}

function holdsClocks(survey: Survey): boolean {
  return survey.mostly((cell) => cell.length <= LONGEST && CLOCK.test(cell));
}

/** Whether two columns could be the start and the end of a span, on every row. */
function rises(survey: Survey, first: Column, last: Column): boolean {
  const spans = survey.table.rows
    .map((row) => [survey.figure(row, first) ?? NaN, survey.figure(row, last) ?? NaN])
    .filter((span) => !span.some(Number.isNaN));
  return spans.length > 0 && spans.every(([start, end]) => start < end);
}

/** The end of a span that the column could be, where only the other end is read. */
function missingHalf(survey: Survey): [field: string, partner: Column] | undefined {
  const { table, column, named } = survey;
  for (const pair of PAIRS) {
    for (const side of [0, 1]) {
      const partner = table.column(pair[1 - side]);
      const isRead =
        pair[side].startsWith('b') || pair[side].startsWith('s')
          ? table.column(pair[side])
          : (table.column(PAIRS[0][side]) ?? table.column(PAIRS[1][side]));
      if (!partner || isRead) continue;
      const isBeside = column.index - partner.index === (side ? 1 : -1);
      const sharesRows = table.rows.some(
        (row) => table.cell(row, column) !== '' && table.cell(row, partner) !== '',
      );
      const isNamed = PAIRS.some((other) => other[side] === named?.field);
      const fits =
        holdsClocks(survey) ||
        (side ? rises(survey, partner, column) : rises(survey, column, partner));
      const isAlike = partner.heading.words[0] === column.heading.words[0];
      if (
        sharesRows &&
        ((isNamed && (isBeside || isAlike || fits)) ||
          (isBeside && fits && !survey.unit && !survey.isLoad))
      )
        return [pair[side], partner];
    }
  }
  return undefined;
}

/** Columns of times are taken two by two, as the start and the end of a span. */
function guessOf(survey: Survey, timed: readonly Survey[]): string | undefined {
  const { table, isOfFleet, sample } = survey;
  const areClocks = isLoose(survey) || sample.every((cell) => clockIn(cell) !== undefined);
  const unit = areClocks ? '' : unitOfDay(survey);
  const isPause = survey.titled('pause');
  if (unit === undefined || (isPause && !isOfFleet)) return undefined;
  const free = (field: string): string | undefined => (table.column(field) ? undefined : field);
  if (sample.every((cell) => (clockIn(cell) ?? Infinity) <= 2 * 3600))
    return isPause ? free('break_duration') : isOfFleet ? undefined : free('service');
  const peers = timed.filter(
    (other) => other.isOfFleet === isOfFleet && other.titled('pause') === isPause,
  );
  const at = peers.indexOf(survey);
  const [number, side] = [Math.floor(at / 2), at % 2];
  if (isPause) return number > 0 ? undefined : free(PAIRS[3][side]);
  if (isOfFleet && table.role !== 'depots') return number > 0 ? undefined : free(PAIRS[2][side]);
  if (peers.length === 1) return free('window_end');
  if (peers.length % 2 === 1) return undefined;
  const taken = Number((table.column('open') ?? table.column('close')) !== undefined);
  const suffix = number + taken > 0 ? `_${number + taken + 1}` : '';
  return PAIRS[0][side] + suffix + (unit && ` (${unit})`);
}

/** Cells that hold times are a limit, whatever their title. */
export const ofTimes: Judge = (survey, { unused }) => {
  const { table, sample } = survey;
  const reason = `It holds times, such as ${showValue(sample[0])}.`;
  if (survey.mostly(isRange)) {
    const ranges = survey.isOfFleet ? ['hours'] : ['window', 'hours'];
    const fields = survey.titled('pause') ? [] : ranges;
    return { reason, meaning: fields.find((field) => !table.column(field)) };
  }
  const half = missingHalf(survey);
  if (half)
    return {
      reason: `It seems to be the other half of ${showValue(half[1].title)}.`,
      meaning: half[0],
    };
  if (survey.mostly(isPartOfDay)) return { reason: `${reason} Write them as 08:00-12:00.` };
  const others = unused.filter((other) => other.table === table && !other.isHarmless);
  const areAlike = (one: Survey, other: Survey): boolean =>
    [one, other].every(({ unit, isLoad, named }) => !unit && !isLoad && !named) &&
    ((isLoose(one) && isLoose(other)) || (unitOfDay(one) ?? 'none') === unitOfDay(other));
  // Figures are taken for times only in two columns side by side, the second always later.
  const isTimed = (one: Survey): boolean =>
    (holdsClocks(one) && !one.mostly(isRange)) ||
    others.some((other) => {
      const step = other.column.index - one.column.index;
      const [first, last] = step > 0 ? [one, other] : [other, one];
      return Math.abs(step) === 1 && areAlike(one, other) && rises(one, first.column, last.column);
    });
  if (!isTimed(survey)) return undefined;
  const isKnown =
    survey.named && table.column(survey.named.field, survey.named.dimension) !== undefined;
  return { reason, meaning: isKnown ? undefined : guessOf(survey, others.filter(isTimed)) };
};
