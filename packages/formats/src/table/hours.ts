import { showValue } from '@polydepot/core';
import type { Interval } from '@polydepot/mdvrp';
import { NO_LIMIT } from '../common/absent.ts';
import { parseClock, parseDotted } from '../text/clock.ts';
import { splitDate } from '../text/dates.ts';
import type { Entry } from './entry.ts';
import type { Column } from './table.ts';

const HOUR = 3600;
const DAY = 24 * HOUR;
const BETWEEN_RANGES = /[;|/&+\n]|,(?!\d\d(?:$|[^:.\dh]))|\s(?:and|y|und|et|e|en)\s/i;
const BETWEEN_TIMES = /[-–—]|\s(?:to|a|à|bis|tot|às|até|alle)\s/i;
const ALL_DAY = /^24\s?(?:h|hrs|hours|\/7)$/i;
const LONGEST_CELL = 2000;

export function overlap(...intervals: (Interval | undefined)[]): Interval | undefined {
  const given = intervals.filter((interval) => interval !== undefined);
  if (given.length === 0) return undefined;
  return [Math.max(...given.map(([start]) => start)), Math.min(...given.map(([, end]) => end))];
}

/**
 * Whether a closing time that is not after the opening is on the next day. From 9:00, 5:00 is more
 * likely the afternoon; and 17:00 to 9:00 may be two cells that were swapped.
 */
function isNextDay(opens: number, closes: number, text: string): boolean {
  if (closes === 0) return true;
  const isPlain = opens >= 13 * HOUR || /^0|[ahu]/i.test(text) || closes < HOUR;
  return (
    closes < opens && opens < DAY && isPlain && (closes <= 6 * HOUR || opens - closes >= 12 * HOUR)
  );
}

/** `closing` is the end as it was written, if that is a clock time. */
function intervalOf(
  entry: Entry,
  column: Column | undefined,
  [start, end]: Interval,
  closing?: string,
): Interval | undefined {
  const { conventions, findings } = entry.context;
  const second = conventions.fromSeconds(1);
  if (
    closing !== undefined &&
    isNextDay(Math.round(start / second), Math.round(end / second), closing)
  ) {
    findings.notes.add('Hours that close at or past midnight run into the next day.');
    return [start, end + conventions.fromSeconds(DAY)];
  }
  if (start <= end) return [start, end];
  const message = `${showValue(entry.table.text(entry.row, column))} ends before it starts. Use the 24-hour clock, and write a time after midnight as 24:00 or 25:30.`;
  return entry.fault(column, 'inverted-interval', message);
}

/** From a pair of columns, of which either may be empty. */
export function readInterval(
  entry: Entry,
  startField: string,
  endField: string,
  number?: string,
): Interval | undefined {
  const [first, last] = [
    entry.table.column(startField, number),
    entry.table.column(endField, number),
  ];
  const [start, end] = [entry.time(first), entry.time(last)];
  if (start === undefined && end === undefined) return undefined;
  const text = entry.table.text(entry.row, last);
  const closing =
    last && entry.clock(last) !== undefined ? (splitDate(text)?.time ?? text) : undefined;
  return intervalOf(entry, last, [start ?? 0, end ?? NO_LIMIT], closing);
}

/** Within a range, 9 and 9.30 are clock times, unless the table has plain numbers for times. */
function readRange(entry: Entry, column: Column, range: string): Interval | string | undefined {
  const { conventions } = entry.context;
  const ends = range
    .replace(/^(?:de|von|van|das|dalle|from)\s/i, '')
    .split(BETWEEN_TIMES)
    .map((end) => end.trim());
  if (ends.length !== 2) return range;
  const isOfDay = conventions.geographic || conventions.clocks.areUsed;
  const [opens, closes] = ends.map(
    (end) =>
      parseClock(end) ?? (isOfDay ? (parseDotted(end) ?? parseDotted(`${end}.00`)) : undefined),
  );
  if (opens === undefined || closes === undefined) {
    // 0900-1700 is no count of minutes.
    const isPlain = (end: string): boolean => /^(?:0|[1-9]\d*)(?:\.\d+)?$/.test(end);
    if (!ends.every(isPlain) || (isOfDay && !column.meaning?.unit)) return range;
    const [start, end] = ends.map(Number).map(conventions.time(entry.table, column));
    return intervalOf(entry, column, [start, end]);
  }
  // In "1-5 pm", the afternoon is said once for both.
  const sharesHalf = /p\.?m/i.test(ends[1]) && !/[ap]/i.test(ends[0]) && opens + DAY / 2 < closes;
  const start = conventions.fromSeconds(sharesHalf ? opens + DAY / 2 : opens);
  return intervalOf(entry, column, [start, conventions.fromSeconds(closes)], ends[1]);
}

/** From a cell such as `09:00-13:30; 17:00-20:00`. */
export function readRanges(entry: Entry, column: Column | undefined): Interval[] {
  const written = entry.table.text(entry.row, column);
  const dated = splitDate(written);
  // The date may stand before both ends of a range.
  const text = dated?.time ? dated.time.replaceAll(dated.date, '') : written;
  if (!column || text === '' || ALL_DAY.test(text)) return [];
  const pieces =
    text.length > LONGEST_CELL ? [''] : text.split(BETWEEN_RANGES).filter((piece) => piece.trim());
  const ranges = pieces.map((range) => readRange(entry, column, range.trim()));
  if (!ranges.some((range) => typeof range === 'string'))
    return ranges.filter((range) => typeof range === 'object');
  const message = `${showValue(text)} is not a range of times. Write it as 09:00-13:30, or 09:00-13:30; 17:00-20:00.`;
  entry.fault(column, 'not-a-time', message);
  return [];
}

/** A place's opening hours, from `hours`, `open` and `close`, `open_2` and so on. */
export function readHours(entry: Entry): Interval[] {
  const { table } = entry;
  const open = table.column('open');
  const holdsRanges =
    entry.cell(table.column('close')) === '' &&
    !splitDate(String(entry.cell(open))) &&
    /^[^-–]{1,12}[-–][^-–]+(?:$|[;,/])/.test(String(entry.cell(open)));
  const first = holdsRanges ? readRanges(entry, open) : [readInterval(entry, 'open', 'close')];
  const further = table.furtherHours.map((number) => readInterval(entry, 'open', 'close', number));
  const paired = [...first, ...further].filter((range) => range !== undefined);
  const listed = readRanges(entry, table.column('hours'));
  if (listed.length === 0 || paired.length === 0 || String(listed) === String(paired))
    return listed.length > 0 ? listed : paired;
  entry.fault(
    table.column('hours'),
    'conflict',
    'The row has other hours in "open" and "close". Keep one of the two.',
  );
  return paired;
}

/** During a night's work, hours such as 1:00 to 3:00 are those after its midnight. */
export function intoNight(entry: Entry, hours: Interval, night: Interval | undefined): Interval {
  const { conventions, findings } = entry.context;
  const day = conventions.fromSeconds(DAY);
  const hasClocks = conventions.clocks.areUsed || conventions.clocks.dotted.size > 0;
  if (
    !night ||
    !hasClocks ||
    night[1] === NO_LIMIT ||
    hours[1] >= night[0] ||
    hours[0] + day >= night[1]
  )
    return hours;
  findings.notes.add(
    'Hours that are over before the night shift starts are taken as after its midnight.',
  );
  return [hours[0] && hours[0] + day, hours[1] + day];
}
