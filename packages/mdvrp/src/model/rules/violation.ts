// Every sentence about a broken limit is worded here. A new kind is one entry in `WORDINGS`.
import type { Instance } from '../instance/instance.ts';
import { figure } from '../problem/measures.ts';
import type { TracedStep } from '../problem/steps.ts';
import type { Vehicle } from '../problem/vehicle.ts';

/** A broken limit, as data. Its kind says what `value` and `limit` measure. */
export interface Violation {
  readonly kind: keyof typeof WORDINGS;
  readonly value?: number;
  readonly limit?: number;
  /** Of a load. */
  readonly dimension?: number;
  /** The stop, break or helper at which it happens. */
  readonly step?: Pick<TracedStep, 'kind' | 'id'> & Partial<Pick<TracedStep, 'node'>>;
  /** The ids of the places, or the skills, that it is about. */
  readonly names?: readonly string[];
}

/**
 * A `fact` is a clause about a route as it is, and a `hypothesis` one about a route as it would be.
 * An `obstacle` is a sentence on why no vehicle can serve a stop, from the one that comes nearest.
 */
export type Mood = 'fact' | 'hypothesis' | 'obstacle';

/** A violation's parts in words, with the problem's units. */
interface Words extends Record<'value' | 'limit' | 'step' | 'depot', string> {
  readonly names: readonly string[];
  /** When service ends if it starts at the limit. Empty where service takes no time. */
  readonly serviceEnd: string;
  /** The form of a verb that suits the mood. */
  readonly verb: (fact: string, infinitive: string) => string;
}

interface Wording {
  readonly measure?: 'load' | 'distance' | 'duration' | 'clock' | 'reloads';
  readonly clause?: (words: Words) => string;
  /** By default, the hypothesis about a route with the stop alone. */
  readonly obstacle?: (words: Words) => string;
}

/** The usual clause for a figure that is above its limit. `after` follows the figure. */
function over(fact: string, infinitive: string, after: string = ''): (words: Words) => string {
  return (w) => `it ${w.verb(fact, infinitive)} ${w.value}${after}; the limit is ${w.limit}`;
}

function byKind<Kind extends string>(wordings: Record<Kind, Wording>): Record<Kind, Wording> {
  return wordings;
}

