/** How each month's name begins, in the languages of the usual headers. */
const MONTHS = [
  'jan|ene|gen',
  'feb|f[eé]v',
  'm[aä]r|mrz|maa|mrt',
  'a[pbv]r',
  'ma[yig]|mei',
  'jun|juin|giu',
  'jul|juil|lug',
  'aug|ago|ao[uû]',
  'se[pt]',
  'o[cktu]t',
  'nov',
  'd[eéi][cz]',
];
const MONTH = `(?:${MONTHS.join('|')})\\p{L}{0,7}\\.?`;
const DAY = '\\d\\d?(?:st|nd|rd|th|er|º)?';
const YEAR = '(?:\\d{4}|\\d\\d)(?![\\d:])';
const GAP = '(?: de |[-/., ]{1,2})';
const SPELLINGS = [
  '\\d{4}[-/.]\\d\\d?[-/.]\\d\\d?',
  `\\d\\d?(?:[-/]\\d\\d?[-/]|\\. ?\\d\\d?\\. ?)${YEAR}`,
  `${DAY}${GAP}${MONTH}(?:${GAP}${YEAR})?`,
  `${MONTH} ${DAY}(?![\\d:])(?:,? \\d{4})?`,
  // These could be something else, unless a time follows.
  '(?:\\d\\d?/\\d\\d?|\\d\\d?\\.\\d\\d?\\.|20\\d{6})(?=[ T]\\d\\d?:)',
];
const WEEKDAY = '(?:\\p{L}{2,10}(?:-feira)?\\.?,? )??';
const BEFORE_TIME = '(?:T|,? (?:(?:at|um|om|à|às|a las|alle|ore|-) )?)';
const DATED = new RegExp(`^(${WEEKDAY}(${SPELLINGS.join('|')}))(?:$|${BEFORE_TIME}(.+)$)`, 'iu');
const ZONE =
  /(?<=:\d\d(?:\.\d+)?) ?(?:Z|UTC|\+\d\d(?::?\d\d)?)$|(?<=T[\d:.]+|:\d\d:[\d.]+)-\d\d:?\d\d$/;
const LONGEST = 200;

export interface Dated {
  /** The date as the text has it. */
  readonly date: string;
  /** The same for two spellings of a day, where that can be told. */
  readonly day: string;
  /** What follows the date, without a time zone. */
  readonly time: string;
}

function dayOf(date: string): string {
  const numbers = (date.match(/\d+/g) ?? []).map((digits) => Number(digits) % 2000);
  const month = MONTHS.findIndex((start) => new RegExp(`(?<!\\p{L})(?:${start})`, 'iu').test(date));
  if (month >= 0) numbers.splice(1, 0, month + 1);
  return (/^\d{4}/.test(date) ? numbers.reverse() : numbers).join('/');
}

/** Takes apart text that starts with a date, such as `25/06/2027 08:00` or `Fri, Jun 25, 2027`. */
export function splitDate(text: string): Dated | undefined {
  if (text.length > LONGEST) return undefined;
  const [, date, bare, time = ''] = DATED.exec(text.replace(/\s+/g, ' ').replace(ZONE, '')) ?? [];
  return date ? { date, day: dayOf(bare), time } : undefined;
}
