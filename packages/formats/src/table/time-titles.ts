import { unaccented } from '../sheet/heading.ts';
import type { Role } from './vocabulary.ts';

/** Titles for the two ends of a time span are put together from these words, with or without spaces. */
export const SPAN_WORDS = {
  start:
    'from start starts begin earliest early after ready open opens opening desde inicio apertura von ab beginn anfang fruhestens fruheste debut apartir plustot das dalle inizio van vanaf vroegste',
  end: 'to end ends finish until till latest late before by due deadline cutoff close closes closing hasta fin final limite antes cierre bis ende spatestens spateste jusqua avant plustard fim ate alle fine entro tot eind einde uiterlijk laatste',
  window:
    'window tw slot arrival arrive appointment service ventana franja llegada cita fenster ankunft creneau plage fenetre arrivee janela chegada finestra fascia arrivo venster vak aankomst',
  shift:
    'shift work working driver available availability turno jornada disponible schicht arbeits verfugbar dienst werk beschikbaar',
  other:
    'time times hour hours date delivery deliver dropoff drop receiving visit requested preferred promised customer store business open opening ' +
    'hora horario horaria entrega entregar recepcion zeit uhrzeit liefer lieferung anlieferung anliefer annahme warenannahme offnung offnungs geoffnet ' +
    'heure horaire livraison livrer au ora orario oraria consegna tijd lever levering aflever bezorg bezorging',
};

const either = (words: string): string => `(?:${words.replaceAll(' ', '|')})`;
const AROUND = `${either(`${SPAN_WORDS.window} ${SPAN_WORDS.shift} ${SPAN_WORDS.other}`)}{0,4}`;
const [START, END] = [SPAN_WORDS.start, SPAN_WORDS.end].map(
  (words) => new RegExp(`^${AROUND}${either(words)}${AROUND}$`),
);
const BOUNDS_START = new RegExp(`${either(SPAN_WORDS.window)}|earl|late|ready|due`);
const OF_SHIFT = /shift|driver|turno|jornada|schicht|dienst/;
/** "Livraison de" and "Livraison à": alone, these words mean too much else. */
const LAST_WORDS: Readonly<Record<string, string>> = {
  de: 'from',
  da: 'from',
  à: 'to',
  às: 'to',
  min: 'from',
  max: 'to',
};

/** The field of a title such as "Delivery From", "TW2 End" or "Lieferzeit bis", with its number. */
export function spanEndOf(
  written: readonly string[],
  role: Role,
): { field: string; dimension: string } | undefined {
  const words = written.map(unaccented);
  const named = words.filter((word) => !/^(de|da|do|di|du|d|of|la|las)$/.test(word)).join('');
  const last = written.at(-1) ?? '';
  const isOfClock = !/^m/.test(last) || /^(tw|window|hora|heure|ora)$/.test(words[0]);
  const keys = [named];
  if (words.length > 1 && Object.hasOwn(LAST_WORDS, last) && isOfClock)
    keys.push(words.slice(0, -1).join('') + LAST_WORDS[last]);
  for (const key of keys) {
    const [number = ''] = /\d+/.exec(key) ?? [];
    const bare = key.replace(number, '');
    const side = END.test(bare) ? 'end' : START.test(bare) && 'start';
    if (!side || number.length > 1) continue;
    const dimension = Number(number) > 1 ? number : '';
    if (role === 'vehicles' || OF_SHIFT.test(bare))
      return dimension ? undefined : { field: `shift_${side}`, dimension };
    if (!number && BOUNDS_START.test(bare)) return { field: `window_${side}`, dimension };
    return { field: side === 'end' ? 'close' : 'open', dimension };
  }
  return undefined;
}
