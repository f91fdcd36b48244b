import { headingOf, unaccented, wordIn } from '../sheet/heading.ts';
import { among } from './usual-headers.ts';

/**
 * What cells say, in the languages of the usual headers and some others. The words are in lower case,
 * without accents or spaces.
 */
const YES =
  'yes y true 1 x ok si s ja j oui o sim verdadero wahr vrai verdadeiro vero waar tak ano evet igen kylla da';
const NO =
  'no n false 0 nein non nao nee falso falsch faux onwaar nie ne nej nei hayır hayir nem ei nu';

const IN_SERVICE =
  'available active inservice ready operational disponible activo activa verfugbar aktiv einsatzbereit actif disponivel ativo disponibile attivo beschikbaar actief';
const OUT_OF_SERVICE =
  /^(?:(?:in|en|em|under)?(?:maintenance|repair|workshop|taller|mantenimiento|reparacion|werkstatt|wartung|reparatur|panne|reparation|manutencao|oficina|manutenzione|officina|riparazione|onderhoud|reparatie|garage)|(?:un|not|no|nicht|non|nao|niet|in)(?:available|active|disponib[a-z]+|disponivel|a[ck]?tiv[oa]?|actie?f|verfugbar|beschikbaar)|off|offroad|offtheroad|offduty|vor|outof(?:service|order)|broken(?:down)?|breakdown|sold|retired|sick|onleave|holiday|fueradeservicio|averiad[oa]|averia|debaja|ausserbetrieb|defe[ck]t|krank|urlaub|horsservice|avariad[oa]|foradeservico|fuoriservizio|guasto|buitendienst|niedostepny|awaria|serwis)$/;
const CANCELLED =
  /^(?:cancell?(?:ed|ad[oa]|at[oa]|ation)?|cxl|cancld|void(?:ed)?|ann?ull?(?:ad[oa]|at[oa]?|ee?|iert|eret|ert|erad|owan[eoay])|storn(?:o|iert|ato|ovano)|abgesagt|geannuleerd|gecanceld|vervallen|deleted|makulerad|avbokad|zrusen[oa]?|iptal|peruttu|torolve|отмен\p{L}*|скасован\p{L}*|ακυρ\p{L}*|已?取消|キャンセル|취소)$/u;

const [isYes, isNo, isInService] = [YES, NO, IN_SERVICE].map(among);

export function truthOf(cell: string): boolean | undefined {
  const word = wordIn(cell);
  if (isYes(word) || /^[✓✔]/.test(cell)) return true;
  return isNo(word) ? false : undefined;
}

export function isOutOfService(cell: string): boolean {
  return OUT_OF_SERVICE.test(wordIn(cell));
}

export function availabilityOf(cell: string): boolean | undefined {
  return isOutOfService(cell) ? false : isInService(wordIn(cell)) || truthOf(cell);
}

/** Also `Cancelled by customer`, if the cell may have that many words. */
export function isCancelled(cell: string, mostWords: number): boolean {
  const words = headingOf(cell).words.map(unaccented);
  return words.length <= mostWords && words.some((word) => CANCELLED.test(word));
}

function saying(words: string): (cell: string) => boolean {
  const isKnown = among(words);
  return (cell) => isKnown(wordIn(cell));
}

/** The status of an order that is not to go out, though it is not cancelled. */
export const isHeldBack = saying(
  'hold onhold held credithold blocked postponed draft rejected refunded suspended retenido bloqueado aplazado rechazado borrador gesperrt ' +
    'zuruckgestellt abgelehnt entwurf bloque bloquee reporte refuse brouillon suspenso adiado rejeitado sospeso bloccato rifiutato geblokkeerd uitgesteld afgewezen',
);

export const isDone = saying(
  'delivered completed complete done fulfilled entregado entregada completado geliefert zugestellt erledigt abgeschlossen livre livree termine ' +
    'entregue concluido consegnato completato geleverd bezorgd afgeleverd',
);

export const PICKUP_TYPES =
  'pickup collection collect return recogida recoleccion retiro devolucion abholung retoure ramassage enlevement collecte retour ' +
  'recolha coleta ritiro reso ophalen ophaling afhalen';

export const isPickup = saying(
  `${PICKUP_TYPES} pickups collections returns odbior hamtning afhentning henting nouto svoz`,
);

export const isWeekday = saying(
  'mon tue tues wed thu thur thurs fri sat sun monday tuesday wednesday thursday friday saturday sunday lunes martes miercoles jueves viernes sabado domingo ' +
    'montag dienstag mittwoch donnerstag freitag samstag lundi mardi mercredi jeudi vendredi samedi segunda terca quarta quinta sexta ' +
    'segundafeira tercafeira quartafeira quintafeira sextafeira lunedi martedi mercoledi giovedi venerdi sabato maandag dinsdag woensdag donderdag vrijdag zaterdag',
);

export const isPartOfDay = saying(
  'am pm morning mornings afternoon afternoons evening manana mananas tarde tardes vormittag vormittags nachmittag nachmittags matin apresmidi manha mattina mattino pomeriggio ochtend middag',
);

/** From the first to be served to the last. */
export const PRIORITY_WORDS = [
  'critical emergency highest critico critica kritisch critique kritiek',
  'urgent sameday rush asap veryhigh urgente muyalta dringend eilig sehrhoch spoed',
  'express high important priority vip alta alto hoch wichtig haute haut elevee eleve prioritaire hoog',
  'medium med normal standard regular nextday routine media medio estandar mittel moyenne moyen normale padrao gemiddeld normaal standaard',
  'low economy baja bajo niedrig gering basse bas faible baixa baixo bassa basso laag',
  'lowest verylow muybaja sehrniedrig',
];
