import { type Issue, showValue } from '@polydepot/core';
import { placePath, placesOf } from './places.ts';
import type { Place, Problem } from './problem.ts';

const PAIRS = [
  ['x', 'y'],
  ['lat', 'lon'],
] as const;

type Pair = (typeof PAIRS)[number];

function uses(place: Place, pair: Pair): boolean {
  return place[pair[0]] !== undefined || place[pair[1]] !== undefined;
}

/** A matrix beside real coordinates may be in metres or miles, and a guess would be silent. */
function* unitIssues({ matrix, profiles = {}, units }: Problem): Generator<Issue> {
  const matrices = [matrix, ...Object.values(profiles)];
  const missing = (key: string, table: string, choices: string): Issue => ({
    code: 'missing-units',
    path: `units.${key}`,
    message: `A problem with lat,lon and a ${table} matrix must state its units. Give ${choices}.`,
  });
  if (matrices.some((each) => each?.distance) && !units?.distance)
    yield missing('distance', 'distance', '"km", "m" or "mi"');
  if (matrices.some((each) => each?.duration) && !units?.time)
    yield missing('time', 'duration', '"min" or "s"');
}

/** Places have whole locations of one kind. Only a matrix excuses a place without one. */
export function* locationIssues(problem: Problem): Generator<Issue> {
  const places = placesOf(problem);
  const first = places.findIndex((place) => PAIRS.some((pair) => uses(place, pair)));
  const [planar, geographic] = PAIRS;
  const hasProfiles = problem.profiles && problem.vehicles.every(({ profile }) => profile);
  const needsCoordinates = !problem.matrix && !hasProfiles;
  const [pair, other] =
    first < 0 || uses(places[first], planar) ? [planar, geographic] : [geographic, planar];
  for (const [index, place] of places.entries()) {
    if (uses(place, other)) {
      const rival = uses(place, pair) ? 'it also' : placePath(problem, first);
      yield {
        code: 'mixed-locations',
        path: placePath(problem, index),
        message: `${showValue(place.id)} has ${other.join()}, but ${rival} has ${pair.join()}. Use one kind throughout.`,
      };
    } else if (!uses(place, pair) && needsCoordinates) {
      yield {
        code: 'missing-location',
        path: placePath(problem, index),
        message: `${showValue(place.id)} has no location. Give it ${first < 0 ? 'x,y or lat,lon' : pair.join()}, or give the problem a matrix.`,
      };
    } else if ((place[pair[0]] === undefined) !== (place[pair[1]] === undefined)) {
      const [given, absent] = place[pair[0]] === undefined ? pair.toReversed() : pair;
      yield {
        code: 'missing-location',
        path: `${placePath(problem, index)}.${absent}`,
        message: `${showValue(place.id)} has ${given} but no ${absent}. Give both.`,
      };
    }
  }
  if (pair === geographic) yield* unitIssues(problem);
}
