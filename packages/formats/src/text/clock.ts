const CLOCK =
  /^(\d{1,3}|\d{4,15}(?=:))(?:(:|h|\.(?=\d\d\s*[ap]))(\d\d)?(?::(\d\d(?:\.\d+)?))?)?\s*(?:([ap])\.?\s*m\.?|h)?$/i;

/** Seconds since midnight for `8:30`, `08:30:15`, `8h30` or `1 PM`. Hours may go past 24. */
export function parseClock(text: string): number | undefined {
  const [, hourText, mark, minuteText, secondText, half] = CLOCK.exec(text) ?? [];
  if (!hourText || (!mark && !half) || (mark === ':' && !minuteText)) return undefined;
  const hours = Number(hourText);
  const minutes = Number(minuteText ?? 0);
  const seconds = Number(secondText ?? 0);
  if (minutes >= 60 || seconds >= 60 || (half && hours > 12)) return undefined;
  const hour = half ? (hours % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : hours;
  return 3600 * hour + 60 * minutes + seconds;
}
