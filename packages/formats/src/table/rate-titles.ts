import { type Heading, unaccented } from '../sheet/heading.ts';
import { DISTANCE, SPEED } from '../text/units.ts';

/** Each pattern is tried on a title's words and unit, parted by spaces. */
const SPEED_TITLE =
  /^(?:(?:avg|average|mean|vehicle|driving|travel) )?(?:speed|velocidade?|velocita|vitesse|(?:durchschnitts)?geschwindigkeit|(?:gemiddelde )?snelheid)(?: media| moyenne)?(?: (.+))?$/;
const COST = '(?:costs?|coste|costo|custo|cout|kosten)';
const COST_TITLE = new RegExp(
  `^(?:(?:variable|running|operating) )?${COST}(?: (?:eur|usd|gbp|inr))?(?: (?:per|por|pro|par|je|al))? (\\S+)$`,
);
const PER =
  /(?:^| )(?:(km|kilomet\p{L}+)|(mi|mile)|(h|hr|hour|hourly|hora|heure|ora|stunde|uur)|(min|minute))(?: |$)/u;
const PER_UNITS = ['km', 'mi', 'h', 'min'];

interface Rate {
  readonly field: string;
  readonly unit?: string;
}

/** A title with its unit as plain words: `Cost (€/km)` is `cost km`. */
export function phraseOf({ words, unit = '' }: Heading): string {
  const further = unit.match(/\p{L}+/gu)?.filter((word) => !words.includes(word)) ?? [];
  return unaccented([...words, ...further].join(' '));
}

/** The cost for each unit of distance or time that a phrase names. */
export function costPer(phrase: string): Rate | undefined {
  const unit = PER_UNITS[PER.exec(phrase)?.slice(1).findIndex(Boolean) ?? -1] as string | undefined;
  if (unit === undefined) return undefined;
  return { field: DISTANCE.has(unit) ? 'distance_cost' : 'duration_cost', unit: `per ${unit}` };
}

/** The field and unit of a title such as "Cost per km" or "avg_speed_mph". */
export function rateOf(heading: Heading): Rate | undefined {
  const phrase = phraseOf(heading).replace(/ (?:eur|usd|gbp|inr)$/, '');
  const [isSpeed, written] = SPEED_TITLE.exec(phrase) ?? [];
  const unit = written?.replace(/^km (?:per )?(?:h|hr|hour|u)$/, 'km/h');
  if (isSpeed && (unit === undefined || SPEED.has(unit))) return { field: 'speed', unit };
  return costPer(COST_TITLE.exec(phrase)?.[1] ?? '');
}
