import type { Instance } from '../../model/instance/instance.ts';
import type { Tie } from '../../model/instance/requests.ts';
import type { Tour } from './audit.ts';
import { strandedBy } from './commit.ts';

/** Visits that are served otherwise than their tie allows. */
interface BrokenTie {
  readonly tie: Tie;
  readonly text: string;
}

function faultIn(
  instance: Instance,
  { kind, visits }: Tie,
  places: Map<number, [number, number]>,
): string | undefined {
  const name = (visit: number): string => `"${instance.idOf(visit)}"`;
  const served = visits.filter((visit) => places.has(visit));
  if (kind === 'oneOf')
    return served.length > 1
      ? `it serves ${served.map(name).join(' and ')}, which are alternatives`
      : undefined;
  const absent = visits.find((visit) => !places.has(visit));
  if (served.length === 0) return undefined;
  if (absent !== undefined)
    return name(absent) === name(served[0])
      ? `it serves only a part of ${name(absent)}`
      : `it serves ${name(served[0])} without ${name(absent)}`;
  const [first, second] = visits.map((visit) => places.get(visit) ?? [0, 0]);
  if (kind !== 'pair' || (first[0] === second[0] && first[1] < second[1])) return undefined;
  return `one vehicle must serve ${name(visits[0])} and then ${name(visits[1])}`;
}

/** A shipment that was collected before a re-plan may stay undelivered: the pickup is a fact. */
export function brokenTies(
  instance: Instance,
  routes: readonly (Pick<Tour, 'stops'> & Partial<Tour>)[],
): BrokenTie[] {
  const { ties } = instance.requests;
  const places = new Map<number, [route: number, position: number]>();
  for (const [route, { stops }] of ties.length > 0 ? routes.entries() : [])
    stops.forEach((stop, position) => places.set(stop, [route, position]));
  const stranded = new Set(
    routes.flatMap(({ vehicle, stops }) =>
      vehicle ? strandedBy(instance, { vehicle, stops }) : [],
    ),
  );
  return ties.flatMap((tie) => {
    if (tie.kind === 'pair' && stranded.has(tie.visits[1]) && !places.has(tie.visits[1])) return [];
    const text = faultIn(instance, tie, places);
    return text === undefined ? [] : { tie, text };
  });
}