const WORDINGS = byKind({
  // What the checker says for a plugin's rule that has no words of its own.
  total: { clause: (w) => `its total ${w.verb('is', 'be')} ${w.value}; the limit is ${w.limit}` },
  amount: { clause: (w) => `it ${w.verb('is', 'be')} off by ${w.value}` },
  barred: { clause: (w) => `its vehicle may not serve "${w.names.join('", "')}"` },

  // Who may serve a stop, and where its goods come from.
  'lacking-skills': {
    obstacle: (w) => `Needs ${w.names.join(', ')}, which no vehicle that could serve it has.`,
  },
  'scattered-skills': {
    obstacle: (w) => `Needs ${w.names.join(', ')}; no one vehicle has them all.`,
  },
  depot: {
    clause: (w) =>
      `it ${w.verb('takes', 'take')} goods from a depot that their stop does not allow`,
    obstacle: (w) =>
      `Must be served from ${w.names.join(' or ') || 'no depot'}, where no vehicle starts.`,
  },
  pinned: { obstacle: () => 'No such vehicle is available.' },
  'not-empty': {
    clause: (w) =>
      `it ${w.verb('goes', 'go')} home with pickups aboard, which it must unload at a reload depot first`,
  },
  unloaded: { clause: (w) => `it ${w.verb('delivers', 'deliver')} goods that it has not loaded` },
  blocked: { clause: (w) => `the leg from "${w.names[0]}" to "${w.names[1]}" cannot be driven` },
  'no-way-there': { obstacle: () => 'No leg that can be driven leads to it from a depot.' },
  'no-way-back': { obstacle: () => 'No leg that can be driven leads from it back to a depot.' },

  // Ties between visits. These are only ever facts.
  rivals: { clause: (w) => `it serves "${w.names.join('" and "')}", which are alternatives` },
  partial: { clause: (w) => `it serves only a part of "${w.names[0]}"` },
  parted: { clause: (w) => `it serves "${w.names[0]}" without "${w.names[1]}"` },
  order: { clause: (w) => `one vehicle must serve "${w.names[0]}" and then "${w.names[1]}"` },

  // Rides and links.
  ride: {
    measure: 'duration',
    clause: (w) =>
      `the ride to ${w.step} ${w.verb('takes', 'take')} ${w.value}; the limit is ${w.limit}`,
  },
  'one-vehicle': {
    clause: (w) =>
      `it ${w.verb('serves', 'serve')} both "${w.names.join('" and "')}", which need different vehicles`,
  },
  'two-vehicles': {
    clause: (w) =>
      `"${w.names.join('" and "')}" ${w.verb('are', 'be')} on different vehicles, but must share one`,
  },
  'no-lag': { clause: (w) => `no timetable keeps the lag between "${w.names.join('" and "')}"` },
  'short-lag': {
    measure: 'clock',
    clause: (w) =>
      `it starts ${w.step} at ${w.value}, but its link to "${w.names[0]}" allows no sooner than ${w.limit}`,
  },
  'long-lag': {
    measure: 'clock',
    clause: (w) =>
      `it starts ${w.step} at ${w.value}, but its link to "${w.names[0]}" allows no later than ${w.limit}`,
  },

  // Totals.
  load: {
    measure: 'load',
    clause: (w) => over('carries', 'carry', w.names.map((id) => ` from "${id}"`).join(''))(w),
    obstacle: (w) => `Needs ${w.value}; the largest vehicle holds ${w.limit}.`,
  },
  stock: {
    measure: 'load',
    clause: (w) =>
      `the total at "${w.names[0]}" ${w.verb('is', 'be')} ${w.value}; the limit is ${w.limit}`,
    obstacle: (w) => `Needs ${w.value}; the best-stocked depot, ${w.names[0]}, holds ${w.limit}.`,
  },
  stops: { clause: over('has', 'have', ' stops') },
  trips: { measure: 'reloads', clause: over('makes', 'make', ' trips') },
  distance: { measure: 'distance', clause: over('is', 'be', ' long') },
  duration: { measure: 'duration', clause: over('lasts', 'last') },
  driving: { measure: 'duration', clause: over('drives for', 'drive for') },

  // Hours.
  late: {
    measure: 'clock',
    clause: (w) =>
      `it ${w.verb('reaches', 'reach')} ${w.step} at ${w.value}; service must start by ${w.limit}`,
    // A table's `close` is the end of service, so a planner may know either time.
    obstacle: ({ value, limit, serviceEnd, depot }) =>
      `${serviceEnd ? `Service must start by ${limit}, to end by ${serviceEnd}` : `Closes at ${limit}`}; the earliest arrival is ${value}, from ${depot}.`,
  },
  'after-shift': {
    measure: 'clock',
    clause: (w) => `it ${w.verb('finishes', 'finish')} at ${w.value}; the shift ends at ${w.limit}`,
  },
  unreleased: {
    measure: 'clock',
    clause: (w) =>
      `it ${w.verb('leaves', 'leave')} at ${w.value}, with goods${w.step && ` for ${w.step}`} that are released at ${w.limit}`,
  },
  'no-break': { measure: 'duration', clause: over('lasts', 'last', ' with no break') },
  'no-timetable': { clause: () => 'no timetable meets all its windows and breaks' },

  // Times that a plan states. These are only ever facts.
  'before-shift': {
    measure: 'clock',
    clause: (w) => `it leaves at ${w.value}; the shift starts at ${w.limit}`,
  },
  'before-window': {
    measure: 'clock',
    clause: (w) => `it starts ${w.step} at ${w.value}, which must start no sooner than ${w.limit}`,
  },
  'after-window': {
    measure: 'clock',
    clause: (w) => `it starts ${w.step} at ${w.value}, which must start by ${w.limit}`,
  },
  'too-fast': {
    measure: 'clock',
    clause: (w) => `it starts ${w.step} at ${w.value}, but cannot be there before ${w.limit}`,
  },
  traffic: {
    measure: 'clock',
    clause: (w) =>
      `at that hour's speeds it cannot be at ${w.step} by ${w.value}, only by ${w.limit}`,
  },
  'cut-short': {
    measure: 'duration',
    clause: (w) => `it leaves ${w.step} before the ${w.limit} there are over`,
  },
  'no-rest': {
    measure: 'duration',
    clause: (w) => `it cannot reach ${w.step} then, with a rest after every ${w.limit} of driving`,
  },
  'owed-break': { clause: (w) => `it owes ${w.step}, and does not take it` },
  'stray-break': { clause: (w) => `${w.step} is unknown, repeated or out of order` },
  'loaded-break': { clause: (w) => `it takes ${w.step} with more aboard than is allowed` },
  'other-load': {
    measure: 'load',
    clause: (w) => `it states a load of ${w.value} at ${w.step}, where ${w.limit} is aboard`,
  },
  'other-step': {
    measure: 'clock',
    clause: (w) => `in its timetable, ${w.step} must last from ${w.value} to ${w.limit}`,
  },
});

/** A violation's value and limit, with their units. A load without a dimension is a plain number. */
export function figuresOf({ measures, dimensions }: Instance, violation: Violation): string[] {
  const { value = NaN, limit = NaN, dimension } = violation;
  const { measure } = WORDINGS[violation.kind];
  if (measure === 'clock') return measures.clocks(value, limit);
  if (measure === 'distance' || measure === 'duration')
    return [measures[measure](value), measures[measure](limit)];
  if (measure === 'reloads') return [figure(value + 1), figure(limit + 1)];
  if (dimension === undefined) return [figure(value), figure(limit)];
  // A dimension that has only a number is mentioned once.
  return [measures.load(value, dimension, dimensions), measures.load(limit, dimension, 1)];
}

function nameOf({ kind, id }: NonNullable<Violation['step']>): string {
  if (kind === 'end') return 'the end';
  return kind === 'stop' ? `"${id}"` : `the ${kind}${id === null ? '' : ` "${id}"`}`;
}

/** Puts a violation into words. A plugin's own text is kept as it is, whatever the mood. */
export function word(
  instance: Instance,
  violation: Violation | string,
  mood: Mood,
  vehicle?: Vehicle,
): string {
  if (typeof violation === 'string') return violation;
  const { kind, step, names = [] } = violation;
  const { clause, obstacle } = WORDINGS[kind];
  const [value, limit] = figuresOf(instance, violation);
  const service = step?.node === undefined ? 0 : instance.service[step.node];
  const words: Words = {
    ...{ value, limit, names },
    step: step ? nameOf(step) : '',
    depot: vehicle ? instance.idOf(vehicle.depot) : '',
    serviceEnd: service > 0 ? instance.measures.clock((violation.limit ?? NaN) + service) : '',
    verb: (fact, infinitive) => (mood === 'fact' ? fact : `would ${infinitive}`),
  };
  if (mood !== 'obstacle') return clause?.(words) ?? kind;
  return (
    obstacle?.(words) ?? `Even a route from ${words.depot} for it alone fails: ${clause?.(words)}.`
  );
}
