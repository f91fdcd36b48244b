const CLOCK =
  /^(\d{1,3}|\d{4,15}(?=:))(?:(:|h|u(?=\d)|\.(?=\d\d\s*[apu]))(\d\d)?(?::(\d\d(?:\.\d+)?))?)?\s*(?:([ap])\.?\s*m\.?|(uhr|uur|u)|h|hr?s?\.?|horas)?$/i;

const LATER_DAY = /\+ ?(\d{1,12}) ?(?:d|days?)$/i;

/**
 * Seconds since midnight for `8:30`, `08:30:15`, `8h30`, `8.30 Uhr` or `1 PM`. A later day's time is
 * `1:30 +1 day`, or has hours past 24.
 */
export function parseClock(text: string): number | undefined {
  const later = LATER_DAY.exec(text);
  const seconds = timeOfDay(later ? text.slice(0, later.index).trimEnd() : text);
  return seconds === undefined ? undefined : seconds + 86_400 * Number(later?.[1] ?? 0);
}

function timeOfDay(text: string): number | undefined {
  const [, hourText, mark, minuteText, secondText, half, oClock] = CLOCK.exec(text) ?? [];
  if (!hourText || (!mark && !half && !oClock) || (mark === ':' && !minuteText)) return undefined;
  const hours = Number(hourText);
  const minutes = Number(minuteText ?? 0);
  const seconds = Number(secondText ?? 0);
  if (minutes >= 60 || seconds >= 60 || (half && hours > 12)) return undefined;
  const hour = half ? (hours % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : hours;
  return 3600 * hour + 60 * minutes + seconds;
}

/** Seconds since midnight for `8.30`, which is a clock time only where no decimal can be meant. */
export function parseDotted(text: string): number | undefined {
  const [, hours, minutes] = /^([0-2]?\d)[.,]([0-5]\d)\s*(?:h|hr?s?\.?)?$/i.exec(text) ?? [];
  return hours ? 3600 * Number(hours) + 60 * Number(minutes) : undefined;
}
