import { decode } from '@googlemaps/polyline-codec';
import type { Problem } from 'polydepot';
import { Draws, times } from './draws.ts';

/** By the name of an extract: two opposite corners of the area that it covers, as latitude and longitude. */
export const AREAS: Readonly<Record<string, readonly (readonly [number, number])[]>> = {
  liechtenstein: [
    [47.06, 9.48],
    [47.25, 9.6],
  ],
  andorra: [
    [42.44, 1.45],
    [42.6, 1.68],
  ],
  baltimore: [
    [39.27, -76.62],
    [39.31, -76.56],
  ],
};

/** A problem that spans the area, for asking about its streets. */
export function cornersOf(name: string): Problem {
  return {
    depots: AREAS[name].map(([lat, lon], at) => ({ id: `corner ${at}`, lat, lon })),
    vehicles: [],
    stops: [],
  };
}

/** Two depots, and stops with two-hour windows, each beside one of these streets. Days of one seed share their first stops. */
export function streetDay(streets: readonly string[], count: number, seed: number): Problem {
  const draws = new Draws(seed);
  const point = (): { lat: number; lon: number } => {
    const [one, other] = decode(streets[draws.between(0, streets.length - 1)]);
    const share = draws.next();
    const [lat, lon] = one.map((at, axis) => Number((at + share * (other[axis] - at)).toFixed(6)));
    return { lat, lon };
  };
  const depots = times(2, (at) => ({ id: `depot ${at + 1}`, ...point() }));
  return {
    units: { distance: 'km', time: 'min' },
    depots,
    vehicles: depots.map(({ id }) => ({
      id,
      depot: id,
      count: Math.ceil(count / 15),
      capacity: 40,
      shift: [420, 1140],
    })),
    stops: times(count, (at) => {
      const opens = 480 + 60 * draws.between(0, 7);
      return {
        id: `stop ${at + 1}`,
        ...point(),
        demand: 1,
        service: 8,
        window: [opens, opens + 120],
      };
    }),
  };
}
